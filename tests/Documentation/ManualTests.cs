using System.Text.RegularExpressions;

namespace ResultGen.Documentation.Tests;

public partial class ManualTests
{
    private static readonly Lazy<string[]> CompiledFiles = new(() =>
        [
            .. Repository
                .Files("samples", "*.cs")
                .Concat(Repository.Files("tests", "*.cs"))
                .Select(file => WithoutIndentation(File.ReadAllText(file))),
        ]
    );

    public static TheoryData<string> Pages =>
        ["README.md", .. Repository.Files("docs", "*.md").Select(file => Path.GetRelativePath(Repository.Root, file))];

    [Theory]
    [MemberData(nameof(Pages))]
    public void Every_example_in_the_manual_comes_from_code_that_is_compiled(string page)
    {
        var examples = Example().Matches(Read(page)).Select(match => WithoutIndentation(match.Groups[1].Value));

        var strays = examples.Where(example => !CompiledFiles.Value.Any(file => file.Contains(example, StringComparison.Ordinal))).ToList();

        Assert.True(
            strays.Count == 0,
            $"{page} has examples that no .cs file under samples or tests holds:\n\n{string.Join("\n---\n", strays)}"
        );
    }

    [Theory]
    [MemberData(nameof(Pages))]
    public void Every_link_from_the_manual_into_the_repository_leads_somewhere(string page)
    {
        var folder = Path.GetDirectoryName(Path.Combine(Repository.Root, page));

        var targets = LocalLink().Matches(Example().Replace(Read(page), "")).Select(match => Path.Combine(folder, match.Groups[1].Value));

        Assert.DoesNotContain(targets, target => !Path.Exists(target));
    }

    private static string Read(string page) => File.ReadAllText(Path.Combine(Repository.Root, page));

    private static string WithoutIndentation(string code) =>
        string.Join('\n', code.Split('\n', StringSplitOptions.TrimEntries | StringSplitOptions.RemoveEmptyEntries));

    [GeneratedRegex(@"```csharp\n(.*?)```", RegexOptions.Singleline)]
    private static partial Regex Example();

    [GeneratedRegex(@"\]\((?!https?:)([^)#]+)[^)]*\)")]
    private static partial Regex LocalLink();
}
