using Microsoft.Extensions.Primitives;
using ResultGen.Negotiation;

namespace ResultGen.Formats;

/// <summary>The offers for one type of body, in the server's order of preference.</summary>
internal sealed class OfferSet(Offer[] offers, bool respectBrowserAcceptHeader)
{
    private readonly Negotiator negotiator = new(offers.Select(offer => offer.MediaType), respectBrowserAcceptHeader);
    private readonly OfferSet?[] withoutOffer = new OfferSet?[offers.Length];

    public IReadOnlyList<Offer> All => offers;

    public bool Varies => offers.Length > 1;

    public Choice ChoiceFor(HttpRequest request) => negotiator.Choose(request.Headers.Accept);

    /// <summary>Chooses the offer for a request, and adds <c>Accept</c> to <c>Vary</c> if there was a choice.</summary>
    public Offer Negotiate(HttpContext httpContext, object? body)
    {
        if (!Varies)
        {
            return Choose(httpContext, body, accept: null);
        }

        AddVary(httpContext.Response.Headers);
        return Choose(httpContext, body, httpContext.Request.Headers.Accept);
    }

    public Offer Choose(HttpContext httpContext, object? body, string? accept)
    {
        var index = negotiator.Choose(accept).Index;
        if (offers[index].CanWrite(httpContext, body))
        {
            return offers[index];
        }

        if (offers.Length == 1)
        {
            throw new InvalidOperationException($"No formatter can write {body?.GetType().ToString() ?? "null"} as {offers[0].MediaType}.");
        }

        return (withoutOffer[index] ??= Without(offers[index])).Choose(httpContext, body, accept);
    }

    public static void AddVary(IHeaderDictionary headers)
    {
        var vary = headers.Vary;
        if (vary.Count == 0)
        {
            headers.Vary = VaryHeader.Accept;
        }
        else if (!VaryHeader.CoversAccept(vary.ToString()))
        {
            headers.Vary = StringValues.Concat(vary, VaryHeader.Accept);
        }
    }

    private OfferSet Without(Offer refusing) => new([.. offers.Where(offer => offer != refusing)], respectBrowserAcceptHeader);
}
