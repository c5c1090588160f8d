using ResultGen.Generator.Language;

namespace ResultGen.Migration.Rewriting;

/// <summary>Questions about the type of a body.</summary>
internal static class BodyTypes
{
    public static bool HasAnonymousPart(this ITypeSymbol type) => type.Parts().Any(part => part.IsAnonymousType);

    /// <summary>The type of its items, if it is written as an array or a dictionary.</summary>
    public static ITypeSymbol? ItemType(this ITypeSymbol type)
    {
        if (type.SpecialType == SpecialType.System_String)
        {
            return null;
        }

        var sequence = type.AllInterfaces.Prepend(type).OfType<INamedTypeSymbol>().FirstOrDefault(IsSequence);
        return sequence?.TypeArguments[0];
    }

    /// <summary>Whether a document describes both alike, as it does <c>List&lt;T&gt;</c> and <c>T[]</c>. Null is no body.</summary>
    public static bool HaveSameSchema(ITypeSymbol? left, ITypeSymbol? right)
    {
        if (TypeSymbols.SameType(left?.WithoutNullable(), right?.WithoutNullable()))
        {
            return true;
        }

        return left?.ItemType() is { } item && TypeSymbols.SameType(item, right?.ItemType());
    }

    private static bool IsSequence(INamedTypeSymbol type) =>
        type.Is("System.Collections.Generic.IEnumerable") || type.Is("System.Collections.Generic.IAsyncEnumerable");
}
