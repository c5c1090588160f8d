namespace ResultGen.Generator.Language;

/// <summary>Reads <c>[Obsolete]</c>.</summary>
internal static class Obsolescence
{
    public const string Attribute = "System.ObsoleteAttribute";

    /// <summary>Whether a use is an error, which no pragma turns off.</summary>
    public static bool IsObsoleteAsError(this ISymbol symbol) =>
        symbol.GetAttributes().Any(attribute => attribute.AttributeClass.Is(Attribute) && attribute.Argument(1) is true);

    /// <summary>Whether code in the type may use what is obsolete.</summary>
    public static bool IsObsoleteContext(this INamedTypeSymbol type) => type.AndContainingTypes().Any(part => part.HasAttribute(Attribute));
}
