using BenchmarkDotNet.Attributes;

namespace ResultGen.Benchmarks.Requests;

/// <summary>ResultGen against the framework's own result, for the same bytes sent.</summary>
[MemoryDiagnoser(displayGenColumns: false)]
[WarmupCount(12)]
[IterationCount(20)]
[IterationTime(150)]
public class RequestBenchmarks : IPairedBenchmark
{
    private const string Json = "application/json";
    private const string Browser = "text/html,application/xhtml+xml,application/xml;q=0.9,*/*;q=0.8";
    private const string Bare = "bare ";
    private const int MostBufferedBytes = 64 * 1024;

    private static readonly Dictionary<string, (string Peer, string Ours, string Accept, int Items)> Cases = new()
    {
        ["minimal 201"] = ("minimal/peer/Created", "minimal/ours/Created", Json, 0),
        ["controller 201"] = ("controller/peer/Created", "controller/ours/Created", Json, 0),
        ["minimal empty"] = ("minimal/peer/Empty", "minimal/ours/Empty", Json, 0),
        ["minimal order"] = ("minimal/peer/Order", "minimal/ours/Order", Json, 0),
        ["controller order"] = ("controller/peer/Order", "controller/ours/Order", Json, 0),
        ["minimal 20"] = ("minimal/peer/List", "minimal/ours/List", Json, 20),
        ["controller 20"] = ("controller/peer/List", "controller/ours/List", Json, 20),
        ["minimal browser"] = ("minimal/peer/Created", "minimal/ours/Created", Browser, 0),
        ["controller browser"] = ("controller/peer/Created", "controller/ours/Created", Browser, 0),
        ["controller XML"] = ("controller/peer/Created", "controller/ours/Created", "application/xml", 0),
        ["minimal problem"] = ("minimal/peer/Problem", "minimal/ours/Problem", Json, 0),
        ["controller problem"] = ("controller/peer/Problem", "controller/ours/Problem", Json, 0),
        ["minimal 1000"] = ("minimal/peer/List", "minimal/ours/List", Json, 1_000),
        ["controller 1000"] = ("controller/peer/List", "controller/ours/List", Json, 1_000),
        ["minimal 10000"] = ("minimal/peer/List", "minimal/ours/List", Json, 10_000),
        ["controller 10000"] = ("controller/peer/List", "controller/ours/List", Json, 10_000),
        ["FastEndpoints 201"] = ("fastendpoints/Created", "minimal/ours/Created", Json, 0),
        ["Carter 201"] = ("carter/Created", "minimal/ours/Created", Json, 0),
    };

    private Exchange peer = null!;
    private Exchange ours = null!;

    public static IEnumerable<string> CaseNames => Cases.Keys.SelectMany(name => (string[])[Bare + name, name]);

    [ParamsSource(nameof(CaseNames))]
    public string Case { get; set; } = "";

    [GlobalSetup]
    public void SetUp()
    {
        var isBare = Case.StartsWith(Bare, StringComparison.Ordinal);
        var (peerRoute, ourRoute, accept, items) = Cases[isBare ? Case[Bare.Length..] : Case];
        var app = BenchmarkApp.Build();
        Data.UseItems(items);
        peer = new Exchange(app, peerRoute, accept, isBare);
        ours = new Exchange(app, ourRoute, accept, isBare);

        if (peer.Describe() != ours.Describe())
        {
            throw new InvalidOperationException($"The answers differ:\n{peer.Describe()}\n{ours.Describe()}");
        }

        if (ours.MostBufferedBytes > MostBufferedBytes)
        {
            throw new InvalidOperationException($"{ours.MostBufferedBytes} bytes were held back before a flush.");
        }
    }

    [Benchmark(Baseline = true)]
    public Task Peer() => peer.Run();

    [Benchmark]
    public Task ResultGen() => ours.Run();
}
