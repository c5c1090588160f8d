using ResultGen.Cases;
using ResultGen.WebApi.Errors;
using ResultGen.WebApi.Formats;
using ResultGen.WebApi.Pipeline;

namespace ResultGen.WebApi.Responses;

/// <summary>Makes the response message of a union's case.</summary>
internal static class UnionResponse
{
    public static async Task<HttpResponseMessage> CreateAsync(
        ResultUnion union,
        HttpRequestMessage request,
        CancellationToken cancellationToken
    )
    {
        var plan = ActionPlan.Of(request);
        var declared = union.DeclaredCase;
        var isWrapped = typeof(IHttpActionResult).IsAssignableFrom(declared.BodyType);
        var offers =
            AppFormats.HasOffers(declared) && StatusSpan.AllowsBody(union.StatusCode)
                ? plan.Formats.OffersFor(declared, union.UntypedBody)
                : null;
        var (response, headers) =
            declared.BodyType is null || AppFormats.HasOffers(declared)
                ? (Negotiate(union, request, offers), union.Headers)
                : union.UntypedBody switch
                {
                    IHttpActionResult wrapped => (await RunAsync(wrapped, request, cancellationToken), union.Headers),
                    HttpResponseMessage upstream => await Relay.CreateAsync(request, plan, union, upstream, cancellationToken),
                    _ => throw new InvalidOperationException(
                        $"The case {declared.Name} was given null in place of a {(isWrapped ? "result to run" : "response to relay")}."
                    ),
                };

        try
        {
            // A wrapped result has the last word on its status and headers.
            ResponseHeaders.Add(request, response, headers, replace: !isWrapped);
            if (offers?.Varies ?? (response.StatusCode == HttpStatusCode.NotModified && plan.SuccessVaries))
            {
                ResponseHeaders.VaryByAccept(response);
            }
        }
        catch
        {
            response.Dispose();
            throw;
        }

        response.RequestMessage ??= request;
        return OwnResponses.Add(response);
    }

    private static HttpResponseMessage Negotiate(ResultUnion union, HttpRequestMessage request, OfferSet? offers)
    {
        var response = new HttpResponseMessage((HttpStatusCode)union.StatusCode);
        if (offers is null)
        {
            (union.UntypedBody as Stream)?.Dispose();
        }
        else
        {
            response.Content = offers.Negotiate(request).CreateContent(request, union.UntypedBody, isError: union.StatusCode >= 400);
        }

        return response;
    }

    private static async Task<HttpResponseMessage> RunAsync(
        IHttpActionResult wrapped,
        HttpRequestMessage request,
        CancellationToken cancellationToken
    )
    {
        var response = await wrapped.ExecuteAsync(cancellationToken)
            ?? throw new InvalidOperationException($"{wrapped.GetType()} gave null in place of a response.");
        return await ErrorWriter.CompleteAsync(request, response, exception: null);
    }
}
