namespace ResultGen.Negotiation;

/// <summary>The position of the offer to send, and whether the client asked for it or merely gets it.</summary>
internal readonly record struct Choice(int Index, bool IsAcceptable);

/// <summary>Chooses among a fixed list of media types by the rules in docs/negotiation.md. Thread-safe.</summary>
internal sealed class Negotiator
{
    // Clients send few distinct headers. A small table that overwrites on collision keeps memory flat whatever they send.
    private const int CacheSlots = 16;
    private const int LongestCachedHeader = 256;

    private static readonly Choice FirstOffer = new(0, IsAcceptable: true);

    private readonly MediaRange[] offers;
    private readonly bool browsersGetFirstOffer;
    private readonly CachedChoice?[] cache = new CachedChoice?[CacheSlots];

    /// <param name="mediaTypes">At least one media type, in the server's order of preference.</param>
    /// <param name="respectBrowserAcceptHeader">Whether a browser's header is negotiated like any other.</param>
    public Negotiator(IEnumerable<string> mediaTypes, bool respectBrowserAcceptHeader)
    {
        offers = [.. mediaTypes.Select(MediaTypes.Parse)];
        browsersGetFirstOffer = !respectBrowserAcceptHeader && !offers.Any(offer => offer.IsHtml);
    }

    /// <param name="accept">The Accept header, with several lines joined by commas.</param>
    public Choice Choose(string? accept)
    {
        if (accept is not { Length: > 0 })
        {
            return FirstOffer;
        }

        if (accept.Length > LongestCachedHeader)
        {
            return Decide(new AcceptHeader(accept));
        }

        ref var slot = ref cache[SlotOf(accept)];
        var cached = Volatile.Read(ref slot);
        if (cached is null || cached.Accept != accept)
        {
            cached = new CachedChoice(accept, Decide(new AcceptHeader(accept)));
            Volatile.Write(ref slot, cached);
        }

        return cached.Choice;
    }

    private static int SlotOf(string accept) =>
        ((accept.Length * 7) + accept[accept.Length / 2] + (accept[accept.Length - 1] * 3)) % CacheSlots;

    private static int IndexOfBest(RangeMatch[] matches)
    {
        var best = 0;
        for (var index = 1; index < matches.Length; index++)
        {
            if (matches[index].IsBetterThan(matches[best]))
            {
                best = index;
            }
        }

        return best;
    }

    private Choice Decide(AcceptHeader accept)
    {
        if (accept.IsEmpty)
        {
            return FirstOffer;
        }

        var matches = Array.ConvertAll(offers, accept.Match);
        var best = IndexOfBest(matches);
        var weight = matches[best].Weight;
        if (weight == 0)
        {
            var notExcluded = Array.FindIndex(matches, match => !match.IsExclusion);
            return new Choice(Math.Max(notExcluded, 0), IsAcceptable: false);
        }

        if (browsersGetFirstOffer && accept.IsFromBrowser)
        {
            best = Array.FindIndex(matches, match => match.Weight > 0);
        }
        else if (accept.WeightOfAnything == weight)
        {
            best = Array.FindIndex(matches, match => match.Weight == weight);
        }

        return new Choice(best, IsAcceptable: true);
    }

    private sealed record CachedChoice(string Accept, Choice Choice);
}
