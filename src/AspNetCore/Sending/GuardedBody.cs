using System.IO.Pipelines;
using Microsoft.AspNetCore.Http.Features;

namespace ResultGen.Sending;

/// <summary>A response body that runs a check before anything can reach the real one, while an exception can still replace it.</summary>
internal sealed class GuardedBody(IHttpResponseBodyFeature real, Action check) : IHttpResponseBodyFeature
{
    public Stream Stream { get; } = new GuardedStream(real, check);

    public PipeWriter Writer { get; } = new GuardedWriter(real, check);

    public void DisableBuffering() => real.DisableBuffering();

    public Task StartAsync(CancellationToken cancellationToken = default) => After(check, real).StartAsync(cancellationToken);

    public Task SendFileAsync(string path, long offset, long? count, CancellationToken cancellationToken = default) =>
        After(check, real).SendFileAsync(path, offset, count, cancellationToken);

    public Task CompleteAsync() => After(check, real).CompleteAsync();

    private static IHttpResponseBodyFeature After(Action check, IHttpResponseBodyFeature real)
    {
        check();
        return real;
    }

    private sealed class GuardedWriter(IHttpResponseBodyFeature real, Action check) : PipeWriter
    {
        public override bool CanGetUnflushedBytes => real.Writer.CanGetUnflushedBytes;

        public override long UnflushedBytes => real.Writer.UnflushedBytes;

        private PipeWriter Checked => After(check, real).Writer;

        public override Memory<byte> GetMemory(int sizeHint = 0) => Checked.GetMemory(sizeHint);

        public override Span<byte> GetSpan(int sizeHint = 0) => Checked.GetSpan(sizeHint);

        public override void Advance(int bytes) => real.Writer.Advance(bytes);

        public override ValueTask<FlushResult> WriteAsync(ReadOnlyMemory<byte> source, CancellationToken cancellationToken = default) =>
            Checked.WriteAsync(source, cancellationToken);

        public override ValueTask<FlushResult> FlushAsync(CancellationToken cancellationToken = default) =>
            Checked.FlushAsync(cancellationToken);

        public override void CancelPendingFlush() => real.Writer.CancelPendingFlush();

        public override void Complete(Exception? exception = null) => Checked.Complete(exception);

        public override ValueTask CompleteAsync(Exception? exception = null) => Checked.CompleteAsync(exception);
    }

    private sealed class GuardedStream(IHttpResponseBodyFeature real, Action check) : Stream
    {
        public override bool CanRead => false;

        public override bool CanSeek => false;

        public override bool CanWrite => true;

        public override long Length => throw new NotSupportedException();

        public override long Position
        {
            get => throw new NotSupportedException();
            set => throw new NotSupportedException();
        }

        private Stream Checked => After(check, real).Stream;

        public override void Write(byte[] buffer, int offset, int count) => Checked.Write(buffer, offset, count);

        public override Task WriteAsync(byte[] buffer, int offset, int count, CancellationToken cancellationToken) =>
            Checked.WriteAsync(buffer, offset, count, cancellationToken);

        public override ValueTask WriteAsync(ReadOnlyMemory<byte> buffer, CancellationToken cancellationToken = default) =>
            Checked.WriteAsync(buffer, cancellationToken);

        public override void Flush() => Checked.Flush();

        public override Task FlushAsync(CancellationToken cancellationToken) => Checked.FlushAsync(cancellationToken);

        public override int Read(byte[] buffer, int offset, int count) => throw new NotSupportedException();

        public override long Seek(long offset, SeekOrigin origin) => throw new NotSupportedException();

        public override void SetLength(long value) => throw new NotSupportedException();
    }
}
