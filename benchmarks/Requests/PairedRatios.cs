using System.Diagnostics;
using ResultGen.Benchmarks.Reading;

namespace ResultGen.Benchmarks.Requests;

/// <summary>
/// The request benchmarks for a machine whose speed drifts, as a shared one's does. BenchmarkDotNet measures the peer and
/// then ResultGen, seconds apart; here they alternate every few milliseconds, and the median of the pairs' ratios counts.
/// </summary>
internal static class PairedRatios
{
    private const int Launches = 5;

    private static readonly TimeSpan Batch = TimeSpan.FromMilliseconds(2);
    private static readonly TimeSpan WarmUp = TimeSpan.FromSeconds(3);
    private static readonly TimeSpan Measuring = TimeSpan.FromSeconds(1);

    /// <summary>Each case gets processes of its own, so that one case's profile does not steer the JIT for the next.</summary>
    public static async Task<int> MeasureAll()
    {
        foreach (var name in RequestBenchmarks.CaseNames.Concat(ReadingBenchmarks.CaseNames))
        {
            for (var launch = 0; launch < Launches; launch++)
            {
                Console.Write(await Shell.Run("dotnet", typeof(PairedRatios).Assembly.Location, "paired", name));
            }
        }

        return 0;
    }

    public static int Measure(string name)
    {
        IPairedBenchmark benchmarks = ReadingBenchmarks.CaseNames.Contains(name)
            ? new ReadingBenchmarks { Case = name }
            : new RequestBenchmarks { Case = name };
        benchmarks.SetUp();
        Alternate(benchmarks, WarmUp);
        var pairs = Alternate(benchmarks, Measuring);

        double Median(Func<(Sample Peer, Sample Ours), double> figure) => pairs.Select(figure).Median();
        Console.WriteLine(
            $"{name, -26}{Median(pair => pair.Ours.Nanoseconds / pair.Peer.Nanoseconds), 6:F2}x"
                + $"{Median(pair => pair.Ours.Nanoseconds), 12:N0} ns against{Median(pair => pair.Peer.Nanoseconds), 12:N0}"
                + $"{Median(pair => pair.Ours.Bytes), 9:N0} B against{Median(pair => pair.Peer.Bytes), 8:N0}"
        );
        return 0;
    }

    private static List<(Sample Peer, Sample Ours)> Alternate(IPairedBenchmark benchmarks, TimeSpan duration)
    {
        var pairs = new List<(Sample Peer, Sample Ours)>();
        var requests = 1;
        for (var clock = Stopwatch.StartNew(); clock.Elapsed < duration; )
        {
            pairs.Add((Run(benchmarks.Peer, requests), Run(benchmarks.ResultGen, requests)));
            requests = (int)Math.Ceiling(Batch.TotalNanoseconds / pairs[^1].Peer.Nanoseconds);
        }

        return pairs;
    }

    private static Sample Run(Func<Task> request, int requests)
    {
        var (bytes, start) = (GC.GetAllocatedBytesForCurrentThread(), Stopwatch.GetTimestamp());
        for (var count = 0; count < requests; count++)
        {
            request().GetAwaiter().GetResult();
        }

        return new(
            Stopwatch.GetElapsedTime(start).TotalNanoseconds / requests,
            (GC.GetAllocatedBytesForCurrentThread() - bytes) / (double)requests
        );
    }

    private readonly record struct Sample(double Nanoseconds, double Bytes);
}
