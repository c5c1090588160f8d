using Microsoft.AspNetCore.Mvc;
using Microsoft.AspNetCore.Mvc.Abstractions;
using Microsoft.AspNetCore.Routing;
using ResultGen.CompilerServices;
using ResultGen.Headers;

namespace ResultGen.Responses;

/// <summary>Runs a framework result under the case's status and headers. The result has the last word on both.</summary>
internal sealed class WrappedResultWriter(ResponseCase declared) : BodyWriter(declared)
{
    public static void Prepare(HttpContext httpContext, int statusCode, ResultUnion union)
    {
        ResponseHead.Write(httpContext, statusCode, union);

        // A file result knows only its own validators. With the case's, it would answer a client that resumes an older
        // version with a range of the new one (RFC 9110, section 13.1.5).
        var request = httpContext.Request.Headers;
        if (
            request.IfRange.Count > 0
            && (union.Headers[HeaderName.ETag], union.Headers[HeaderName.LastModified]) is var (tag, date) and not (null, null)
            && request.IfRange != tag
            && request.IfRange != date
        )
        {
            request.Range = default;
        }
    }

    public override Task WriteAsync(HttpContext httpContext, int statusCode, ResultUnion union, object? body)
    {
        Prepare(httpContext, statusCode, union);
        return body switch
        {
            IResult result => result.ExecuteAsync(httpContext),
            IActionResult result => result.ExecuteResultAsync(
                new ActionContext(
                    httpContext,
                    httpContext.GetRouteData(),
                    httpContext.GetEndpoint()?.Metadata.GetMetadata<ActionDescriptor>() ?? new()
                )
            ),
            _ => throw new InvalidOperationException($"The case {Case.Name} was given null in place of a result to run."),
        };
    }
}
