using System.Net.Http;

namespace ResultGen.Relaying;

/// <summary>Reads the body of a relayed response, for which <c>HttpClient</c>'s own timeout no longer runs.</summary>
internal static class Upstream
{
    public const int ChunkBytes = 64 * 1024;

    public static readonly TimeSpan DefaultIdleTimeout = TimeSpan.FromSeconds(100);

    public static TimeSpan CheckedIdleTimeout(TimeSpan value) =>
        value == Timeout.InfiniteTimeSpan || value.TotalMilliseconds is > 0 and <= int.MaxValue
            ? value
            : throw new ArgumentOutOfRangeException(
                nameof(value),
                value,
                "Give a positive time below 24 days, or Timeout.InfiniteTimeSpan."
            );

    /// <summary>Whether an exception from reading is the upstream's fault, which 502 reports.</summary>
    public static bool HasFailed(Exception exception) =>
        exception is IOException or HttpRequestException or TimeoutException or InvalidDataException or System.Net.WebException;

    /// <summary>Opens the body at its start, also where the action has read it already, which a buffered one allows.</summary>
    public static async Task<Stream> OpenAsync(HttpContent content)
    {
        // The content hands out the same stream each time, wherever its last reader left it.
        var stream = await content.ReadAsStreamAsync().ConfigureAwait(false);
        return WasRead(stream, content) ? new MemoryStream(await content.ReadAsByteArrayAsync().ConfigureAwait(false)) : stream;
    }

    /// <summary>Reads once, or throws <see cref="TimeoutException"/>. The clock runs only while waiting for the upstream, not the client.</summary>
    public static async Task<int> ReadAsync(Stream source, ArraySegment<byte> buffer, TimeSpan idleTimeout, CancellationToken clientGone)
    {
        using var idle = CancellationTokenSource.CreateLinkedTokenSource(clientGone);
        idle.CancelAfter(idleTimeout);
        try
        {
#if NET
            return await source.ReadAsync(buffer, idle.Token).ConfigureAwait(false);
#else
            // The network streams of .NET Framework ignore the token once a read has begun.
            var reading = source.ReadAsync(buffer.Array, buffer.Offset, buffer.Count, idle.Token);
            var abandoned = new TaskCompletionSource<int>(TaskCreationOptions.RunContinuationsAsynchronously);
            using (idle.Token.Register(() => abandoned.TrySetCanceled(idle.Token)))
            {
                return await Task.WhenAny(reading, abandoned.Task).Unwrap().ConfigureAwait(false);
            }
#endif
        }
        catch (OperationCanceledException exception) when (!clientGone.IsCancellationRequested)
        {
            throw new TimeoutException($"The upstream sent nothing for {idleTimeout}.", exception);
        }
    }

    private static bool WasRead(Stream stream, HttpContent content)
    {
        if (!stream.CanRead)
        {
            return true;
        }

        if (!stream.CanSeek || stream.Position == 0)
        {
            return false;
        }

        // Content may have been made from the middle of a stream.
        return stream.Length - stream.Position != content.Headers.ContentLength;
    }
}
