using System.Text.RegularExpressions;
using ResultGen.Documentation.Tests.Pages;

namespace ResultGen.Documentation.Tests;

public partial class LinkTests
{
    public static TheoryData<string> Pages => [.. Page.All];

    [Theory]
    [MemberData(nameof(Pages))]
    public void Every_link_into_the_repository_leads_to_a_file(string page)
    {
        var broken = LinksOf(page).Where(link => !Path.Exists(link.File)).Select(link => link.Text).ToList();

        Assert.True(broken.Count == 0, $"{page} links to files that do not exist: {string.Join(", ", broken)}");
    }

    [Theory]
    [MemberData(nameof(Pages))]
    public void Every_link_to_a_section_leads_to_a_heading(string page)
    {
        var toSections = LinksOf(page).Where(link => link.Anchor.Length > 0 && Path.GetExtension(link.File) == ".md");

        var broken = toSections
            .Where(link => !AnchorsOf(File.ReadAllText(link.File)).Contains(link.Anchor))
            .Select(link => link.Text)
            .ToList();

        Assert.True(broken.Count == 0, $"{page} links to headings that do not exist: {string.Join(", ", broken)}");
    }

    [Fact]
    public void A_heading_has_the_anchor_that_GitHub_gives_it() =>
        Assert.Equal(
            ["mvcs-filters", "rg0019-produces-and-if-match", "mvcs-filters-1"],
            AnchorsOf("# MVC's filters\n## RG0019: `[Produces]` and If-Match\n```sh\n# A comment\n```\n### MVC's filters")
        );

    private static IEnumerable<string> AnchorsOf(string markdown)
    {
        var earlier = new List<string>();
        foreach (var heading in ProseOf(markdown).Where(line => line.StartsWith('#')))
        {
            var anchor = Punctuation().Replace(heading.TrimStart('#', ' '), "").Replace(' ', '-').ToLowerInvariant();
            var repeats = earlier.Count(other => other == anchor);
            earlier.Add(anchor);
            yield return repeats == 0 ? anchor : $"{anchor}-{repeats}";
        }
    }

    private static IEnumerable<(string Text, string File, string Anchor)> LinksOf(string page)
    {
        var file = Path.Combine(Repository.Root, page);
        foreach (var link in ProseOf(Page.Read(page)).SelectMany(line => LocalLink().Matches(line)))
        {
            var path = link.Groups["path"].Value;
            var target = path.Length == 0 ? file : Path.Combine(Path.GetDirectoryName(file), path);
            yield return (link.Groups["target"].Value, target, link.Groups["anchor"].Value);
        }
    }

    private static IEnumerable<string> ProseOf(string markdown) =>
        Block.Split(markdown).Where(block => block.Language is null).Select(block => block.Text);

    [GeneratedRegex(@"\]\((?!https?:)(?<target>(?<path>[^)#]*)#?(?<anchor>[^)]*))\)")]
    private static partial Regex LocalLink();

    [GeneratedRegex(@"[^\w -]")]
    private static partial Regex Punctuation();
}
