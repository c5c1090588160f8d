using System.Net.Http.Formatting;
using ResultGen.Headers;
using ResultGen.Negotiation;
using ResultGen.Offering;
using ResultGen.WebApi.Messages;

namespace ResultGen.WebApi.Formats;

/// <summary>The offers for one type of body, in the server's order of preference.</summary>
/// <param name="offers">At least one offer.</param>
/// <param name="respectBrowserAcceptHeader">Whether a browser's header is negotiated like any other.</param>
/// <param name="appNegotiator">The app's own negotiator, if it has one.</param>
/// <param name="isDeclared">Whether the case lists its media types, which the app's negotiator cannot overrule.</param>
internal sealed class OfferSet(Offer[] offers, bool respectBrowserAcceptHeader, AppNegotiator? appNegotiator, bool isDeclared)
    : INegotiable<HttpRequestMessage>
{
    private readonly Negotiator negotiator = new(offers.Select(offer => offer.MediaType), respectBrowserAcceptHeader);
    private readonly (MediaTypeMapping Mapping, Offer Offer)[] mappings = [.. offers.SelectMany(MappingsTo)];

    /// <summary>The media type of bytes or a stream is the action's choice. Its other offers count only against 406.</summary>
    public bool Varies => offers.Length > 1 && offers[0] is not RawOffer;

    public IEnumerable<MediaTypeFormatter> Formatters => offers.Select(offer => offer.Formatter).OfType<MediaTypeFormatter>().Distinct();

    public bool MayBeAcceptableTo(HttpRequestMessage request) => FindMapped(request) is not null || Choose(request).IsAcceptable;

    /// <summary>What can be sent. Only asking for each offer shows what the app's own negotiator does with it.</summary>
    public IEnumerable<string> ListMediaTypes(HttpConfiguration configuration)
    {
        var offered = offers.Select(offer => offer.MediaType);
        if (appNegotiator is null || isDeclared)
        {
            return offered;
        }

        return offered.Select(mediaType => appNegotiator.PredictMediaType(configuration, mediaType)).OfType<string>().Distinct();
    }

    /// <summary>The body in the negotiated format, or null if the app's negotiator refuses the request.</summary>
    public HttpContent? TryCreateContent(HttpRequestMessage request, object? body)
    {
        var offer = Negotiate(request);
        return offer is null ? null : CreateContent(offer, request, body, isError: false);
    }

    /// <summary>An error is never refused and, as it may quote the request, is HTML only where its case says so.</summary>
    public HttpContent CreateErrorContent(HttpRequestMessage request, object? body)
    {
        var offer = Negotiate(request);
        if (offer is null || AcceptReader.ReadOne(offer.MediaType) is { IsHtml: true })
        {
            offer = NegotiateByRules(request);
        }

        return CreateContent(offer, request, body, isError: true);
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

    private HttpContent CreateContent(Offer offer, HttpRequestMessage request, object? body, bool isError)
    {
        var content = offer.CreateContent(request, body, isError);
        var mayBeReplaced = offer.IsXml && appNegotiator is null;
        if (mayBeReplaced && Array.Find(offers, other => !other.IsXml) is { } second)
        {
            SecondFormat.Register(content, value => second.CreateContent(request, value, isError));
        }

        return content;
    }

    private Offer? Negotiate(HttpRequestMessage request)
    {
        if (appNegotiator is null)
        {
            return NegotiateByRules(request);
        }

        if (!isDeclared)
        {
            return appNegotiator.Ask(request);
        }

        // Where it agrees on the media type, it still knows best which formatter writes that.
        var declared = NegotiateByRules(request);
        var chosen = declared.Formatter is PlainTextFormatter ? null : appNegotiator.Ask(request);
        return chosen is not null && HeaderName.Same(chosen.MediaType, declared.MediaType) ? chosen : declared;
    }

    private Offer NegotiateByRules(HttpRequestMessage request)
    {
        if (!Varies)
        {
            return offers[0];
        }

        return FindMapped(request) ?? offers[Choose(request).Index];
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
