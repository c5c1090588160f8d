using ResultGen.Cases;
using ResultGen.Generator.Declarations;
using ResultGen.Generator.Language;

namespace ResultGen.Generator.Analyzers;

/// <summary>Compares two sets of cases in all that reaches the wire or the document. The order of cases does not count.</summary>
internal static class CaseSetDifference
{
    /// <summary>The first status on which they differ, or null if they agree.</summary>
    public static Statuses? Between(CaseSet left, CaseSet right) => (Unmatched(left, right) ?? Unmatched(right, left))?.Statuses;

    // A body that does not resolve is the compiler's to report.
    private static DeclaredCase? Unmatched(CaseSet set, CaseSet other) =>
        set
            .Cases.Where(@case => @case.Body?.IsUnresolved() != true)
            .FirstOrDefault(@case => !other.Cases.Any(candidate => IsWithin(@case, candidate)));

    private static bool IsWithin(DeclaredCase left, DeclaredCase right) =>
        left.HasShapeOf(right)
        && left.Description == right.Description
        && left.ContentTypes.SequenceEqual(right.ContentTypes)
        && left.Catches.All(type => right.Catches.Any(other => TypeSymbols.SameType(type, other)))
        && left.Headers.All(header => right.Headers.Any(other => Same(header, other)));

    private static bool Same(DeclaredHeader left, DeclaredHeader right) =>
        (left.Name, left.Required, left.Description) == (right.Name, right.Required, right.Description)
        && TypeSymbols.SameType(left.Type, right.Type);
}
