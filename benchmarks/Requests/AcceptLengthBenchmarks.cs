using BenchmarkDotNet.Attributes;

namespace ResultGen.Benchmarks.Requests;

/// <summary>An Accept header at Kestrel's limit of 32 KB against one a sixteenth as long: linear parsing gives at most 16.</summary>
[WarmupCount(8)]
[IterationCount(10)]
[IterationTime(150)]
public class AcceptLengthBenchmarks
{
    private Exchange shorter = null!;
    private Exchange longer = null!;

    [Params("image/png;q=0.5,", ";a=b", "a/b;c=\"\\", ",")]
    public string Repeated { get; set; } = "";

    [GlobalSetup]
    public void SetUp()
    {
        var app = BenchmarkApp.Build();
        Exchange Of(int bytes) =>
            new(app, "minimal/ours/Created", "application/json" + string.Concat(Enumerable.Repeat(Repeated, bytes / Repeated.Length)));
        (shorter, longer) = (Of(2 * 1024), Of(32 * 1024));
    }

    [Benchmark(Baseline = true)]
    public Task TwoKilobytes() => shorter.Run();

    [Benchmark]
    public Task ThirtyTwoKilobytes() => longer.Run();
}
