namespace ResultGen.WebApi.Messages;

/// <summary>A body that is read once, from start to end, and whose owner is disposed once however many parties try.</summary>
internal sealed class BodyStream : Stream
{
    private readonly Func<ArraySegment<byte>, Task<int>> read;
    private IDisposable? owner;

    private BodyStream(IDisposable owner, Func<ArraySegment<byte>, Task<int>> read)
    {
        this.owner = owner;
        this.read = read;
    }

    public override bool CanRead => true;

    public override bool CanSeek => false;

    public override bool CanWrite => false;

    public override long Length => throw new NotSupportedException();

    public override long Position
    {
        get => throw new NotSupportedException();
        set => throw new NotSupportedException();
    }

    /// <summary>A <see cref="StreamContent"/>, because that is what the hosts know not to buffer.</summary>
    public static HttpContent ContentFor(HttpRequestMessage request, IDisposable owner, Func<ArraySegment<byte>, Task<int>> read)
    {
        // A filter may drop the response without disposing it.
        var stream = new BodyStream(owner, read);
        request.RegisterForDispose(stream);
        return new StreamContent(stream, Relaying.Upstream.ChunkBytes);
    }

    public override Task<int> ReadAsync(byte[] buffer, int offset, int count, CancellationToken cancellationToken) =>
        read(new(buffer, offset, count));

    // .NET Framework's StreamContent reads this way, and the base class would block a thread in Read for it.
    public override IAsyncResult BeginRead(byte[] buffer, int offset, int count, AsyncCallback? callback, object? state)
    {
        var outcome = new TaskCompletionSource<Task<int>>(state);
        read(new(buffer, offset, count)).ContinueWith(Complete, TaskScheduler.Default);
        return outcome.Task;

        void Complete(Task<int> finished)
        {
            outcome.SetResult(finished);
            callback?.Invoke(outcome.Task);
        }
    }

    public override int EndRead(IAsyncResult asyncResult) => ((Task<Task<int>>)asyncResult).Result.GetAwaiter().GetResult();

    // Off the request's synchronization context, on which a blocked caller would wait for itself.
    public override int Read(byte[] buffer, int offset, int count) =>
        Task.Run(() => read(new(buffer, offset, count))).GetAwaiter().GetResult();

    public override void Flush() { }

    public override long Seek(long offset, SeekOrigin origin) => throw new NotSupportedException();

    public override void SetLength(long value) => throw new NotSupportedException();

    public override void Write(byte[] buffer, int offset, int count) => throw new NotSupportedException();

    protected override void Dispose(bool disposing)
    {
        if (disposing)
        {
            Interlocked.Exchange(ref owner, null)?.Dispose();
        }

        base.Dispose(disposing);
    }
}
