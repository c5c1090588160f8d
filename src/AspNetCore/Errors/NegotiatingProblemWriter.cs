using Microsoft.Extensions.Options;

namespace ResultGen.Errors;

/// <summary>Takes over the problem details service, through which the framework and the app's own handlers write errors.</summary>
internal sealed class NegotiatingProblemWriter(IOptions<ResultGenOptions> options) : IProblemDetailsWriter
{
    public bool CanWrite(ProblemDetailsContext context) =>
        options.Value.Errors.IsInPipeline && context.HttpContext.Response.StatusCode >= 400;

    public ValueTask WriteAsync(ProblemDetailsContext context) =>
        new(ErrorWriter.WriteAsync(context.HttpContext, context.ProblemDetails, context.Exception));
}
