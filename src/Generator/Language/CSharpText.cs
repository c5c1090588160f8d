using Microsoft.CodeAnalysis.CSharp;

namespace ResultGen.Generator.Language;

/// <summary>Small pieces of C# that generated code and the fixes both write.</summary>
internal static class CSharpText
{
    public static string Literal(string value) => SymbolDisplay.FormatLiteral(value, quote: true);

    /// <summary>Joins with commas, and leaves out each null.</summary>
    public static string List(params IEnumerable<string?> items) => string.Join(", ", items.OfType<string>());

    public static string NewArray(IEnumerable<string> items) => $"new[] {{ {List(items)} }}";

    /// <summary>An object initializer with a space before it, or nothing if it would be empty.</summary>
    public static string Initializer(IEnumerable<string?> assignments)
    {
        var list = List(assignments);
        return list.Length == 0 ? "" : $" {{ {list} }}";
    }

    /// <summary>Type parameters or arguments in their brackets, or nothing if there are none.</summary>
    public static string AngleBrackets(IEnumerable<string> types)
    {
        var list = List(types);
        return list.Length == 0 ? "" : $"<{list}>";
    }

    /// <summary>What follows the name of an open generic type: <c>&lt;,&gt;</c> for two parameters.</summary>
    public static string OpenBrackets(int arity) => $"<{new string(',', arity - 1)}>";
}
