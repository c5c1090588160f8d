using ResultGen.WebApi.Messages;

namespace ResultGen.WebApi.Formats;

/// <summary>Sends bytes or a stream as they are. A stream is not buffered, and is disposed with the response.</summary>
internal sealed class RawOffer(string mediaType) : Offer(mediaType)
{
    public override HttpContent CreateContent(HttpRequestMessage request, object? body, bool isError)
    {
        var content = body is Stream stream ? ContentOf(request, stream) : ContentOf((byte[]?)body);
        content.Headers.TryAddWithoutValidation("Content-Type", MediaType);
        return content;
    }

    private static ByteArrayContent ContentOf(byte[]? bytes) => new(bytes ?? []);

    private static HttpContent ContentOf(HttpRequestMessage request, Stream stream)
    {
        var content = BodyStream.ContentFor(request, stream, buffer => stream.ReadAsync(buffer.Array, buffer.Offset, buffer.Count));
        content.Headers.ContentLength = stream.CanSeek ? Math.Max(stream.Length - stream.Position, 0) : null;
        return content;
    }
}
