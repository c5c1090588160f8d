namespace ResultGen.Cases;

/// <summary>
/// The one rule by which declarations become cases. The generator compiles it for symbols, and the hosts for the
/// attributes of a check-only method. Give it the cases level by level, nearest first, and then the headers in that order.
/// </summary>
internal sealed class CaseMerger<TCase, THeader>
    where TCase : class, ICaseDeclaration<TCase, THeader>
    where THeader : class, IHeaderDeclaration
{
    private readonly List<MergedCase<TCase, THeader>> cases = [];
    private int nearerCount;

    /// <summary>In the order in which they were first declared.</summary>
    public IReadOnlyList<MergedCase<TCase, THeader>> Cases => cases;

    public void StartLevel() => nearerCount = cases.Count;

    public bool IsFromNearerLevel(MergedCase<TCase, THeader> merged) => cases.IndexOf(merged) < nearerCount;

    /// <summary>Drops the declaration, joins it to its twin, or makes a new case of it.</summary>
    /// <param name="added">The declaration.</param>
    /// <param name="mayBeNew">Can refuse a new case.</param>
    public void Add(TCase added, Func<TCase, bool>? mayBeNew = null)
    {
        if (IsOverridden(added))
        {
            return;
        }

        var twin = cases.Find(merged => AreTwins(merged.Leader, added));
        if (twin is not null)
        {
            twin.Join(added);
            return;
        }

        if (mayBeNew is null || mayBeNew(added))
        {
            cases.Add(new(added));
        }
    }

    /// <summary>Gives the header to each case within its statuses that has none of that name.</summary>
    /// <param name="header">The declaration.</param>
    /// <param name="mayCarry">Can refuse a case, and with it those that follow.</param>
    public void Attach(THeader header, Func<MergedCase<TCase, THeader>, bool>? mayCarry = null)
    {
        foreach (var merged in CasesWithin(header.Span).Where(merged => !merged.HasHeader(header.Name)))
        {
            if (mayCarry is not null && !mayCarry(merged))
            {
                return;
            }

            merged.Attach(header);
        }
    }

    public IEnumerable<MergedCase<TCase, THeader>> CasesWithin(StatusSpan statuses) =>
        cases.Where(merged => statuses.Contains(merged.Leader.Span));

    // Two helpers may both return 404, and so may the action itself: that is one case. Two of its own are a mistake.
    private static bool AreTwins(TCase earlier, TCase added)
    {
        var mayRepeat = earlier.IsIncluded || added.IsIncluded || added.FromPipeline;
        return mayRepeat && earlier.HasShapeOf(added);
    }

    // The nearer declaration of a status wins.
    private bool IsOverridden(TCase added) => cases.Take(nearerCount).Any(nearer => nearer.Leader.Span == added.Span);
}
