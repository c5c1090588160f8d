using System.Globalization;
using Microsoft.CodeAnalysis.Text;

namespace ResultGen.Generator.Diagnostics;

/// <summary>What a message tells the user to write, and the same as edits, which the diagnostic carries to its fix.</summary>
/// <param name="Text">A sentence without its full stop, for the message and for the title of the fix.</param>
/// <param name="Edits">Edits to the diagnostic's file, in the order of the text. There are none if no fix is safe.</param>
internal sealed record Advice(string Text, IReadOnlyList<TextChange> Edits)
{
    private const string TitleKey = "Title";

    public static TextChange Insert(int position, string text) => new(new(position, 0), text);

    /// <summary>The title of the fix, or null if the diagnostic carries no edits.</summary>
    public static string? TitleOf(Diagnostic diagnostic) =>
        diagnostic.AdditionalLocations.Count == 0 ? null : diagnostic.Properties.GetValueOrDefault(TitleKey);

    public static IEnumerable<(Location Location, string Text)> EditsOf(Diagnostic diagnostic) =>
        diagnostic.AdditionalLocations.Select((location, index) => (location, diagnostic.Properties[EditKey(index)]!));

    /// <summary>A diagnostic whose message ends with this advice, after the other arguments.</summary>
    public Diagnostic ToDiagnostic(DiagnosticDescriptor descriptor, SyntaxNode at, params object[] arguments)
    {
        var properties = ImmutableDictionary<string, string?>.Empty.Add(TitleKey, Text);
        for (var index = 0; index < Edits.Count; index++)
        {
            properties = properties.Add(EditKey(index), Edits[index].NewText);
        }

        var locations = Edits.Select(edit => at.SyntaxTree.GetLocation(edit.Span));
        return Diagnostic.Create(descriptor, at.GetLocation(), locations, properties, [.. arguments, Text]);
    }

    private static string EditKey(int index) => index.ToString(CultureInfo.InvariantCulture);
}
