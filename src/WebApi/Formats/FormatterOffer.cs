using System.Net.Http.Formatting;
using System.Net.Http.Headers;

namespace ResultGen.WebApi.Formats;

/// <summary>Writes one type through a formatter.</summary>
internal sealed class FormatterOffer<TBody>(string mediaType, MediaTypeFormatter formatter) : Offer(mediaType)
{
    public override MediaTypeFormatter Formatter => formatter;

    public override HttpContent CreateContent(HttpRequestMessage request, object? body, bool isError)
    {
        var contentType = MediaTypeHeaderValue.Parse(MediaType);
        var writer = formatter.GetPerRequestFormatterInstance(typeof(TBody), request, contentType);

        // A string under a declared XML type that no formatter takes is the app's own document.
        var isXmlError = isError && IsXml && formatter is not PlainTextFormatter;
        var content = FormatterContent.Create<TBody>(body, writer, contentType, isXmlError);
        if (writer.SupportedEncodings.Count > 0)
        {
            // A formatter that lacks the declared charset writes its own.
            content.Headers.ContentType.CharSet = writer.SelectCharacterEncoding(content.Headers).WebName;
        }

        return content;
    }
}
