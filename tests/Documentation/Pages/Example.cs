using System.Text.RegularExpressions;

namespace ResultGen.Documentation.Tests.Pages;

/// <summary>A block of C# on a page.</summary>
/// <param name="Code">Its lines, without indentation or blank lines.</param>
/// <param name="GeneratedIn">The sample that a <c>&lt;!-- generated: Name --&gt;</c> before it names, if it shows generated code.</param>
internal sealed partial record Example(string Code, string? GeneratedIn)
{
    public static IEnumerable<Example> AllOn(string page)
    {
        var previous = "";
        foreach (var block in Block.Split(Page.Read(page)))
        {
            if (block.Language == "csharp")
            {
                var marker = GeneratedMarker().Match(previous);
                yield return new Example(WithoutIndentation(block.Text), marker.Success ? marker.Groups["sample"].Value : null);
            }

            previous = block.Text;
        }
    }

    public static string WithoutIndentation(string code) =>
        string.Join('\n', code.Split('\n', StringSplitOptions.TrimEntries | StringSplitOptions.RemoveEmptyEntries));

    [GeneratedRegex(@"^<!-- generated: (?<sample>\S+) -->$")]
    private static partial Regex GeneratedMarker();
}
