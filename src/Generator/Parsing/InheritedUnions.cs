using ResultGen.Generator.Declarations;
using ResultGen.Generator.Language;

namespace ResultGen.Generator.Parsing;

/// <summary>
/// An implementation or an override has to return the very type that its base returns. A second union in its own namespace
/// would be a declaration error, after which the command-line compiler runs no analyzer that could explain it.
/// </summary>
internal static class InheritedUnions
{
    /// <summary>Whether the method's missing return type has to mean the union that its base declares in another namespace.</summary>
    public static bool IsFromAnotherNamespace(IMethodSymbol method, UnionTarget named)
    {
        if (!named.IsMissing)
        {
            return false;
        }

        var origin = Bases(method).LastOrDefault(candidate => DeclaresNamesake(candidate, named));
        if (origin is null || UnionTarget.ReturnedBy(origin)!.Identity == named.Identity)
        {
            return false;
        }

        return !HasExplicitNamesake(method);
    }

    // That one serves the interface. Until the unions exist, the compiler cannot match it to the interface by its return type.
    private static bool HasExplicitNamesake(IMethodSymbol method)
    {
        var suffix = "." + method.Name;
        return !method.IsOverride
            && method.ContainingType.GetMembers().Any(member => member.Name.EndsWith(suffix, StringComparison.Ordinal));
    }

    /// <summary>The methods whose return type this one must have, nearest first.</summary>
    private static IEnumerable<IMethodSymbol> Bases(IMethodSymbol method)
    {
        var overridden = method.AndOverridden().Skip(1);
        var implemented = method.AndOverridden().SelectMany(NeededImplementations);
        return overridden.Concat(implemented).Select(candidate => candidate.OriginalDefinition);
    }

    // Where a default body or a base class can serve the interface, a method with a union of its own compiles.
    private static IEnumerable<IMethodSymbol> NeededImplementations(IMethodSymbol method)
    {
        if (method.MethodKind != MethodKind.Ordinary)
        {
            return method.ExplicitInterfaceImplementations;
        }

        var servedByBase = method.ContainingType.BaseType?.AllInterfaces ?? ImmutableArray<INamedTypeSymbol>.Empty;
        return method
            .ImplementedMethods()
            .Where(member => member.IsAbstract && !servedByBase.Contains(member.ContainingType, SymbolEqualityComparer.Default));
    }

    private static bool DeclaresNamesake(IMethodSymbol method, UnionTarget named) =>
        method.IsAnnotated() && UnionTarget.ReturnedBy(method) is { IsMissing: true } union && union.Named.Name == named.Named.Name;
}
