using System.Text.RegularExpressions;
using ResultGen.Documentation.Tests.Pages;

namespace ResultGen.Documentation.Tests;

/// <summary>Finds the options in the PublicAPI files and the build files, and looks for each in the tables of docs/options.md.</summary>
public partial class OptionsTests
{
    private static readonly string[] Documented =
    [
        .. Block
            .Split(Page.Read("docs/options.md"))
            .Where(block => block.Text.StartsWith("| `", StringComparison.Ordinal))
            .SelectMany(row => row.Text.Split('|')[1].Split(','))
            .Select(name => name.Trim(' ', '`').Split('.')[^1]),
    ];

    private static IEnumerable<string> PublicApi => Repository.Files("src", "PublicAPI.*.txt").SelectMany(File.ReadLines);

    [Fact]
    public void The_page_lists_exactly_the_options_that_exist()
    {
        var members = PublicApi.SelectMany(line => Names(OptionsMember(), line));
        var parameters = PublicApi.Where(line => SetUpMethod().IsMatch(line)).SelectMany(line => Names(Parameter(), line));
        var properties = Repository.Files("src", "*.props").SelectMany(file => Names(BuildProperty(), File.ReadAllText(file)));

        // These lead to options, or end a call. They are not options themselves.
        var options = members.Concat(parameters).Concat(properties).Except(["Errors", "configure", "cancellationToken"]);

        Assert.Equal(options.Order(StringComparer.Ordinal), Documented.Order(StringComparer.Ordinal));
    }

    private static IEnumerable<string> Names(Regex pattern, string text) =>
        pattern.Matches(text).SelectMany(match => match.Groups["name"].Value.Split(';'));

    /// <summary>A property or a method of a class of options, but not its constructor.</summary>
    [GeneratedRegex(@"^ResultGen\.(\w+\.)*(?<class>\w+Options)\.(?!\k<class>\()(?<name>\w+)")]
    private static partial Regex OptionsMember();

    [GeneratedRegex(@"\.(AddResultGen|UseResultGen\w*|ReadResultAsync<\w+>)\(")]
    private static partial Regex SetUpMethod();

    /// <summary>Any parameter after the first.</summary>
    [GeneratedRegex(@", \S+ (?<name>\w+)(?=[,)]| =)")]
    private static partial Regex Parameter();

    /// <summary>A property that the analyzers read, or one of ResultGen's own that has a default.</summary>
    [GeneratedRegex(
        """
            <CompilerVisibleProperty Include="(?<name>[^"]+)"|<(?<name>ResultGen\w+) Condition=
            """
    )]
    private static partial Regex BuildProperty();
}
