using ResultGen.Generator.Declarations;
using ResultGen.Generator.Language;

namespace ResultGen.Generator.Model;

/// <summary>Gives a generated generic union the constraints that its bodies and included unions ask of their type arguments.</summary>
internal static class TypeConstraints
{
    public static IEnumerable<string> Clauses(UnionTarget union, CaseSet cases, TypeSpeller speller)
    {
        var bodies = cases.Cases.Select(@case => @case.Body);
        var included = cases.Conversions.Select(conversion => conversion.Union.Named);
        var generics = bodies.Concat(included).OfType<INamedTypeSymbol>();
        for (var position = 0; position < union.TypeParameters.Length; position++)
        {
            var constraints = Merge(DemandsAt(position, generics), speller);
            if (constraints.Length > 0)
            {
                yield return $"where {speller.Spell(union.TypeParameters[position])} : {constraints}";
            }
        }
    }

    /// <summary>The parameters to which the union passes its own parameter of this position.</summary>
    private static List<ITypeParameterSymbol> DemandsAt(int position, IEnumerable<INamedTypeSymbol> generics) =>
        generics
            .Where(type => type.TypeArguments.ElementAtOrDefault(position) is ITypeParameterSymbol)
            .Select(type => type.TypeParameters[position])
            .ToList();

    // C# wants a keyword or a class first, and new() last.
    private static string Merge(List<ITypeParameterSymbol> demands, TypeSpeller speller)
    {
        var types = demands.SelectMany(demand => demand.ConstraintTypes).OrderBy(type => type.TypeKind != TypeKind.Class).ToList();
        var keyword = types.Exists(IsBaseClass) ? null : StrictestKeyword(demands);
        var impliesConstructor = keyword is "struct" or "unmanaged";
        var needsConstructor = !impliesConstructor && demands.Exists(demand => demand.HasConstructorConstraint);
        return CSharpText.List([keyword, .. types.Select(speller.Spell).Distinct(), needsConstructor ? "new()" : null]);
    }

    private static bool IsBaseClass(ITypeSymbol type) => type is { TypeKind: TypeKind.Class, SpecialType: not SpecialType.System_Enum };

    private static string? StrictestKeyword(List<ITypeParameterSymbol> demands)
    {
        if (demands.Exists(demand => demand.HasUnmanagedTypeConstraint))
        {
            return "unmanaged";
        }

        if (demands.Exists(demand => demand.HasValueTypeConstraint))
        {
            return "struct";
        }

        if (demands.Exists(demand => demand.HasReferenceTypeConstraint))
        {
            return "class";
        }

        return demands.Exists(demand => demand.HasNotNullConstraint) ? "notnull" : null;
    }
}
