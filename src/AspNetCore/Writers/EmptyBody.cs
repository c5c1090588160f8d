using ResultGen.CompilerServices;

namespace ResultGen.Writers;

internal sealed class EmptyBody : BodyHandling
{
    private static readonly int[] ApiStatuses = [200, 201, 202, 204, 400, 409, 422];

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

    // The framework leaves NotFound out, so that a download that may be missing still leads to the login page.
    public override bool MarksApiEndpoint(ResponseCase declared) => ApiStatuses.Any(declared.Statuses.Contains);

    private sealed class Writer(ResponseCase declared) : BodyWriter(declared)
    {
        public override Task WriteAsync(CaseResponse response) => Write(response.HttpContext, response.StatusCode, response.Union);
    }
}
