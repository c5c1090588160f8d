using System.Net.Http.Formatting;
using ResultGen.Headers;
using ResultGen.Negotiation;

namespace ResultGen.WebApi.Formats;

/// <summary>The offers for one type of body, in the server's order of preference.</summary>
internal sealed class OfferSet(Offer[] offers, bool respectBrowserAcceptHeader)
{
    private readonly Negotiator negotiator = new(offers.Select(offer => offer.MediaType), respectBrowserAcceptHeader);

    // The JSON formatter's built-in mapping of X-Requested-With would answer a script otherwise than ASP.NET Core does.
    private readonly (MediaTypeMapping Mapping, Offer Offer)[] mappings =
    [
        .. from offer in offers
        from mapping in offer.Formatter?.MediaTypeMappings ?? []
        where
            mapping is not XmlHttpRequestHeaderMapping && HeaderName.Same(mapping.MediaType.MediaType, offer.MediaType.Split(';')[0].Trim())
        select (mapping, offer),
    ];

    public bool Varies => offers.Length > 1;

    public IEnumerable<MediaTypeFormatter> Formatters => offers.Select(offer => offer.Formatter).OfType<MediaTypeFormatter>().Distinct();

    public bool IsAcceptableTo(HttpRequestMessage request) => Mapped(request) is not null || Choose(request).IsAcceptable;

    public Offer Negotiate(HttpRequestMessage request) => Varies ? Mapped(request) ?? offers[Choose(request).Index] : offers[0];

    /// <summary>The offer that one of the app's mappings, such as <c>?format=xml</c>, picks whatever is accepted.</summary>
    private Offer? Mapped(HttpRequestMessage request) =>
        Array.Find(mappings, candidate => candidate.Mapping.TryMatchMediaType(request) > 0).Offer;

    // The typed Accept collection leaves out a whole line when one of its elements is malformed.
    private Choice Choose(HttpRequestMessage request) =>
        negotiator.Choose(request.Headers.TryGetValues(VaryHeader.Accept, out var lines) ? string.Join(",", lines) : null);
}
