using System.Net.Http.Formatting;
using System.Net.Http.Headers;
using ResultGen.Errors;
using ResultGen.Negotiation;

namespace ResultGen.WebApi.Formats;

/// <summary>Writes one type through a formatter, in the <see cref="ObjectContent{T}"/> that filters expect to find.</summary>
internal sealed class FormatterOffer<TBody>(string mediaType, MediaTypeFormatter formatter) : Offer(mediaType)
{
    // A string under a declared XML type that no formatter takes is the app's own document.
    private readonly bool isXml = AcceptReader.ReadOne(mediaType) is { IsXml: true } && formatter is not PlainTextFormatter;

    public override MediaTypeFormatter Formatter => formatter;

    public override HttpContent CreateContent(HttpRequestMessage request, object? body, bool isError)
    {
        var contentType = MediaTypeHeaderValue.Parse(MediaType);
        var writer = formatter.GetPerRequestFormatterInstance(typeof(TBody), request, contentType);
        if (writer.SupportedEncodings.Count == 0)
        {
            return new ObjectContent<TBody>((TBody)body!, writer, contentType);
        }

        var isCleaned = isError && isXml;
        var content = isCleaned
            ? new CleanXmlContent((TBody)body!, writer, contentType)
            : new ObjectContent<TBody>((TBody)body!, writer, contentType);

        // A formatter that lacks the declared charset writes its own.
        content.Headers.ContentType.CharSet = writer.SelectCharacterEncoding(content.Headers).WebName;
        return content;
    }

    /// <summary>An XML error without the characters that XML forbids, which it may have quoted from the request.</summary>
    private sealed class CleanXmlContent(TBody body, MediaTypeFormatter formatter, MediaTypeHeaderValue contentType)
        : ObjectContent<TBody>(body, formatter, contentType)
    {
        protected override async Task SerializeToStreamAsync(Stream stream, TransportContext context)
        {
            using var written = new MemoryStream();
            await base.SerializeToStreamAsync(written, context);
            var encoding = Formatter.SelectCharacterEncoding(Headers);
            var cleaned = encoding.GetBytes(XmlCharacters.CleanDocument(encoding.GetString(written.ToArray())));
            await stream.WriteAsync(cleaned, 0, cleaned.Length);
        }
    }
}
