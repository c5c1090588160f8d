using System.Net.Http.Formatting;
using System.Net.Http.Headers;
using ResultGen.Errors;

namespace ResultGen.WebApi.Formats;

/// <summary>Makes the <see cref="ObjectContent{T}"/> that filters expect to find.</summary>
internal static class FormatterContent
{
    public static HttpContent Create<TBody>(object? body, MediaTypeFormatter formatter, MediaTypeHeaderValue? contentType, bool isXmlError)
    {
        var isCleaned = isXmlError && formatter.SupportedEncodings.Count > 0;
        return isCleaned
            ? new CleanXmlContent<TBody>((TBody)body!, formatter, contentType)
            : new ObjectContent<TBody>((TBody)body!, formatter, contentType);
    }

    /// <summary>An XML error without the characters that XML forbids, which it may have quoted from the request.</summary>
    private sealed class CleanXmlContent<TBody>(TBody body, MediaTypeFormatter formatter, MediaTypeHeaderValue? contentType)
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
