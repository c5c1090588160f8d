using System.IO.Pipelines;
using Microsoft.AspNetCore.Http.Features;

namespace ResultGen.Benchmarks.Requests;

/// <summary>A response body that, like Kestrel's, is a pipe with a stream over it, and whose flushes never wait.</summary>
internal sealed class DiscardingBody : PipeWriter, IHttpResponseBodyFeature
{
    // Kestrel's memory pool hands out blocks of this size.
    private const int BlockBytes = 4096;

    private byte[] block = new byte[BlockBytes];
    private long unflushed;

    public DiscardingBody() => Stream = AsStream();

    public Stream Stream { get; }

    public PipeWriter Writer => this;

    /// <summary>Receives the bytes while it is set.</summary>
    public MemoryStream? Copy { get; set; }

    /// <summary>The most bytes that have waited for one flush.</summary>
    public long MostUnflushed { get; private set; }

    public override bool CanGetUnflushedBytes => true;

    public override long UnflushedBytes => unflushed;

    public override Memory<byte> GetMemory(int sizeHint = 0)
    {
        if (sizeHint > block.Length)
        {
            block = new byte[sizeHint];
        }

        return block.AsMemory(0, Math.Max(sizeHint, BlockBytes));
    }

    public override Span<byte> GetSpan(int sizeHint = 0) => GetMemory(sizeHint).Span;

    public override void Advance(int bytes)
    {
        Copy?.Write(block, 0, bytes);
        unflushed += bytes;
    }

    public override ValueTask<FlushResult> FlushAsync(CancellationToken cancellationToken = default)
    {
        MostUnflushed = Math.Max(MostUnflushed, unflushed);
        unflushed = 0;
        return default;
    }

    public override void CancelPendingFlush() { }

    public override void Complete(Exception? exception = null) { }

    public void DisableBuffering() { }

    public Task StartAsync(CancellationToken cancellationToken = default) => Task.CompletedTask;

    public Task SendFileAsync(string path, long offset, long? count, CancellationToken cancellationToken = default) =>
        SendFileFallback.SendFileAsync(Stream, path, offset, count, cancellationToken);

    Task IHttpResponseBodyFeature.CompleteAsync() => Task.CompletedTask;
}
