using ResultGen.Generator.Contracts;

namespace ResultGen.Generator.Analyzers;

/// <summary>Compares two contracts in all that reaches the wire or the document. The order of cases does not count.</summary>
internal static class ContractDifference
{
    /// <summary>The first status on which they differ, or null if they agree.</summary>
    public static Statuses? Between(Contract left, Contract right) => (Unmatched(left, right) ?? Unmatched(right, left))?.Statuses;

    private static DeclaredCase? Unmatched(Contract contract, Contract other) =>
        contract.Cases.FirstOrDefault(@case => @case.Body?.IsUnresolved() != true && !other.Cases.Any(candidate => Same(@case, candidate)));

    private static bool Same(DeclaredCase left, DeclaredCase right) =>
        left.HasShapeOf(right)
        && left.Description == right.Description
        && left.ContentTypes.SequenceEqual(right.ContentTypes)
        && left.Catches.All(type => right.Catches.Any(other => Symbols.SameType(type, other)))
        && left.Headers.All(header =>
            right.Headers.Any(other =>
                (header.Name, header.Required, header.Description) == (other.Name, other.Required, other.Description)
                && Symbols.SameType(header.Type, other.Type)
            )
        );
}
