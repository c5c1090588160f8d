namespace ResultGen.Client.Responses;

/// <summary>A response's body as it arrives. It keeps its first bytes, to look ahead and to describe a failure, and owns the response.</summary>
/// <param name="source">The content's stream.</param>
/// <param name="response">What is disposed with it.</param>
/// <param name="mostKept">How many of the first bytes are kept.</param>
internal sealed class BodyStream(Stream source, HttpResponseMessage response, int mostKept) : Stream
{
    private byte[] kept = [];
    private int keptCount;
    private long handedOut;

    /// <summary>How many bytes may be read before the body counts as endless.</summary>
    public long Limit { get; set; } = long.MaxValue;

    public ArraySegment<byte> Start => new(kept, 0, keptCount);

    public override bool CanRead => true;

    public override bool CanSeek => false;

    public override bool CanWrite => false;

    public override long Length => throw new NotSupportedException();

    public override long Position
    {
        get => throw new NotSupportedException();
        set => throw new NotSupportedException();
    }

    /// <summary>Adds to <see cref="Start"/> until it has that many bytes or the body ends. A reader still gets them.</summary>
    public async Task ReadAheadAsync(int count, CancellationToken cancellation)
    {
        while (keptCount < count)
        {
            // A buffer of its own, because a read that is given up may still write to it.
            var chunk = new byte[count - keptCount];
            var length = await Waiting
                .UnlessCancelledAsync(source.ReadAsync(chunk, 0, chunk.Length, cancellation), cancellation)
                .ConfigureAwait(false);
            if (length == 0)
            {
                return;
            }

            Keep(chunk.AsSpan(0, length));
        }
    }

    public override int Read(byte[] buffer, int offset, int count) =>
        handedOut < keptCount ? Replay(buffer.AsSpan(offset, count)) : HandOut(buffer.AsSpan(offset, source.Read(buffer, offset, count)));

#if NET
    public override Task<int> ReadAsync(byte[] buffer, int offset, int count, CancellationToken cancellationToken) =>
        ReadAsync(buffer.AsMemory(offset, count), cancellationToken).AsTask();

    public override async ValueTask<int> ReadAsync(Memory<byte> buffer, CancellationToken cancellationToken = default)
    {
        cancellationToken.ThrowIfCancellationRequested();
        if (handedOut < keptCount)
        {
            return Replay(buffer.Span);
        }

        var length = await source.ReadAsync(buffer, cancellationToken).ConfigureAwait(false);
        return HandOut(buffer.Span[..length]);
    }
#else
    public override async Task<int> ReadAsync(byte[] buffer, int offset, int count, CancellationToken cancellationToken)
    {
        cancellationToken.ThrowIfCancellationRequested();
        if (handedOut < keptCount)
        {
            return Replay(buffer.AsSpan(offset, count));
        }

        // On .NET Framework a read that has begun ends only with its response.
        using var registration = cancellationToken.Register(response.Dispose);
        try
        {
            var length = await source.ReadAsync(buffer, offset, count, cancellationToken).ConfigureAwait(false);
            cancellationToken.ThrowIfCancellationRequested();
            return HandOut(buffer.AsSpan(offset, length));
        }
        catch (Exception) when (cancellationToken.IsCancellationRequested)
        {
            throw new OperationCanceledException(cancellationToken);
        }
    }
#endif

    public override void Flush() { }

    public override long Seek(long offset, SeekOrigin origin) => throw new NotSupportedException();

    public override void SetLength(long value) => throw new NotSupportedException();

    public override void Write(byte[] buffer, int offset, int count) => throw new NotSupportedException();

    protected override void Dispose(bool disposing)
    {
        if (disposing)
        {
            response.Dispose();
        }

        base.Dispose(disposing);
    }

    private int Replay(Span<byte> buffer)
    {
        var length = Math.Min(buffer.Length, keptCount - (int)handedOut);
        kept.AsSpan((int)handedOut, length).CopyTo(buffer);
        handedOut += length;
        return length;
    }

    private int HandOut(ReadOnlySpan<byte> arrived)
    {
        Keep(arrived.Slice(0, Math.Min(arrived.Length, mostKept - keptCount)));
        handedOut += arrived.Length;
        return handedOut <= Limit ? arrived.Length : throw new MismatchException($"reads at most {Limit >> 20} MB of an error's body");
    }

    /// <summary>Adds to <see cref="Start"/>.</summary>
    public void Keep(ReadOnlySpan<byte> bytes)
    {
        if (keptCount + bytes.Length > kept.Length)
        {
            Array.Resize(ref kept, Math.Min(Math.Max(keptCount + bytes.Length, kept.Length * 2), mostKept));
        }

        bytes.CopyTo(kept.AsSpan(keptCount));
        keptCount += bytes.Length;
    }
}
