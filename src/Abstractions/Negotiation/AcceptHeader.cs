namespace ResultGen.Negotiation;

/// <summary>The well-formed ranges of one Accept header, in the client's order.</summary>
internal sealed class AcceptHeader
{
    private readonly List<MediaRange> ranges = [];
    private readonly bool wantsHtml;

    /// <param name="text">The header, with several lines joined by commas.</param>
    public AcceptHeader(string? text)
    {
        var reader = new AcceptReader(text ?? "");
        while (reader.Next() is { } range)
        {
            ranges.Add(range);
        }

        wantsHtml = ranges.Exists(range => range is { IsHtml: true, Weight: > 0 });
        WeightOfAnything = ranges.Find(range => range is { IsAnything: true, Parameters.Count: 0 })?.Weight;
    }

    public bool IsEmpty => ranges.Count == 0;

    /// <summary>The weight of <c>*/*</c>, if it is there.</summary>
    public double? WeightOfAnything { get; }

    public bool IsFromBrowser => wantsHtml && WeightOfAnything > 0;

    /// <summary>The most specific range that matches an offer, which gives the offer its weight.</summary>
    public RangeMatch Match(MediaRange offer)
    {
        var best = default(RangeMatch);
        for (var position = 0; position < ranges.Count; position++)
        {
            var specificity = ranges[position].SpecificityFor(offer);
            if (specificity > best.Specificity)
            {
                best = new RangeMatch(ranges[position].Weight, specificity, position);
            }
        }

        return best;
    }

    /// <summary>The ranges that the client likes better than <c>*/*</c>, the best first. After them the server's order decides.</summary>
    public IEnumerable<MediaRange> Preferences() =>
        ranges
            .Where(range => range.Weight > (WeightOfAnything ?? 0))
            .OrderByDescending(range => range.Weight)
            .ThenBy(range => range.IsWildcard);
}

/// <summary>How an Accept header rates one offer.</summary>
internal readonly record struct RangeMatch(double Weight, int Specificity, int PositionInHeader)
{
    public bool IsExclusion => Weight == 0 && Specificity != MediaRange.NoMatch;

    public bool IsBetterThan(RangeMatch other) => Rank.CompareTo(other.Rank) > 0;

    private (double, int, int) Rank => (Weight, Specificity, -PositionInHeader);
}
