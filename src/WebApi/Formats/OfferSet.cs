using System.Net.Http.Formatting;
using ResultGen.Headers;
using ResultGen.Negotiation;
using ResultGen.Offering;

namespace ResultGen.WebApi.Formats;

/// <summary>The offers for one type of body, in the server's order of preference.</summary>
internal sealed class OfferSet(Offer[] offers, bool respectBrowserAcceptHeader) : INegotiable<HttpRequestMessage>
{
    private readonly Negotiator negotiator = new(offers.Select(offer => offer.MediaType), respectBrowserAcceptHeader);
    private readonly (MediaTypeMapping Mapping, Offer Offer)[] mappings = [.. offers.SelectMany(MappingsTo)];

    public bool Varies => offers.Length > 1;

    public IEnumerable<MediaTypeFormatter> Formatters => offers.Select(offer => offer.Formatter).OfType<MediaTypeFormatter>().Distinct();

    public bool MayBeAcceptableTo(HttpRequestMessage request) => FindMapped(request) is not null || Choose(request).IsAcceptable;

    public Offer Negotiate(HttpRequestMessage request)
    {
        if (!Varies)
        {
            return offers[0];
        }

        return FindMapped(request) ?? offers[Choose(request).Index];
    }

    private static IEnumerable<(MediaTypeMapping, Offer)> MappingsTo(Offer offer)
    {
        var withoutParameters = MediaTypes.WithoutParameters(offer.MediaType);
        var all = offer.Formatter?.MediaTypeMappings ?? [];

        // The JSON formatter's built-in mapping of X-Requested-With would answer a script otherwise than ASP.NET Core does.
        return all.Where(mapping => mapping is not XmlHttpRequestHeaderMapping)
            .Where(mapping => HeaderName.Same(mapping.MediaType.MediaType, withoutParameters))
            .Select(mapping => (mapping, offer));
    }

    /// <summary>The offer that one of the app's mappings, such as <c>?format=xml</c>, picks whatever is accepted.</summary>
    private Offer? FindMapped(HttpRequestMessage request)
    {
        foreach (var (mapping, offer) in mappings)
        {
            if (mapping.TryMatchMediaType(request) > 0)
            {
                return offer;
            }
        }

        return null;
    }

    private Choice Choose(HttpRequestMessage request)
    {
        // The typed Accept collection leaves out a whole line when one of its elements is malformed.
        var accept = request.Headers.TryGetValues(VaryHeader.Accept, out var lines) ? string.Join(",", lines) : null;
        return negotiator.Choose(accept);
    }
}
