using Microsoft.Extensions.Primitives;
using ResultGen.Negotiation;
using ResultGen.Offering;

namespace ResultGen.Formats;

/// <summary>The offer that a request gets, or null if nothing can write the body, and whether the client asked for it.</summary>
internal readonly record struct Selection(Offer? Offer, bool IsAcceptable);

/// <summary>The offers for one type of body, in the server's order of preference.</summary>
internal sealed class OfferSet : INegotiable<HttpRequest>
{
    private readonly Offer[] offers;
    private readonly bool respectBrowserAcceptHeader;
    private readonly AskedFormatters? asked;
    private readonly Negotiator? negotiator;

    public OfferSet(IEnumerable<Offer> offers, bool respectBrowserAcceptHeader, AskedFormatters? asked = null)
    {
        this.offers = [.. offers];
        this.respectBrowserAcceptHeader = respectBrowserAcceptHeader;
        this.asked = asked;
        negotiator = this.offers.Length == 0 ? null : new(this.offers.Select(offer => offer.MediaType), respectBrowserAcceptHeader);
        Varies = this.offers.Length > 1 || asked is { AnyIsExpected: true };
        MediaTypes = [.. this.offers.Select(offer => offer.MediaType)];
    }

    /// <summary>The offers that stand whatever the request.</summary>
    public IReadOnlyList<Offer> Listed => offers;

    /// <summary>The media types for the document.</summary>
    public IReadOnlyList<string> MediaTypes { get; init; }

    /// <summary>Whether the media types were declared, so that no formatter may bring another.</summary>
    public bool IsDeclared { get; init; }

    /// <summary>What is offered where these media types were not chosen for this body, and turn out not to suit it.</summary>
    public Lazy<OfferSet>? Fallback { get; init; }

    /// <summary>Whether the client has a choice. Without one it gets the first offer, and the others count only against 406.</summary>
    public bool Varies { get; init; }

    public static InvalidOperationException NoFormatter(object? body, string wanted) =>
        new($"No formatter can write {body?.GetType().ToString() ?? "null"} as {wanted}.");

    public static void AddVary(IHeaderDictionary headers)
    {
        // Counting is cheaper than a look-up where headers are a dictionary.
        var vary = headers.Count == 0 ? StringValues.Empty : headers.Vary;
        if (vary.Count == 0)
        {
            headers.Vary = VaryHeader.Accept;
        }
        else if (!VaryHeader.CoversAccept(vary.ToString()))
        {
            headers.Vary = StringValues.Concat(vary, VaryHeader.Accept);
        }
    }

    public bool MayBeAcceptableTo(HttpRequest request) => HasAcceptableListed(request) || asked?.MayAccept(request) == true;

    /// <summary>Whether a request was let through only because a formatter might have accepted its body.</summary>
    public bool IsLeftToFormatters(HttpRequest request) => !HasAcceptableListed(request) && asked?.MayAccept(request) == true;

    /// <summary>Text that is the same for two requests only if they get the same format.</summary>
    public string CacheKeyFor(HttpRequest request)
    {
        if (negotiator is null || asked is { AnyIsExpected: true })
        {
            return request.Headers.Accept.ToString();
        }

        // The choice and not the header, of which a client can send any number.
        var choice = negotiator.Choose(request.Headers.Accept);
        var mediaType = offers[choice.Index].MediaType;
        return choice.IsAcceptable ? mediaType : "unasked " + mediaType;
    }

    /// <summary>Chooses the offer for a request, and adds <c>Accept</c> to <c>Vary</c> if there was a choice.</summary>
    public Offer Negotiate(HttpContext httpContext, object? body) => OfferOrThrow(Select(httpContext, body), body);

    /// <inheritdoc cref="Negotiate"/>
    public Selection Select(HttpContext httpContext, object? body)
    {
        var mustAsk = asked?.HaveSayOver(body) == true;
        var accept = Varies || mustAsk ? httpContext.Request.Headers.Accept.ToString() : null;
        var listed = SelectListed(httpContext, body, accept);
        var selection = mustAsk ? asked!.Select(httpContext, body, listed) : listed;
        if (Varies || (selection.IsAcceptable && selection.Offer != listed.Offer))
        {
            AddVary(httpContext.Response.Headers);
        }

        return selection.Offer is null && Fallback is not null ? Fallback.Value.Select(httpContext, body) : selection;
    }

    public Offer OfferOrThrow(Selection selection, object? body) =>
        selection.Offer ?? throw NoFormatter(body, IsDeclared ? string.Join(" or ", MediaTypes) : "any format");

    /// <summary>The one offer that suits some media types best, where something other than the client has chosen those.</summary>
    public OfferSet NarrowedTo(IEnumerable<string> mediaTypes)
    {
        var choice = negotiator!.Choose(string.Join(',', mediaTypes));
        return new([offers[choice.Index]], respectBrowserAcceptHeader);
    }

    private bool HasAcceptableListed(HttpRequest request) => negotiator?.Choose(request.Headers.Accept).IsAcceptable == true;

    private Selection SelectListed(HttpContext httpContext, object? body, string? accept)
    {
        if (negotiator is null)
        {
            return default;
        }

        var choice = negotiator.Choose(accept);
        var chosen = offers[choice.Index];
        if (chosen.For(httpContext, body) is { } willing)
        {
            return new Selection(willing, choice.IsAcceptable);
        }

        return Without(chosen).SelectListed(httpContext, body, accept);
    }

    /// <summary>The rest is not kept: a client could make the server keep one set for each order in which offers are declined.</summary>
    private OfferSet Without(Offer declined) => new(offers.Where(offer => offer != declined), respectBrowserAcceptHeader);
}
