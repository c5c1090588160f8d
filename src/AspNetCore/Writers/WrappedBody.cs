using Microsoft.AspNetCore.Http.HttpResults;
using Microsoft.AspNetCore.Mvc;
using Microsoft.AspNetCore.Mvc.Abstractions;
using Microsoft.AspNetCore.Mvc.Infrastructure;
using Microsoft.AspNetCore.Routing;
using ResultGen.CompilerServices;
using ResultGen.Headers;

namespace ResultGen.Writers;

/// <summary>A framework result, run under the case's status and headers. The result has the last word on both.</summary>
internal sealed class WrappedBody : BodyHandling
{
    private static readonly Type[] EmptyApiResults =
    [
        typeof(Ok),
        typeof(Created),
        typeof(CreatedAtRoute),
        typeof(Accepted),
        typeof(AcceptedAtRoute),
        typeof(NoContent),
        typeof(BadRequest),
        typeof(Conflict),
        typeof(UnprocessableEntity),
    ];

    public override BodySchema Schema => BodySchema.Unknown;

    public static void Prepare(HttpContext httpContext, int statusCode, ResultUnion union)
    {
        // The action has written the response itself, or accepted a WebSocket. Headers would be lost, so they still throw.
        if (httpContext.Response.HasStarted && !union.HasHeaders)
        {
            return;
        }

        ResponseHead.Write(httpContext, statusCode, union);

        // A file result knows only its own validators. With the case's, it would answer a client that resumes an older
        // version with a range of the new one (RFC 9110, section 13.1.5).
        var request = httpContext.Request.Headers;
        if (request.IfRange.Count > 0 && NamesOtherVersion(request.IfRange.ToString(), union.Headers))
        {
            request.Range = default;
        }
    }

    /// <summary>The status that a result will set, if it says.</summary>
    public static int? StatusOf(object? result) =>
        (result as IStatusCodeHttpResult)?.StatusCode ?? (result as IStatusCodeActionResult)?.StatusCode;

    public static bool IsServerSentEvents(Type resultType)
    {
#if NET10_0_OR_GREATER
        return resultType.IsGenericType && resultType.GetGenericTypeDefinition() == typeof(ServerSentEventsResult<>);
#else
        return false;
#endif
    }

    public override BodyWriter CreateWriter(ResponseCase declared, WriterSettings settings) => new Writer(declared);

    public override string[] CertainMediaTypes(ResponseCase declared, string[] produces) => declared.ContentTypes;

    public override bool MarksApiEndpoint(ResponseCase declared)
    {
        var type = declared.BodyType!;
        return IsServerSentEvents(type) || type.IsAssignableTo(typeof(IValueHttpResult)) || EmptyApiResults.Contains(type);
    }

    private static bool NamesOtherVersion(string ifRange, ResultHeaders headers)
    {
        string[] validators = [.. headers.GetValues(HeaderName.ETag), .. headers.GetValues(HeaderName.LastModified)];
        return validators.Length > 0 && !validators.Contains(ifRange);
    }

    private sealed class Writer(ResponseCase declared) : BodyWriter(declared)
    {
        public override Task WriteAsync(CaseResponse response)
        {
            var httpContext = response.HttpContext;
            Prepare(httpContext, response.StatusCode, response.Union);
            return response.Body switch
            {
                IResult result => result.ExecuteAsync(httpContext),
                IActionResult result => result.ExecuteResultAsync(ActionContextOf(httpContext)),
                _ => throw new InvalidOperationException($"The case {Case.Name} was given null in place of a result to run."),
            };
        }

        private static ActionContext ActionContextOf(HttpContext httpContext)
        {
            var action = httpContext.GetEndpoint()?.Metadata.GetMetadata<ActionDescriptor>();
            return new ActionContext(httpContext, httpContext.GetRouteData(), action ?? new());
        }
    }
}
