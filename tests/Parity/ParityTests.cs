using CsCheck;
using ResultGen.Tests;

namespace ResultGen.Parity;

public class ParityTests
{
    private const int Combinations = 12;

    // JSON comes first, because some differences are measured against it.
    private static readonly string[] CommonAccepts = ["application/json", null, "application/xml"];

    public static TheoryData<string> EachNeighbour => [.. NeighbourTable.All.Select(neighbour => neighbour.Name)];

    public static TheoryData<string> SeededCombinations =>
        [.. Gen.Shuffle(NeighbourTable.All[1..], 6).Take(Combinations).Select(NamesOfCompatible)];

    [Theory]
    [MemberData(nameof(EachNeighbour))]
    [MemberData(nameof(SeededCombinations))]
    public async Task Unions_and_other_endpoints_answer_as_the_framework_does_without_ResultGen(string beside)
    {
        var neighbours = beside.Split(" + ").Select(NeighbourTable.Named).ToArray();

        // A pair of apps serves one request at a time, which leaves the other cores idle.
        var runs = await Task.WhenAll(Enum.GetValues<Adoption>().Select(adoption => Task.Run(() => RunAt(adoption, neighbours))));

        var comparisons = runs.SelectMany(run => run.Comparisons).ToList();
        var failures = comparisons.Select(comparison => comparison.Unexplained()).OfType<string>().ToList();
        Assert.True(
            failures.Count == 0,
            $"Beside {beside}: {failures.Count} of {comparisons.Count} comparisons differ:\n{string.Join('\n', failures)}"
        );
        Assert.Empty(runs.SelectMany(run => run.Leaks));
    }

    [Fact]
    public void The_manual_lists_exactly_the_differences_that_the_comparison_allows()
    {
        var rows = File.ReadLines(Path.Combine(AppContext.BaseDirectory, "differences.md"))
            .Where(line => line.StartsWith("| **", StringComparison.Ordinal));

        var listed = rows.Select(row => row.Split("**")[1]);

        Assert.Equal(Difference.All.Select(difference => difference.Name).Order(), listed.Order());
    }

    private static string NamesOfCompatible(Neighbour[] drawn)
    {
        var compatible = NeighbourTable.All.Intersect(drawn.DistinctBy(neighbour => neighbour.Role ?? neighbour.Name));
        return string.Join(" + ", compatible.Select(neighbour => neighbour.Name));
    }

    private static async Task<(List<Comparison> Comparisons, string[] Leaks)> RunAt(Adoption adoption, Neighbour[] neighbours)
    {
        await using var framework = await ParityApp.StartWithoutResultGen(adoption, neighbours);
        await using var adopted = await ParityApp.StartWithResultGen(adoption, neighbours);
        var comparisons = await CompareAll(framework, adopted, neighbours, adoption);
        return (comparisons, await adopted.StopAndFindLeaks());
    }

    private static async Task<List<Comparison>> CompareAll(
        ParityApp framework,
        ParityApp adopted,
        Neighbour[] neighbours,
        Adoption adoption
    )
    {
        var accepts = CommonAccepts.Union(neighbours.SelectMany(neighbour => neighbour.Accepts)).ToList();
        var comparisons = new List<Comparison>();
        var key = 0;
        foreach (var (host, shape) in Enum.GetValues<HostKind>().SelectMany(host => Enum.GetValues<Shape>().Select(shape => (host, shape))))
        {
            Outcome[] expectedForJson = null;
            foreach (var accept in accepts)
            {
                var expected = await framework.Ask(host, Twin.Framework, shape, accept, ++key);
                expectedForJson ??= expected;
                foreach (var twin in Enum.GetValues<Twin>())
                {
                    var probe = new Probe(neighbours, adoption, host, twin, shape, accept);
                    var actual = await adopted.Ask(host, twin, shape, accept, key);
                    comparisons.AddRange(
                        actual.Select((outcome, turn) => new Comparison(probe, expected[turn], expectedForJson[turn], outcome))
                    );
                }
            }
        }

        return comparisons;
    }
}
