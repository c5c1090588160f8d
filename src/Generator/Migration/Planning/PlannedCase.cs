using Microsoft.CodeAnalysis.CSharp;
using ResultGen.Generator.Contracts;

namespace ResultGen.Generator.Migration.Planning;

/// <summary>A <c>[Returns]</c> that a fix will write.</summary>
internal sealed record PlannedCase(Statuses Statuses, ITypeSymbol? Body)
{
    public static readonly string[] JsonOnly = ["application/json"];

    public string Name { get; init; } = Statuses.DefaultName;

    public string[] ContentTypes { get; init; } = [];

    public bool FromPipeline { get; init; }

    public string? Description { get; init; }

    public bool IsWrapped => KnownTypes.KindOf(Body) == BodyKind.Wrapped;

    public static Statuses Range(string name) => Statuses.Ranges.Single(range => range.RangeName == name);

    /// <summary>Whether one factory can serve both.</summary>
    public bool HasShapeOf(PlannedCase other) =>
        Statuses == other.Statuses && FromPipeline == other.FromPipeline && Symbols.SameType(Body, other.Body);

    /// <summary>The attribute, without its brackets.</summary>
    public string Write(Func<ITypeSymbol, string> spell, LanguageVersion language)
    {
        static string Literal(string text) => SymbolDisplay.FormatLiteral(text, quote: true);

        var mediaTypes = string.Join(", ", ContentTypes.Select(Literal));
        string?[] arguments =
        [
            Statuses.ToString(),
            Body is null ? null : $"typeof({spell(Body)})",
            Name == Statuses.DefaultName ? null : $"Name = {Literal(Name)}",
            ContentTypes.Length == 0 ? null
            : language >= LanguageVersion.CSharp12 ? $"ContentTypes = [{mediaTypes}]"
            : $"ContentTypes = new[] {{ {mediaTypes} }}",
            FromPipeline ? "FromPipeline = true" : null,
            Description is null ? null : $"Description = {Literal(Description)}",
        ];
        return $"Returns({string.Join(", ", arguments.OfType<string>())})";
    }
}
