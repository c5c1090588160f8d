namespace ResultGen.Migration.Tests;

/// <summary>An API, and a second project that references it.</summary>
public sealed class SolutionTests
{
    private const string Usings = "using Microsoft.AspNetCore.Builder; using Microsoft.AspNetCore.Mvc;\n";
    private const string Api =
        "public class Api : ControllerBase { public IActionResult Used() => Ok(); public IActionResult Other() => NotFound(); }";
    private const string Caller = "public class Monitor { public bool IsUp() => new Api().Used() is OkResult; }";

    [Fact]
    public async Task Fix_All_leaves_an_action_that_another_project_calls_outside_a_test()
    {
        using var solution = Solution(Caller);

        await solution.FixAllAsync();

        var converted = Assert.Single(await solution.SourcesAsync());
        Assert.Contains("public IActionResult Used() => Ok();", converted);
        Assert.Contains("public OtherResult Other() => OtherResult.NotFound();", converted);
    }

    [Fact]
    public async Task The_single_fix_names_the_caller_and_offers_to_go_ahead()
    {
        using var solution = Solution(Caller);

        var offered = await solution.OfferAsync((await solution.SuggestionsAsync())[0]);
        await solution.ApplyAsync(offered);

        Assert.Equal("Convert anyway, although Monitor.IsUp in Second depends on its return type", offered.Title);
        Assert.Contains("public UsedResult Used()", Assert.Single(await solution.SourcesAsync()));
    }

    [Fact]
    public async Task The_settings_and_the_names_of_a_referencing_project_count_in_a_conversion()
    {
        using var solution = Solution("public class OtherResult { public void Use(WebApplication app) => app.UseStatusCodePages(); }");

        await solution.FixAllAsync();

        Assert.Contains(
            "public ApiOtherResult Other() => ApiOtherResult.NotFound(NotFound());",
            Assert.Single(await solution.SourcesAsync())
        );
    }

    private static TestSolution Solution(string second) =>
        new(new(Usings + Api) { Name = "First", HasPrelude = false }, new(Usings + second) { Name = "Second", HasPrelude = false });
}
