using System.Text;
using Microsoft.Net.Http.Headers;

namespace ResultGen.Formats;

/// <summary>Sends a string as it is, in the declared charset or else UTF-8.</summary>
internal sealed class TextOffer : Offer
{
    private readonly Encoding encoding;
    private readonly string contentType;

    public TextOffer(string mediaType)
        : base(mediaType)
    {
        var declared = MediaTypeHeaderValue.Parse(mediaType).Encoding;
        encoding = declared ?? Encoding.UTF8;
        contentType = declared is null ? ContentTypes.WithUtf8(mediaType) : mediaType;
    }

    public override Task WriteAsync(HttpContext httpContext, object? body) =>
        BufferedBody.WriteAsync(httpContext, contentType, encoding.GetBytes((string?)body ?? ""));
}
