namespace ResultGen.Documentation.Tests.Pages;

/// <summary>A fenced block of code or, where the language is null, one line of prose.</summary>
internal sealed record Block(int Line, string? Language, string Text)
{
    private const string Fence = "```";

    /// <summary>Splits Markdown into its blocks, without the blank lines between them.</summary>
    public static IEnumerable<Block> Split(string markdown)
    {
        var lines = markdown.ReplaceLineEndings("\n").Split('\n');
        for (var index = 0; index < lines.Length; index++)
        {
            var line = lines[index].Trim();
            if (line.StartsWith(Fence, StringComparison.Ordinal))
            {
                var indentation = lines[index].IndexOf('`');
                var code = lines[(index + 1)..].TakeWhile(next => next.Trim() != Fence).ToList();
                var text = string.Join('\n', code.Select(next => next[Math.Min(indentation, next.Length)..]));
                yield return new Block(index + 1, line[Fence.Length..].Trim().ToLowerInvariant(), text);
                index += code.Count + 1;
            }
            else if (line.Length > 0)
            {
                yield return new Block(index + 1, Language: null, line);
            }
        }
    }
}
