using AwesomeAssertions;
using Shouldly;

namespace ResultGen.AspNetCore.Tests.Everyday;

public sealed record Cup(int Id);

public sealed class StockProblem : ProblemDetails
{
    public int Available { get; set; }
}

[Returns(200, typeof(List<Cup>))]
[Returns(201, typeof(Cup))]
[Returns(202, typeof(Cup))]
[Returns(203, typeof(IEnumerable<Cup>))]
[Returns(400, typeof(ValidationProblemDetails))]
[Returns(404, typeof(ProblemDetails))]
[Returns(409, typeof(StockProblem))]
[Returns(StatusRange.ServerError)]
public partial class CupResult : IResultUnion;

public class EqualityTests
{
    /// <summary>Each makes a new result that equals its own others, and none of the rest.</summary>
    private static readonly Func<CupResult>[] Distinct =
    [
        () => CupResult.Created(new(1)),
        () => CupResult.Created(new(2)),
        () => CupResult.Accepted(new(1)),
        () => CupResult.Created(new(1)).WithLocation("/cups/1"),
        () => CupResult.Created(new(1)).WithLocation("/cups/2"),
        () => CupResult.Created(new(1)).WithLocation("GetCup", new { id = 1 }),
        () => CupResult.Created(new(1)).WithLocation("GetCup", new { id = 2 }),
        () => CupResult.Created(new(1)).WithLocation("GetMug", new { id = 1 }),
        () => CupResult.Created(new(1)).WithCookie("a", "1"),
        () => CupResult.Created(new(1)).WithCookie("a", "2"),
        () => CupResult.Ok([new(1)]),
        () => CupResult.Ok([new(2)]),
        () => CupResult.Ok([new(1), new(2)]),
        () => CupResult.NotFound(),
        () => CupResult.NotFound("No cup."),
        () => CupResult.NotFound(new ProblemDetails { Status = 404, Extensions = { ["ids"] = new List<int> { 1 } } }),
        () => CupResult.NotFound(new ProblemDetails { Status = 404, Extensions = { ["ids"] = new List<int> { 2 } } }),
        () => CupResult.BadRequest(new Dictionary<string, string[]> { ["name"] = ["Too short."] }),
        () => CupResult.BadRequest(new Dictionary<string, string[]> { ["name"] = ["Too long."] }),
        () => CupResult.Conflict(new StockProblem { Available = 1 }),
        () => CupResult.Conflict(new StockProblem { Available = 2 }),
        () => CupResult.ServerError(500),
        () => CupResult.ServerError(503),
    ];

    private static readonly Dictionary<string, Action<CupResult, CupResult>> Assertions = new()
    {
        ["xunit"] = (expected, actual) => Assert.Equal(expected, actual),
        ["xunit, as objects"] = (expected, actual) => Assert.Equal<object>(expected, actual),
        ["Shouldly"] = (expected, actual) => actual.ShouldBe(expected),
        ["Shouldly, by members"] = (expected, actual) => actual.ShouldBeEquivalentTo(expected),
        ["AwesomeAssertions"] = (expected, actual) => actual.Should().Be(expected),
        ["AwesomeAssertions, by members"] = (expected, actual) => actual.Should().BeEquivalentTo(expected),
    };

    public static TheoryData<string> Libraries => [.. Assertions.Keys];

    [Theory]
    [MemberData(nameof(Libraries))]
    public void An_assertion_library_finds_results_equal_only_if_case_status_headers_and_body_are(string library)
    {
        foreach (var expected in Distinct)
        {
            foreach (var actual in Distinct)
            {
                // It takes the entries of any dictionary for values, and so compares the arrays in them by reference.
                if (
                    library == "Shouldly, by members"
                    && expected == actual
                    && expected() is IValueHttpResult { Value: ValidationProblemDetails or ProblemDetails { Extensions.Count: > 0 } }
                )
                {
                    continue;
                }

                var failure = Record.Exception(() => Assertions[library](expected(), actual()));

                Assert.True(expected == actual == (failure is null), $"{expected()} against {actual()}: {failure}");
            }
        }
    }

    [Fact]
    public void Equal_results_have_one_hash_and_unequal_ones_read_differently()
    {
        var twice = Distinct.Concat(Distinct).Select(make => make()).ToList();

        Assert.Equal(Distinct.Length, twice.ToHashSet().Count);
        Assert.Equal(Distinct.Length, twice.Select(result => result.ToString()).Distinct().Count());
    }

    [Fact]
    public void Headers_compare_whatever_their_order_and_case_but_the_lines_of_one_header_keep_theirs()
    {
        var cup = CupResult.Created(new(1));

        Assert.Equal(cup.WithETag("a").WithHeader("X-A", 1), cup.WithHeader("x-a", "1").WithETag("a"));
        Assert.NotEqual(cup.WithCookie("a", "1").WithCookie("a", "2"), cup.WithCookie("a", "2").WithCookie("a", "1"));
    }

    [Fact]
    public void A_lazy_sequence_is_not_read_to_compare_or_show_it()
    {
        static IEnumerable<Cup> Lazy() => Enumerable.Range(0, 1).Select<int, Cup>(_ => throw new InvalidOperationException("It was read."));
        var result = CupResult.NonAuthoritativeInformation(Lazy());

        Assert.False(result.Equals(CupResult.NonAuthoritativeInformation(Lazy())));
        Assert.StartsWith("CupResult.NonAuthoritativeInformation (203)", result.ToString());
    }

    [Fact]
    public void A_problem_shows_its_members() =>
        Assert.Equal(
            "CupResult.BadRequest (400) { Body = ValidationProblemDetails { Title = One or more validation errors occurred., Status = 400, Errors = [name = [Too short.]] } }",
            CupResult.BadRequest(new Dictionary<string, string[]> { ["name"] = ["Too short."] }).ToString()
        );
}
