using Microsoft.AspNetCore.Http.HttpResults;
using Microsoft.AspNetCore.Mvc;
using Microsoft.Net.Http.Headers;
using ResultGen.Cases;
using ResultGen.Conditions;
using ResultGen.Formats;
using ResultGen.Plans;
using ResultGen.Writers;

namespace ResultGen.Sending;

/// <summary>Answers a GET or HEAD by its conditions, in place of a 200, on an endpoint that declares the status for that.</summary>
internal static class ConditionalResponses
{
    /// <summary>Sends 304 or 412 if the conditions call for it. If not, returns null, and tells the response what they mean for a range.</summary>
    public static Task? TryAnswer(EndpointPlan plan, BodyWriter writer, ref CaseResponse response)
    {
        if (!plan.PipelineStatuses.AreConditional)
        {
            return null;
        }

        var outcome = Evaluate(plan, response.HttpContext.Request, response.StatusCode, response.Union);
        if (StatusInPlaceOfBody(outcome) is { } statusCode)
        {
            var varies = (response.Offers ?? writer.Offers)?.Varies == true;
            return AnswerAsync(response.HttpContext, statusCode, response.Union, varies);
        }

        response = response with { MustBeWhole = outcome == ConditionOutcome.SendWhole };
        return null;
    }

    /// <summary>304 or 412, if that is the answer to the request in place of this result.</summary>
    public static int? StatusInPlaceOf(ResultUnion union, EndpointPlan plan, HttpRequest request) =>
        plan.PipelineStatuses.AreConditional ? StatusInPlaceOfBody(Evaluate(plan, request, union.StatusCode, union)) : null;

    public static bool MayApplyTo(HttpRequest request)
    {
        var isForReading = HttpMethods.IsGet(request.Method) || HttpMethods.IsHead(request.Method);
        return isForReading && HasConditions(request.Headers);
    }

    /// <summary>Answers with no body, and disposes what the body holds.</summary>
    public static async Task AnswerAsync(HttpContext httpContext, int statusCode, ResultUnion union, bool varies)
    {
        await DisposeAsync(union.UntypedBody);
        ResponseHead.Write(httpContext, statusCode, union);
        ResponseHead.LeaveBodyOut(httpContext.Response);
        if (varies)
        {
            OfferSet.AddVary(httpContext.Response.Headers);
        }
    }

    private static int? StatusInPlaceOfBody(ConditionOutcome outcome) =>
        outcome switch
        {
            ConditionOutcome.NotModified => StatusCodes.Status304NotModified,
            ConditionOutcome.PreconditionFailed => StatusCodes.Status412PreconditionFailed,
            ConditionOutcome.Proceed or ConditionOutcome.SendWhole => null,
        };

    private static ConditionOutcome Evaluate(EndpointPlan plan, HttpRequest request, int statusCode, ResultUnion union)
    {
        var isOk = statusCode == StatusCodes.Status200OK && WrappedBody.StatusOf(union.UntypedBody) is null or StatusCodes.Status200OK;
        if (!isOk || !MayApplyTo(request))
        {
            return ConditionOutcome.Proceed;
        }

        var current = Validators.In(union.Headers);
        return current.Exist ? Read(request).Evaluate(current, plan.PipelineStatuses) : ConditionOutcome.Proceed;
    }

    private static bool HasConditions(IHeaderDictionary headers) =>
        headers.IfNoneMatch.Count
            + headers.IfModifiedSince.Count
            + headers.IfRange.Count
            + headers.IfMatch.Count
            + headers.IfUnmodifiedSince.Count
        > 0;

    private static ConditionalRequest Read(HttpRequest request)
    {
        var headers = request.GetTypedHeaders();
        var ifRange = headers.IfRange;
        return new()
        {
            IfMatch = [.. headers.IfMatch.Select(ToTag)],
            IfNoneMatch = [.. headers.IfNoneMatch.Select(ToTag)],
            IfModifiedSince = headers.IfModifiedSince,
            IfUnmodifiedSince = headers.IfUnmodifiedSince,
            IfRangeTag = ifRange?.EntityTag is { } tag ? ToTag(tag) : null,
            IfRangeDate = ifRange?.LastModified,
        };
    }

    private static EntityTag ToTag(EntityTagHeaderValue parsed) => new(parsed.Tag.ToString(), parsed.IsWeak);

    private static ValueTask DisposeAsync(object? body)
    {
        (body as HttpResponseMessage)?.Dispose();
        (body as IReceivedSequence)?.Dispose();
        var stream = body switch
        {
            FileStreamResult file => file.FileStream,
            FileStreamHttpResult file => file.FileStream,
            _ => body as Stream,
        };
        return stream?.DisposeAsync() ?? default;
    }
}
