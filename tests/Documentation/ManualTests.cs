using ResultGen.Documentation.Tests.Exchanges;
using ResultGen.Documentation.Tests.Pages;

namespace ResultGen.Documentation.Tests;

public class ManualTests
{
    // Its examples fail on purpose. tests/Analyzers compiles them, and expects the diagnostic of each.
    private const string Diagnostics = "docs/diagnostics.md";

    private static readonly Lazy<string[]> CompiledFiles = new(() =>
        [
            .. Repository
                .Files("samples", "*.cs")
                .Concat(Repository.Files("tests", "*.cs"))
                .Select(file => Example.WithoutIndentation(File.ReadAllText(file))),
        ]
    );

    public static TheoryData<string> Pages => [.. Page.OfManual];

    public static TheoryData<string> PagesWithWorkingExamples => [.. Page.OfManual.Except([Diagnostics]), PackageReadmeTests.Readme];

    [Theory]
    [MemberData(nameof(PagesWithWorkingExamples))]
    public void Every_example_in_the_manual_comes_from_code_that_is_compiled(string page)
    {
        var examples = Example.AllOn(page).Where(example => example.GeneratedIn is null).Select(example => example.Code);

        var strays = examples.Where(example => !CompiledFiles.Value.Any(file => file.Contains(example, StringComparison.Ordinal))).ToList();

        Assert.True(
            strays.Count == 0,
            $"{page} has examples that no .cs file under samples or tests holds:\n\n{string.Join("\n---\n", strays)}"
        );
    }

    [Theory]
    [MemberData(nameof(Pages))]
    public async Task Every_response_in_the_manual_is_what_its_sample_sends(string page)
    {
        var faults = await PageCheck.Run(Page.Read(page));

        Assert.True(faults.Count == 0, $"{page}\n\n{string.Join("\n\n", faults)}");
    }
}
