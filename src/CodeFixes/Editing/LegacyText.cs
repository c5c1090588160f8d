using System.Diagnostics.CodeAnalysis;
using System.Globalization;
using System.Text;
using Microsoft.CodeAnalysis.Text;

namespace ResultGen.CodeFixes.Editing;

/// <summary>
/// Saves a file in a legacy code page from <c>dotnet format</c>, which reads it as UTF-8 and would write U+FFFD for every accent. The
/// file is read again as Windows-1252, which gives each byte back as it was, so the real code page need not be known.
/// </summary>
internal static class LegacyText
{
    private const char Replacement = '\uFFFD';
    private const char LastAscii = '\u007F';

    private static readonly Encoding Windows1252 = CodePagesEncodingProvider.Instance.GetEncoding(1252)!;

    /// <summary>The solution with the true text of each such file, in some projects and in those that reference them.</summary>
    public static async Task<Solution> RecoverAsync(Solution solution, List<Project> projects, CancellationToken cancellation)
    {
        var recovered = solution;
        var reached = projects.SelectMany(project => ProjectsAround.Callers(project).Append(project.Id)).Distinct();
        foreach (var document in reached.SelectMany(id => solution.GetProject(id)!.Documents))
        {
            var text = await document.GetTextAsync(cancellation).ConfigureAwait(false);
            if (HasLostCharacters(text) && ReadAgain(document.FilePath, text) is { } whole)
            {
                recovered = recovered.WithDocumentText(document.Id, whole);
            }
        }

        return recovered;
    }

    /// <summary>Where a location is in its file's recovered text. The two texts have the same ASCII characters.</summary>
    public static TextSpan SpanOf(Location location, SyntaxTree recovered)
    {
        var (before, after) = (location.SourceTree!.GetText(), recovered.GetText());
        var span = location.SourceSpan;
        return before.Length == after.Length ? span : TextSpan.FromBounds(Move(span.Start, before, after), Move(span.End, before, after));
    }

    /// <summary>Escapes what a file's code page lacks. New text has such characters only in names and strings, where C# allows that.</summary>
    public static TextChange Encodable(TextChange change, SourceText file)
    {
        if (file.Encoding is not { IsSingleByte: true } encoding)
        {
            return change;
        }

        string Write(char character) =>
            encoding.GetChars(encoding.GetBytes([character])) is [var kept] && kept == character
                ? character.ToString()
                : "\\u" + ((int)character).ToString("X4", CultureInfo.InvariantCulture);

        return new(change.Span, string.Concat(change.NewText!.Select(Write)));
    }

    private static bool HasLostCharacters(SourceText text) =>
        Enumerable.Range(0, text.Length).Any(position => text[position] == Replacement);

    [SuppressMessage(
        "MicrosoftCodeAnalysisCorrectness",
        "RS1035",
        Justification = "The workspace has lost the bytes, and a fix never runs in the compiler."
    )]
    private static SourceText? ReadAgain(string? path, SourceText loaded)
    {
        if (!File.Exists(path))
        {
            return null;
        }

        // An editor may hold unsaved changes, and a UTF-8 file may have a U+FFFD of its own.
        var bytes = File.ReadAllBytes(path);
        var asUtf8 = Encoding.UTF8.GetString(bytes);
        var isMisread = asUtf8 == loaded.ToString() && !Encoding.UTF8.GetBytes(asUtf8).SequenceEqual(bytes);
        return isMisread ? SourceText.From(Windows1252.GetString(bytes), Windows1252, loaded.ChecksumAlgorithm) : null;
    }

    private static int Move(int position, SourceText before, SourceText after)
    {
        var asciiBefore = Enumerable.Range(0, position).Count(index => before[index] <= LastAscii);
        var asciiPositions = Enumerable.Range(0, after.Length).Where(index => after[index] <= LastAscii).Append(after.Length);
        var followsAscii = position > 0 && before[position - 1] <= LastAscii;
        return followsAscii ? asciiPositions.ElementAt(asciiBefore - 1) + 1 : asciiPositions.ElementAt(asciiBefore);
    }
}
