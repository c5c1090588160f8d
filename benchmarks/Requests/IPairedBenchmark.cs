namespace ResultGen.Benchmarks.Requests;

/// <summary>The same work, done by a peer and by ResultGen.</summary>
public interface IPairedBenchmark
{
    void SetUp();

    Task Peer();

    Task ResultGen();
}
