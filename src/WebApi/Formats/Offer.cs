using System.Net.Http.Formatting;
using ResultGen.Negotiation;
using ResultGen.Offering;

namespace ResultGen.WebApi.Formats;

/// <summary>One media type that one type of body can be sent in, and the way to write it.</summary>
internal abstract class Offer(string mediaType) : IOffer
{
    public string MediaType { get; } = mediaType;

    public bool IsXml { get; } = AcceptReader.ReadOne(mediaType) is { IsXml: true };

    /// <summary>The formatter that writes the body, or null if it is sent raw.</summary>
    public virtual MediaTypeFormatter? Formatter => null;

    public abstract HttpContent CreateContent(HttpRequestMessage request, object? body, bool isError);
}
