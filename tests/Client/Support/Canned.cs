using System.Net;
using System.Text;

namespace ResultGen.Client.Tests.Support;

/// <summary>A response whose body comes in a stream that cannot seek, as from a socket.</summary>
public sealed class Canned : HttpResponseMessage
{
    public const string Json = "application/json";
    public const string Mug = """{"id":7,"name":"Mug"}""";

    private readonly Source source;

    public Canned(int status, string contentType = null, string body = "", params string[] headers)
        : this(status, contentType, Encoding.UTF8.GetBytes(body), headers) { }

    public Canned(int status, string contentType, byte[] body, params string[] headers)
        : base((HttpStatusCode)status)
    {
        source = new Source(body, this);
        Content = new StreamContent(source);
        foreach (
            var header in headers.Concat(contentType is null ? [] : [$"Content-Type: {contentType}"]).Select(line => line.Split(": ", 2))
        )
        {
            _ = Headers.TryAddWithoutValidation(header[0], header[1]) || Content.Headers.TryAddWithoutValidation(header[0], header[1]);
        }
    }

    public enum Ending
    {
        Complete,
        CutOff,
        Stalls,
        Repeats,
    }

    /// <summary>What happens after the body's bytes.</summary>
    public Ending Then { get; init; }

    public bool IsDisposed => source.IsDisposed;

    public long BytesRead => source.BytesRead;

    private sealed class Source(byte[] bytes, Canned response) : MemoryStream(bytes)
    {
        public bool IsDisposed { get; private set; }

        public long BytesRead { get; private set; }

        public override bool CanSeek => false;

        public override Task<int> ReadAsync(byte[] buffer, int offset, int count, CancellationToken cancellationToken) =>
            ReadAsync(buffer.AsMemory(offset, count), cancellationToken).AsTask();

        public override async ValueTask<int> ReadAsync(Memory<byte> buffer, CancellationToken cancellationToken = default)
        {
            if (Position == Length)
            {
                Position = response.Then == Ending.Repeats ? 0 : Position;
                await Task.Delay(response.Then == Ending.Stalls ? Timeout.Infinite : 0, cancellationToken);
            }

            var length = Read(buffer.Span);
            BytesRead += length;
            return length == 0 && response.Then == Ending.CutOff ? throw new IOException("The response ended prematurely.") : length;
        }

        protected override void Dispose(bool disposing)
        {
            IsDisposed = true;
            base.Dispose(disposing);
        }
    }
}
