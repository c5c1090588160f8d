using System.Net.Http.Headers;
using System.Text;
using ResultGen.Headers;
using ResultGen.Negotiation;

namespace ResultGen.Client.Responses;

/// <summary>One response while it is read as a union.</summary>
internal sealed class ReceivedResponse(HttpResponseMessage message, Type unionType, CancellationToken cancellation) : IDisposable
{
    public const int MostBytesShown = 4 * 1024;

    // A problem with many field errors is longer than what is shown, and is of use only when whole.
    private const int MostProblemBytes = 64 * 1024;

#if NET
    private const string UsualContentType = "application/json; charset=utf-8";

    private static readonly MediaTypeHeaderValue Usual = MediaTypeHeaderValue.Parse(UsualContentType);
#endif

    private readonly MediaTypeHeaderValue? contentType = ContentTypeOf(message.Content);
    private BodyStream? body;

    public HttpResponseMessage Message => message;

    public Type UnionType => unionType;

    public CancellationToken Cancellation => cancellation;

    public int StatusCode => (int)message.StatusCode;

    public ReceivedHeaders Headers { get; } = new(message);

    /// <summary>With its parameters.</summary>
    public string? ContentType => contentType?.ToString();

    /// <summary>Without its parameters. Null if there is none, or it is malformed.</summary>
    public string? MediaType => contentType?.MediaType;

    public bool IsJson => EndsWith("/json") || EndsWith("+json");

    public bool IsXml => EndsWith("/xml") || EndsWith("+xml");

    public bool IsProblem => Is(MediaTypes.ProblemJson) || Is(MediaTypes.ProblemXml);

    public bool IsUtf8 => Charset is null || Charset.Equals("utf-8", StringComparison.OrdinalIgnoreCase);

    public int MostBytesKept => IsProblem ? MostProblemBytes : MostBytesShown;

    /// <summary>Whether it has no body, or null if only reading can tell. One with a media type and no length is taken to have a body.</summary>
    public bool? IsKnownEmpty
    {
        get
        {
            if (
                message.Content is null
                || message.RequestMessage?.Method == HttpMethod.Head
                || !ResultGen.Cases.StatusSpan.AllowsBody(StatusCode)
            )
            {
                return true;
            }

            if (message.Content.Headers.ContentLength is { } length)
            {
                return length == 0;
            }

            return contentType is null ? null : false;
        }
    }

    private string? Charset => contentType?.CharSet?.Trim('"');

    public bool Is(string mediaType) => mediaType.Equals(MediaType, StringComparison.OrdinalIgnoreCase);

    /// <summary>That of its charset, UTF-8 if it names none, or null if .NET does not know it.</summary>
    public Encoding? FindEncoding()
    {
        try
        {
#if NET
            return IsUtf8 ? Encoding.UTF8 : CodePagesEncodingProvider.Instance.GetEncoding(Charset!) ?? Encoding.GetEncoding(Charset!);
#else
            return IsUtf8 ? Encoding.UTF8 : Encoding.GetEncoding(Charset!);
#endif
        }
        catch (Exception failure) when (failure is ArgumentException or NotSupportedException)
        {
            return null;
        }
    }

    public async ValueTask<bool> PeekIsEmptyAsync()
    {
        var stream = await OpenAsync().ConfigureAwait(false);
        await stream.ReadAheadAsync(1, cancellation).ConfigureAwait(false);
        return stream.Start.Count == 0;
    }

    /// <summary>The one stream of the body.</summary>
    public async ValueTask<BodyStream> OpenAsync() =>
        body ??= new BodyStream(await OpenSourceAsync().ConfigureAwait(false), message, MostBytesKept);

    /// <summary>The content's own stream. A caller that reads from it and does not finish calls <see cref="PutBack"/>.</summary>
    public async ValueTask<Stream> OpenSourceAsync()
    {
#if NET
        var source = await message.Content.ReadAsStreamAsync(cancellation).ConfigureAwait(false);
#else
        var source = message.Content is null
            ? Stream.Null
            : await Waiting.UnlessCancelledAsync(message.Content.ReadAsStreamAsync(), cancellation).ConfigureAwait(false);
#endif

        // A handler that logs may have read a buffered body through this very stream.
        if (source is MemoryStream { CanSeek: true })
        {
            source.Position = 0;
        }

        return source;
    }

    /// <summary>Makes the stream of the body start with bytes that have been taken from its source.</summary>
    public void PutBack(Stream source, ReadOnlySpan<byte> taken)
    {
        body = new BodyStream(source, message, Math.Max(MostBytesKept, taken.Length));
        body.Keep(taken);
    }

    public void Dispose() => ((IDisposable?)body ?? message).Dispose();

    private static MediaTypeHeaderValue? ContentTypeOf(HttpContent? content)
    {
#if NET
        // Parsing the header costs a good part of what a small model does.
        if (
            content is not null
            && content.Headers.NonValidated.TryGetValues(HeaderName.ContentType, out var text)
            && text.ToString() == UsualContentType
        )
        {
            return Usual;
        }
#endif
        return content?.Headers.ContentType;
    }

    private bool EndsWith(string suffix) => MediaType?.EndsWith(suffix, StringComparison.OrdinalIgnoreCase) == true;
}
