using ResultGen.Generator.Declarations;
using ResultGen.Generator.Language;

namespace ResultGen.Generator.Model;

/// <summary>Finds the conversions that the user wrote in partial unions. A generated twin would clash with them.</summary>
internal static class WrittenConversions
{
    public static bool ExistsFromBody(ITypeSymbol body, UnionTarget union) =>
        In(union).Any(conversion => Names(conversion.ReturnType, union) && TypeSymbols.SameType(conversion.Parameters[0].Type, body));

    /// <summary>Either of the two unions may declare it.</summary>
    public static bool ExistsFromUnion(IncludedUnion included, UnionTarget union)
    {
        var conversions = In(union).Concat(In(included.Union));
        return conversions.Any(conversion => Names(conversion.ReturnType, union) && Names(conversion.Parameters[0].Type, included.Union));
    }

    private static IEnumerable<IMethodSymbol> In(UnionTarget union) =>
        union.WrittenMembers.OfType<IMethodSymbol>().Where(method => method is { MethodKind: MethodKind.Conversion, Parameters.Length: 1 });

    // Of a union that is not generated yet only the name is known, and Name? reads as a nullable struct.
    private static bool Names(ITypeSymbol type, UnionTarget union) =>
        type.WithoutNullable() is IErrorTypeSymbol missing
            ? union.IsMissing && missing.MetadataName == union.Named.MetadataName
            : Symbols.Same(type.OriginalDefinition, union.Definition);
}
