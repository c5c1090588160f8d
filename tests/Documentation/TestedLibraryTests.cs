using System.Text.RegularExpressions;
using System.Xml.Linq;
using ResultGen.Documentation.Tests.Pages;

namespace ResultGen.Documentation.Tests;

/// <summary>Keeps the table of tested libraries in step with the versions that the tests and the checks restore.</summary>
public partial class TestedLibraryTests
{
    private static readonly Dictionary<string, string[]> Listed = Row()
        .Matches(Page.Read("docs/differences.md"))
        .ToDictionary(row => row.Groups["package"].Value, row => row.Groups["versions"].Value.Split(", "));

    private static readonly CentralPackage[] Central =
    [
        .. XDocument
            .Load(Path.Combine(Repository.Root, "Directory.Packages.props"))
            .Descendants("PackageVersion")
            .Select(CentralPackage.From),
    ];

    private static readonly string[] Checks =
    [
        .. Repository.Files(".ci/checks", "*.sh").Concat(Repository.Files("tests/Clients", "package.json")).Select(File.ReadAllText),
    ];

    public static TheoryData<string> ListedPackages => [.. Listed.Keys];

    [Theory]
    [MemberData(nameof(ListedPackages))]
    public void The_manual_lists_a_library_in_the_versions_that_are_tested(string package)
    {
        var centralVersions = CentralVersionsOf(package);
        var checks = Array.FindAll(Checks, check => check.Contains(package, StringComparison.Ordinal));

        Assert.Empty(centralVersions.Except(Listed[package]));
        Assert.All(Listed[package].Except(centralVersions), version => Assert.Contains(checks, check => Names(check, version)));
    }

    [Fact]
    public void The_manual_lists_every_library_of_the_parity_suite()
    {
        var neighbours = Array.FindAll(Central, package => package.Group == "Neighbours in the parity suite");

        Assert.NotEmpty(neighbours);
        Assert.All(neighbours, neighbour => Assert.Contains(Listed.Keys, neighbour.BelongsTo));
    }

    /// <summary>A row names one package, or else a family such as OpenTelemetry.</summary>
    private static string[] CentralVersionsOf(string name)
    {
        if (Array.Find(Central, package => package.Id == name) is { } exact)
        {
            return [exact.Version];
        }

        return [.. Central.Where(package => package.BelongsTo(name)).Select(package => package.Version)];
    }

    private static bool Names(string check, string version) => Version().Matches(check).Any(match => match.Value == version);

    [GeneratedRegex(@"^\| `(?<package>[^`]+)` \| (?<versions>\d[^|]*) \|", RegexOptions.Multiline)]
    private static partial Regex Row();

    [GeneratedRegex(@"\d+(\.\d+)+")]
    private static partial Regex Version();

    private sealed record CentralPackage(string Id, string Version, string? Group)
    {
        public static CentralPackage From(XElement entry) =>
            new((string)entry.Attribute("Include")!, (string)entry.Attribute("Version")!, (string?)entry.Parent!.Attribute("Label"));

        public bool BelongsTo(string family) => Id == family || Id.StartsWith(family + ".", StringComparison.Ordinal);
    }
}
