using ResultGen.Generator.Contracts;

namespace ResultGen.Generator.Model;

/// <summary>Gives a generated generic union the constraints that its bodies and included unions ask of their type arguments.</summary>
internal static class TypeConstraints
{
    public static IEnumerable<string> Of(UnionTarget union, Contract contract, TypeSpeller speller)
    {
        var generics = contract
            .Cases.Select(@case => @case.Body)
            .Concat(contract.Conversions.Select(included => included.Union.Named))
            .OfType<INamedTypeSymbol>();
        return union
            .TypeParameters.Select(
                (parameter, position) =>
                    (
                        parameter,
                        constraints: Merge(
                            [
                                .. generics
                                    .Where(type => type.TypeArguments.ElementAtOrDefault(position) is ITypeParameterSymbol)
                                    .Select(type => type.TypeParameters[position]),
                            ],
                            speller
                        )
                    )
            )
            .Where(clause => clause.constraints.Count > 0)
            .Select(clause => $"where {speller.Spell(clause.parameter)} : {string.Join(", ", clause.constraints)}");
    }

    private static List<string> Merge(List<ITypeParameterSymbol> demands, TypeSpeller speller)
    {
        var types = demands.SelectMany(demand => demand.ConstraintTypes).OrderBy(type => type.TypeKind != TypeKind.Class).ToList();
        var kind =
            types.Any(type => type.TypeKind == TypeKind.Class && type.SpecialType != SpecialType.System_Enum) ? null
            : demands.Any(demand => demand.HasUnmanagedTypeConstraint) ? "unmanaged"
            : demands.Any(demand => demand.HasValueTypeConstraint) ? "struct"
            : demands.Any(demand => demand.HasReferenceTypeConstraint) ? "class"
            : demands.Any(demand => demand.HasNotNullConstraint) ? "notnull"
            : null;
        var constructor = kind is not ("struct" or "unmanaged") && demands.Any(demand => demand.HasConstructorConstraint) ? "new()" : null;
        return [.. types.Select(speller.Spell).Distinct().Prepend(kind).Append(constructor).OfType<string>()];
    }
}
