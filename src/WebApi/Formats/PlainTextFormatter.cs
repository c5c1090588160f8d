using System.Net.Http.Formatting;
using System.Net.Http.Headers;
using System.Text;

namespace ResultGen.WebApi.Formats;

/// <summary>Writes a string as it is, in the declared charset or else UTF-8. Web API has no formatter that does.</summary>
internal sealed class PlainTextFormatter : MediaTypeFormatter
{
    public PlainTextFormatter(string mediaType)
    {
        var declared = MediaTypeHeaderValue.Parse(mediaType);
        SupportedMediaTypes.Add(new MediaTypeHeaderValue(declared.MediaType));
        SupportedEncodings.Add(declared.CharSet is { } charset ? Encoding.GetEncoding(charset.Trim('"')) : Encoding.UTF8);
    }

    public override bool CanReadType(Type type) => false;

    public override bool CanWriteType(Type type) => type == typeof(string);

    public override Task WriteToStreamAsync(
        Type type,
        object? value,
        Stream writeStream,
        HttpContent content,
        TransportContext transportContext,
        CancellationToken cancellationToken
    )
    {
        var bytes = SupportedEncodings[0].GetBytes((string?)value ?? "");
        return writeStream.WriteAsync(bytes, 0, bytes.Length, cancellationToken);
    }
}
