using System.Text.RegularExpressions;

namespace ResultGen.Migration.Tests;

public sealed partial class OrderTests
{
    private const string Api = """
        using Microsoft.AspNetCore.Builder;
        using Microsoft.AspNetCore.Http;
        using Microsoft.AspNetCore.Mvc;

        namespace Shop;

        [ApiController]
        public class CupsController : ControllerBase
        {
            public IActionResult Get(int id) => id > 0 ? Ok(id) : Forbid();

            [ProducesResponseType(409)]
            public IActionResult Other(int id) => id > 0 ? StatusCode(id) : Find(id);

            public IActionResult Create(int id) => id > 0 ? CreatedAtAction(nameof(Other), new { id }, id) : Forbid();

            public IActionResult Latest() => Find(1);

            private IActionResult Find(int id) => id > 0 ? Ok("cup") : NotFound();
        }

        public static class Plates
        {
            public static void Map(WebApplication app)
            {
                app.MapGet("/plates", Get);
                app.MapPut("/plates", () => Results.Forbid());
                app.MapDelete("/plates", (int id) => id > 0 ? Results.NoContent() : Results.Forbid());
            }

            public static IResult Get() => Results.Ok(1);
        }

        """;

    private const string Tests = """
        using Microsoft.AspNetCore.Mvc;
        using Xunit;

        public class CupsTests
        {
            public void Work(Shop.CupsController cups)
            {
                Assert.IsType<ForbidResult>(cups.Get(0));
                Assert.Equal("Other", ((CreatedAtActionResult)cups.Create(1)).ActionName);
                Assert.IsType<OkObjectResult>(cups.Latest());
            }
        }
        """;

    private static readonly Lazy<Task<string>> AllAtOnce = new(async () =>
    {
        using var solution = Solution();
        await solution.FixAllAsync();
        Assert.Empty(await solution.SuggestionsAsync());
        Assert.Empty(await solution.SuggestionsAsync("RG0101"));
        return await WithNumberedUnionsAsync(solution);
    });

    [Theory]
    [InlineData(1)]
    [InlineData(2)]
    [InlineData(3)]
    public async Task Converting_one_action_at_a_time_in_any_order_ends_as_converting_all_at_once(int seed)
    {
        var random = new Random(seed);
        using var solution = Solution();

        while (await solution.SuggestionsAsync() is [_, ..] left)
        {
            await solution.ApplyAsync(await solution.OfferAsync(left[random.Next(left.Count)]));
        }

        Assert.Equal(await AllAtOnce.Value, await WithNumberedUnionsAsync(solution));
    }

    private static TestSolution Solution() =>
        new(new(Api) { HasPrelude = false, Properties = ["EnableRequestDelegateGenerator=true"] }, UnitTestRewritingTests.TestsOf(Tests));

    private static async Task<string> WithNumberedUnionsAsync(TestSolution solution)
    {
        var source = (await solution.SourcesAsync())[0] + (await solution.SourcesAsync(project: 1))[0];
        var unions = ResultName()
            .Matches(source)
            .Select(match => match.Value)
            .Distinct()
            .Where(name => !(Api + Tests).Contains(name))
            .ToList();
        return ResultName().Replace(source, match => unions.Contains(match.Value) ? $"Union{unions.IndexOf(match.Value)}" : match.Value);
    }

    [GeneratedRegex(@"\w+Result\d*\b")]
    private static partial Regex ResultName();
}
