using System.Diagnostics;
using System.Text.RegularExpressions;

namespace ResultGen.Benchmarks.Builds;

/// <summary>Times real rebuilds of generated projects, with a warm compiler server, taking turns.</summary>
internal static partial class BuildCost
{
    public static async Task<int> Measure()
    {
        var folder = Directory.CreateTempSubdirectory();
        try
        {
            var peer = await GeneratedProject.Create(
                folder,
                "TypedResults1000",
                usesResultGen: false,
                ActionSources.WithTypedResults(1_000)
            );
            var ours = await GeneratedProject.Create(folder, "ResultGen1000", usesResultGen: true, ActionSources.WithResultGen(1_000));
            var small = await GeneratedProject.Create(folder, "ResultGen500", usesResultGen: true, ActionSources.WithResultGen(500));
            var large = await GeneratedProject.Create(folder, "ResultGen5000", usesResultGen: true, ActionSources.WithResultGen(5_000));

            // The large builds come first, because the compiler server keeps getting faster for a minute or two.
            await Compare("5,000 actions, against 500", large, small, rounds: 3);
            await Compare("1,000 actions, against Results<>", ours, peer, rounds: 5);

            Console.WriteLine("Seconds in ResultGen's analyzers and generator at 1,000 actions, summed over threads:");
            foreach (
                var line in ResultGenTiming()
                    .Matches(await Rebuild(ours, "-p:ReportAnalyzer=true", "-v:detailed"))
                    .Select(match => match.Value)
                    .Distinct()
            )
            {
                Console.WriteLine("  " + line);
            }

            return 0;
        }
        finally
        {
            folder.Delete(recursive: true);
        }
    }

    private static async Task Compare(string title, string project, string baseline, int rounds)
    {
        var seconds = new List<(double Project, double Baseline)>();
        for (var round = 0; round < rounds; round++)
        {
            seconds.Add((await TimeRebuild(project), await TimeRebuild(baseline)));
        }

        var (measured, reference) = (seconds.Select(pair => pair.Project).Median(), seconds.Select(pair => pair.Baseline).Median());
        Console.WriteLine($"{title}: {measured:F2} s against {reference:F2} s, {measured / reference:F2}x");
    }

    private static async Task<double> TimeRebuild(string project)
    {
        var clock = Stopwatch.StartNew();
        await Rebuild(project);
        return clock.Elapsed.TotalSeconds;
    }

    // ResultGen itself is not rebuilt, just as a package would not be.
    private static Task<string> Rebuild(string project, params string[] options) =>
        Shell.Run("dotnet", ["build", project, "-c", "Release", "--no-restore", "--no-incremental", "--no-dependencies", .. options]);

    [GeneratedRegex(@"<?[\d.]+ +<?\d+ +ResultGen\.[\w.]+")]
    private static partial Regex ResultGenTiming();
}
