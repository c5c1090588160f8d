using System.Globalization;
using System.Text.RegularExpressions;

namespace ResultGen.Analyzers.Tests;

/// <summary>Checks source in which <c>{|RG0001:code|}</c> marks each diagnostic that ResultGen must report.</summary>
internal static partial class Markup
{
    public static string Controller(string members, string attributes = "") =>
        $"{attributes} public class Api : ControllerBase {{ bool b = true; int n = 1; {members} }}";

    public static Task<List<string>> CheckAsync(string source, params string[] suggestions) =>
        CheckAsync(new TestProject(source), suggestions);

    /// <summary>
    /// Also asserts that generated code is faultless and that there is no declaration error, after which the
    /// command-line compiler would run no analyzer. Suggestions are left out unless their ids are given.
    /// </summary>
    /// <returns>The messages.</returns>
    public static async Task<List<string>> CheckAsync(TestProject project, params string[] suggestions)
    {
        var expected = project
            .Sources.SelectMany(source => Mark().Matches(source))
            .Select(mark => $"{mark.Groups[1]}: {mark.Groups[2]}")
            .ToList();
        var build = (project with { Sources = [.. project.Sources.Select(source => Mark().Replace(source, "$2"))] }).Build();
        var all = await build.DiagnosticsAsync();
        var ours = all.FindAll(diagnostic =>
            diagnostic.Id.StartsWith("RG", StringComparison.Ordinal)
            && (diagnostic.Severity > DiagnosticSeverity.Info || suggestions.Contains(diagnostic.Id))
        );

        Assert.DoesNotContain(all, build.IsGenerated);
        Assert.DoesNotContain(build.Output.GetDeclarationDiagnostics(), diagnostic => diagnostic.Severity == DiagnosticSeverity.Error);
        Assert.Equal(
            expected,
            ours.Select(diagnostic =>
                $"{diagnostic.Id}: {diagnostic.Location.SourceTree.GetText().ToString(diagnostic.Location.SourceSpan)}"
            )
        );
        if (expected.Count == 0)
        {
            Assert.DoesNotContain(all, diagnostic => diagnostic.Severity == DiagnosticSeverity.Error);
        }

        return ours.ConvertAll(diagnostic => diagnostic.GetMessage(CultureInfo.InvariantCulture));
    }

    [GeneratedRegex(@"\{\|(RG\d{4}):(.*?)\|\}", RegexOptions.Singleline)]
    private static partial Regex Mark();
}
