using Microsoft.AspNetCore.Mvc;
using Microsoft.AspNetCore.Mvc.Abstractions;
using Microsoft.AspNetCore.Routing;
using ResultGen.CompilerServices;

namespace ResultGen.Responses;

/// <summary>Runs a framework result under the case's status and headers. The result has the last word on both.</summary>
internal sealed class WrappedResultWriter(ResponseCase declared) : BodyWriter(declared)
{
    public override Task WriteAsync(HttpContext httpContext, int statusCode, ResultUnion union, object? body)
    {
        ResponseHead.Write(httpContext, statusCode, union);
        return body switch
        {
            IResult result => result.ExecuteAsync(httpContext),
            IActionResult result => result.ExecuteResultAsync(
                new ActionContext(httpContext, httpContext.GetRouteData(), httpContext.GetEndpoint()?.Metadata.GetMetadata<ActionDescriptor>() ?? new())),
            _ => throw new InvalidOperationException($"The case {Case.Name} was given null in place of a result to run."),
        };
    }
}
