using ResultGen.CompilerServices;

namespace ResultGen.Writers;

internal sealed class EmptyBody : BodyHandling
{
    public override BodySchema Schema => BodySchema.Unknown;

    public static Task Write(HttpContext httpContext, int statusCode, ResultUnion? union)
    {
        ResponseHead.Write(httpContext, statusCode, union);
        if (statusCode >= 400)
        {
            ResponseHead.KeepEmpty(httpContext);
        }

        return Task.CompletedTask;
    }

    public override BodyWriter CreateWriter(ResponseCase declared, WriterSettings settings) => new Writer(declared);

    public override string[] CertainMediaTypes(ResponseCase declared, string[] produces) => [];

    private sealed class Writer(ResponseCase declared) : BodyWriter(declared)
    {
        public override Task WriteAsync(CaseResponse response) => Write(response.HttpContext, response.StatusCode, response.Union);
    }
}
