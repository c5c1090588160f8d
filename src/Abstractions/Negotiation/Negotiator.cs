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
        offers =
        [
            .. mediaTypes.Select(mediaType =>
                AcceptReader.ReadOne(mediaType) ?? throw new ArgumentException($"'{mediaType}' is not a media type.", nameof(mediaTypes))
            ),
        ];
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
            return Decide(accept);
        }

        ref var slot = ref cache[((accept.Length * 7) + accept[accept.Length / 2] + (accept[accept.Length - 1] * 3)) % CacheSlots];
        var cached = Volatile.Read(ref slot);
        if (cached is null || cached.Accept != accept)
        {
            cached = new CachedChoice(accept, Decide(accept));
            Volatile.Write(ref slot, cached);
        }

        return cached.Choice;
    }

    private Choice Decide(string accept)
    {
        var matches = new Match[offers.Length];
        var ranges = 0;
        var wantsHtml = false;
        double? weightOfAnything = null;
        var reader = new AcceptReader(accept);
        for (; reader.Next() is { } range; ranges++)
        {
            wantsHtml |= range is { IsHtml: true, Weight: > 0 };
            weightOfAnything ??= range is { IsAnything: true, Parameters.Count: 0 } ? range.Weight : null;
            for (var index = 0; index < offers.Length; index++)
            {
                var specificity = range.SpecificityFor(offers[index]);
                if (specificity > matches[index].Specificity)
                {
                    matches[index] = new Match(range.Weight, specificity, ranges);
                }
            }
        }

        if (ranges == 0)
        {
            return FirstOffer;
        }

        var best = IndexOfBest(matches);
        var weight = matches[best].Weight;
        if (weight == 0)
        {
            var notExcluded = Array.FindIndex(matches, match => match.Specificity == MediaRange.NoMatch);
            return new Choice(Math.Max(notExcluded, 0), IsAcceptable: false);
        }

        if (browsersGetFirstOffer && wantsHtml && weightOfAnything > 0)
        {
            best = Array.FindIndex(matches, match => match.Weight > 0);
        }
        else if (weightOfAnything == weight)
        {
            best = Array.FindIndex(matches, match => match.Weight == weight);
        }

        return new Choice(best, IsAcceptable: true);
    }

    private static int IndexOfBest(Match[] matches)
    {
        var best = 0;
        for (var index = 1; index < matches.Length; index++)
        {
            if (matches[index].Rank.CompareTo(matches[best].Rank) > 0)
            {
                best = index;
            }
        }

        return best;
    }

    private readonly record struct Match(double Weight, int Specificity, int PositionInHeader)
    {
        public (double, int, int) Rank => (Weight, Specificity, -PositionInHeader);
    }

    private sealed record CachedChoice(string Accept, Choice Choice);
}
