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
}
