using Microsoft.CodeAnalysis.CSharp;
using ResultGen.Generator.Language;

namespace ResultGen.Generator.Declarations;

/// <summary>Prints a <c>[Returns]</c>, for generated code, messages and fixes alike.</summary>
/// <param name="Statuses">Its status or range.</param>
/// <param name="Body">The argument that names its body, or null.</param>
internal sealed record ReturnsText(Statuses Statuses, string? Body)
{
    /// <summary>The case's name, which is printed only if it is not the default.</summary>
    public string Name { get; init; } = Statuses.DefaultName;

    public IReadOnlyList<string> ContentTypes { get; init; } = [];

    public bool Nullable { get; init; }

    public bool FromPipeline { get; init; }

    /// <summary>The <c>typeof</c> expressions.</summary>
    public IReadOnlyList<string> Catches { get; init; } = [];

    public string? Description { get; init; }

    /// <summary>How a user names a body. An attribute cannot mention a type parameter.</summary>
    public static string? BodyArgument(ITypeSymbol? body, Func<ITypeSymbol, string> spell) =>
        body switch
        {
            null => null,
            ITypeParameterSymbol => $"nameof({body.Name})",
            INamedTypeSymbol generic when generic.HasOpenArgument() => $"typeof({generic.Name}{CSharpText.OpenBrackets(generic.Arity)})",
            _ => $"typeof({spell(body)})",
        };

    /// <summary>The attribute, without its brackets.</summary>
    /// <param name="qualifier">What stands before a name of ResultGen's namespace.</param>
    /// <param name="language">The newest C# that may be used.</param>
    public string Print(string qualifier = "", LanguageVersion language = LanguageVersion.CSharp9)
    {
        string Array(IEnumerable<string> items) =>
            language >= LanguageVersion.CSharp12 ? $"[{CSharpText.List(items)}]" : CSharpText.NewArray(items);

        var arguments = CSharpText.List(
            Statuses.ToArgument(qualifier),
            Body,
            Name == Statuses.DefaultName ? null : "Name = " + CSharpText.Literal(Name),
            ContentTypes.Count == 0 ? null : "ContentTypes = " + Array(ContentTypes.Select(CSharpText.Literal)),
            Nullable ? "Nullable = true" : null,
            FromPipeline ? "FromPipeline = true" : null,
            Catches.Count == 0 ? null : "Catches = " + Array(Catches),
            Description is null ? null : "Description = " + CSharpText.Literal(Description)
        );
        return $"{qualifier}Returns({arguments})";
    }
}
