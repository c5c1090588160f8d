namespace ResultGen.Migration.Tests;

/// <summary>Converts the API in the folder Tested together with its tests, which run on the real libraries of assertions.</summary>
public sealed class UnitTestRewritingTests
{
    private static readonly MetadataReference[] Libraries =
    [
        .. new[]
        {
            typeof(Assert),
            typeof(FactAttribute),
            typeof(FluentAssertions.AssertionExtensions),
            typeof(Shouldly.Should),
            typeof(NUnit.Framework.Assert),
            typeof(Microsoft.VisualStudio.TestTools.UnitTesting.Assert),
        }.Select(type => MetadataReference.CreateFromFile(type.Assembly.Location)),
    ];

    private static readonly TestProject Api = new(Migrating.Read("Tested/Api")) { Name = "Api", HasPrelude = false };

    private static readonly TestProject Tests = TestsOf([.. Migrating.FilesIn("Tested").Except(["Tested/Api"]).Select(Migrating.Read)]);

    private static readonly Lazy<Task<(TestProject Api, TestProject Tests)>> Converted = new(async () =>
    {
        using var solution = new TestSolution(Api, Tests);
        await solution.FixAllAsync();
        Assert.Empty(await Task.WhenAll((await solution.SuggestionsAsync()).Select(async left => (await solution.OfferAsync(left)).Title)));
        return (Api with { Sources = await solution.SourcesAsync() }, Tests with { Sources = await solution.SourcesAsync(project: 1) });
    });

    [Fact]
    public async Task Rewritten_tests_pass_and_still_catch_each_fault_that_they_caught()
    {
        var (api, tests) = await Converted.Value;

        var before = await RunAsync(Api, Tests);
        var after = await RunAsync(api, tests);

        Assert.DoesNotContain(before, run => run.EndsWith(" 0 failed", StringComparison.Ordinal));
        Assert.Contains("WithXunit.Body 1 failed", before);
        Assert.Empty(after.Except(before));
    }

    [Theory]
    [InlineData("var ok = Assert.IsType<CupsGetResult.OkCase>(await Cups.Get(1));")]
    [InlineData("Assert.Equal(1, Assert.IsType<Cup>(ok.Body).Id);")]
    [InlineData("CupsGetResult result = await Cups.Get(2);")]
    [InlineData("Assert.True(await Cups.Get(3) is CupsGetResult.BadRequestCase or CupsGetResult.BadRequestSerializableErrorCase);")]
    [InlineData("var result = await Cups.Get(4) as CupsGetResult.ServiceUnavailableCase;")]
    [InlineData("Assert.Equal(1, ((FindResult.OkCase)result).Body!.Id);")]
    [InlineData("Assert.Equal(\"Get\", created.Headers.LocationRoute!.Name);")]
    [InlineData(".And.BeOfType<Shop.Api.CupsGetResult.OkCase>().Subject;")]
    [InlineData("ok.Body.Should().BeEquivalentTo(new List<Shop.Api.Cup> { new(1) });")]
    [InlineData("((object)ok.Body).Should().NotBe(1);")]
    [InlineData("ShouldBeOfType<CupsGetResult.OkCase>();")]
    [InlineData("var cup = ((CupsGetResult.OkCase)result).Body;")]
    public async Task A_rewritten_test_names_the_case_and_reads_its_body(string expected) =>
        Assert.Contains(expected, string.Concat((await Converted.Value).Tests.Sources));

    [Theory]
    [InlineData("Check(api.Get(1));")]
    [InlineData("Func<int, IActionResult> get = api.Get;")]
    [InlineData("var result = api.Get(1); result = new OkResult();")]
    [InlineData("Assert.Empty(((OkObjectResult)api.Get(1)).Formatters);")]
    [InlineData("Assert.Null(((OkObjectResult)api.Get(1)).Value);")]
    [InlineData("Assert.NotNull(((ObjectResult)api.Get(1)).Value);")]
    [InlineData("Assert.IsType<NotFoundResult>(api.Get(0));")]
    [InlineData("Assert.IsType<ViewResult>(api.Get(0));")]
    public async Task An_action_is_left_and_the_use_is_named_if_a_test_cannot_be_rewritten_to_assert_as_much(string use)
    {
        const string Action =
            "public IActionResult Get(int n) => n == 0 ? NotFound() : n == 1 ? Ok(new Item()) : Problem(\"No.\", statusCode: 404);";
        var test = $$"""
            using System; using Microsoft.AspNetCore.Mvc; using Xunit;
            public class ApiTests { static void Check(IActionResult result) { } public void Works(ApiController api) { Assert.IsType<OkObjectResult>(api.Get(1));
            {{use}} } }
            """;
        using var solution = new TestSolution(new(Migrating.Controller(Action)), TestsOf(test));

        var offered = await solution.OfferAsync(Assert.Single(await solution.SuggestionsAsync()));

        Assert.Equal(
            "Convert anyway, although the test ApiTests.Works in Tests uses its result in a way that cannot be rewritten, on line 3 of Source0.cs",
            offered.Title
        );
    }

    [Fact]
    public async Task A_test_in_the_project_of_its_action_is_rewritten_too()
    {
        var project = new TestProject(
            Migrating.Controller("public IActionResult Get() => Ok();"),
            "public class ApiTests { [Xunit.Fact] public void Works() => Xunit.Assert.NotNull(new ApiController().Get() as OkResult); }"
        )
        {
            ExtraReferences = Libraries,
        };

        Assert.Contains("Get() as GetResult.OkCase", (await Migrating.ConvertAsync(project))[1]);
    }

    internal static TestProject TestsOf(params string[] sources) =>
        new(sources)
        {
            Name = "Tests",
            HasPrelude = false,
            ExtraReferences = Libraries,
        };

    private static async Task<string[]> RunAsync(TestProject api, TestProject tests)
    {
        var library = await api.Build().CleanAsync();
        var build = await (tests with { ExtraReferences = [.. Libraries, library.AsReference()] }).Build().CleanAsync();
        return build.Run(library).Split('\n');
    }
}
