using ResultGen.Errors;
using ResultGen.Formats;
using ResultGen.Plans;
using ResultGen.Writers;

namespace ResultGen.Sending;

/// <summary>Sends a case through its endpoint's writer, with all that depends on the endpoint as a whole.</summary>
internal static class CaseSender
{
    public static readonly ErrorSender SendError = SendErrorAsync;

    public static Task SendAsync(HttpContext httpContext, ResultUnion union)
    {
        // An empty response needs no plan, and finding one would cost more than all the rest.
        if (union.DeclaredCase.BodyType is null)
        {
            return SendEmpty(httpContext, union.StatusCode, union);
        }

        var plan = EndpointPlans.For(httpContext);
        var response = new CaseResponse(httpContext, union.StatusCode, union, union.UntypedBody, SendError);
        var writer = plan.WriterFor(union.DeclaredCase);
        if (ConditionalResponses.TryAnswer(plan, writer, ref response) is { } answering)
        {
            return answering;
        }

        Prepare(plan, writer, response);
        return writer.WriteAsync(response);
    }

    public static Task SendEmpty(HttpContext httpContext, int statusCode, ResultUnion? union)
    {
        if (
            statusCode == StatusCodes.Status200OK
            && union is { HasHeaders: true }
            && TryAnswerConditions(httpContext, union) is { } answering
        )
        {
            return answering;
        }

        var writing = EmptyBody.Write(httpContext, statusCode, union);
        if (statusCode == StatusCodes.Status304NotModified)
        {
            RepeatVary(httpContext, EndpointPlans.For(httpContext));
        }

        return writing;
    }

    /// <summary>What has to happen before a body is written, by the writer or by the app's own executor.</summary>
    public static void Prepare(EndpointPlan plan, BodyWriter writer, in CaseResponse response)
    {
        if (response.Body is null && writer.Offers is not null)
        {
            ContractChecker.CheckNullBody(response.HttpContext, plan.App, writer.Case, response.StatusCode);
        }

        if (response.StatusCode == StatusCodes.Status304NotModified)
        {
            RepeatVary(response.HttpContext, plan);
        }

        if (plan.App.HasOutputCache && writer.Offers is { Varies: true })
        {
            OutputCacheByFormat.RequireKey(response.HttpContext, plan, response.Union.DeclaredCase);
        }
    }

    /// <summary>A 304 has the <c>Vary</c> of the response that it stands for (RFC 9110, section 15.4.5).</summary>
    public static void RepeatVary(HttpContext httpContext, EndpointPlan plan)
    {
        if (plan.SuccessFormats.Varies)
        {
            OfferSet.AddVary(httpContext.Response.Headers);
        }
    }

    private static Task? TryAnswerConditions(HttpContext httpContext, ResultUnion union)
    {
        if (!ConditionalResponses.MayApplyTo(httpContext.Request))
        {
            return null;
        }

        var statusCode = ConditionalResponses.StatusInPlaceOf(union, EndpointPlans.For(httpContext), httpContext.Request);
        return statusCode is null ? null : ConditionalResponses.AnswerAsync(httpContext, statusCode.Value, union, varies: false);
    }

    private static Task SendErrorAsync(HttpContext httpContext, int statusCode, Exception? exception)
    {
        if (statusCode == StatusCodes.Status406NotAcceptable)
        {
            OfferSet.AddVary(httpContext.Response.Headers);
        }

        return ErrorWriter.SendStatusAsync(httpContext, EndpointPlans.For(httpContext), statusCode, exception);
    }
}
