using ResultGen.Generator.Declarations;
using ResultGen.Generator.Language;

namespace ResultGen.Generator.Analyzers;

/// <summary>Compares two sets of cases in all that reaches the wire or the document. The order of cases does not count.</summary>
internal static class CaseSetDifference
{
    /// <summary>The first status on which they differ, or null if they agree.</summary>
    public static Statuses? Between(CaseSet left, CaseSet right) => (Unmatched(left, right) ?? Unmatched(right, left))?.Statuses;

    /// <summary>The first difference between two declarations that do not agree, as a clause.</summary>
    public static string Describe(UnionDeclaration left, UnionDeclaration right) =>
        DescribeUnmatched(left, right) ?? DescribeUnmatched(right, left) ?? "their cases differ";

    private static string? DescribeUnmatched(UnionDeclaration owner, UnionDeclaration other)
    {
        if (Unmatched(owner.Cases, other.Cases) is not { } @case)
        {
            return null;
        }

        var rival = other.Cases.Cases.FirstOrDefault(candidate => candidate.Statuses == @case.Statuses && !Has(owner.Cases, candidate));
        var namesake = other.Cases.Cases.FirstOrDefault(candidate => candidate.Statuses == @case.Statuses && candidate.Name == @case.Name);
        if ((namesake ?? rival) is { } counterpart)
        {
            return $"they give {@case.Statuses} different {FirstDifference(@case, counterpart)}";
        }

        var name = @case.HasDefaultName ? @case.Statuses.ToString() : $"{@case.Name} ({@case.Statuses})";
        var source = owner.SourceOf(@case) is { } lender ? $", which it gets from {lender}" : "";
        return $"only {owner.Name} has {name}{source}";
    }

    // A body that does not resolve is the compiler's to report.
    private static DeclaredCase? Unmatched(CaseSet set, CaseSet other) =>
        set.Cases.Where(@case => @case.Body?.IsUnresolved() != true).FirstOrDefault(@case => !Has(other, @case));

    private static bool Has(CaseSet set, DeclaredCase @case) =>
        set.Cases.Any(candidate => candidate.Statuses == @case.Statuses && FirstDifference(@case, candidate) is null);

    /// <summary>What the left case of a status has and the right one has not, in the plural.</summary>
    private static string? FirstDifference(DeclaredCase left, DeclaredCase right) =>
        left switch
        {
            _ when left.Name != right.Name => "names",
            _ when !left.HasBodyOf(right) => "bodies",
            _ when left.Nullable != right.Nullable => "values of Nullable",
            _ when left.FromPipeline != right.FromPipeline => "values of FromPipeline",
            _ when left.Description != right.Description => "values of Description",
            _ when !left.ContentTypes.SequenceEqual(right.ContentTypes) => "values of ContentTypes",
            _ when !left.Catches.All(type => right.Catches.Any(other => TypeSymbols.SameType(type, other))) => "values of Catches",
            _ when !left.Headers.All(header => right.Headers.Any(other => Same(header, other))) => "headers",
            _ => null,
        };

    private static bool Same(DeclaredHeader left, DeclaredHeader right) =>
        (left.Name, left.Required, left.Description) == (right.Name, right.Required, right.Description)
        && TypeSymbols.SameType(left.Type, right.Type);
}
