#if NET9_0_OR_GREATER
using System.Buffers;
using System.IO.Pipelines;

namespace ResultGen.Formats;

/// <summary>
/// Keeps what is written from the response until the first flush. Bytes in the response's own pipe cannot be taken back, so a serializer
/// that threw in its first few kilobytes would leave no way to send a clean error. One that is not returned is simply collected.
/// </summary>
internal sealed class HeldBackWriter : PipeWriter
{
    // The serializer flushes a little before this.
    private const int InitialBytes = 16 * 1024;

    [ThreadStatic]
    private static HeldBackWriter? idle;

    private PipeWriter target = null!;
    private byte[]? held;
    private int unflushed;

    public override bool CanGetUnflushedBytes => true;

    public override long UnflushedBytes => unflushed;

    public static HeldBackWriter Rent(PipeWriter target)
    {
        var writer = idle ?? new();
        idle = null;
        writer.target = target;
        writer.held = ArrayPool<byte>.Shared.Rent(InitialBytes);
        return writer;
    }

    /// <summary>Only after the last flush.</summary>
    public void Return()
    {
        target = null!;
        idle = this;
    }

    public override Memory<byte> GetMemory(int sizeHint = 0)
    {
        if (held is null)
        {
            return target.GetMemory(sizeHint);
        }

        var needed = unflushed + Math.Max(sizeHint, 1);
        if (needed > held.Length)
        {
            var larger = ArrayPool<byte>.Shared.Rent(needed);
            held.AsSpan(0, unflushed).CopyTo(larger);
            Release(held);
            held = larger;
        }

        return held.AsMemory(unflushed);
    }

    public override Span<byte> GetSpan(int sizeHint = 0) => GetMemory(sizeHint).Span;

    public override void Advance(int bytes)
    {
        unflushed += bytes;
        if (held is null)
        {
            target.Advance(bytes);
        }
    }

    public override ValueTask<FlushResult> FlushAsync(CancellationToken cancellationToken = default)
    {
        if (held is not null)
        {
            target.Write(held.AsSpan(0, unflushed));
            Release(held);
            held = null;
        }

        unflushed = 0;
        return target.FlushAsync(cancellationToken);
    }

    public override void CancelPendingFlush() => target.CancelPendingFlush();

    public override void Complete(Exception? exception = null) => target.Complete(exception);

    // The pool is the whole process's, and the serializer too clears what it gives back.
    private void Release(byte[] bytes)
    {
        bytes.AsSpan(0, unflushed).Clear();
        ArrayPool<byte>.Shared.Return(bytes);
    }
}
#endif
