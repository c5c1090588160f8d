using System.Net;

namespace ResultGen.Wire;

/// <summary>Counts how often something is disposed, which a server may do after the client has its answer.</summary>
public sealed class Disposals
{
    private readonly TaskCompletionSource first = new(TaskCreationOptions.RunContinuationsAsynchronously);
    private int count;

    public void Add()
    {
        Interlocked.Increment(ref count);
        first.TrySetResult();
    }

    public async Task<int> Count()
    {
        await first.Task.WaitAsync(TimeSpan.FromSeconds(30));

        // Time for a second disposal to show itself.
        await Task.Delay(20);
        return count;
    }
}

public class TrackedStream(byte[] bytes, bool canSeek = true) : MemoryStream(bytes)
{
    public Disposals Disposals { get; } = new();

    public override bool CanSeek => canSeek;

    protected override void Dispose(bool disposing)
    {
        Disposals.Add();
        base.Dispose(disposing);
    }
}

public sealed class TrackedResponse(HttpStatusCode status) : HttpResponseMessage(status)
{
    public Disposals Disposals { get; } = new();

    protected override void Dispose(bool disposing)
    {
        Disposals.Add();
        base.Dispose(disposing);
    }
}
