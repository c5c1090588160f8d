using Microsoft.Net.Http.Headers;
using ResultGen.CompilerServices;
using ResultGen.Negotiation;

namespace ResultGen.Formats;

internal static class MediaTypes
{
    public const string Json = "application/json";
    public const string Xml = "application/xml";
    public const string PlainText = "text/plain";
    public const string ProblemJson = "application/problem+json";
    public const string ProblemXml = "application/problem+xml";

    public static string OfRawBody(ResponseCase declared) => declared.ContentTypes is [var first, ..] ? first : "application/octet-stream";

    public static MediaRange Parse(string mediaType) =>
        AcceptReader.ReadOne(mediaType) ?? throw new InvalidOperationException($"'{mediaType}' is not a media type.");

    public static string WithUtf8(string mediaType)
    {
        var parsed = MediaTypeHeaderValue.Parse(mediaType);
        parsed.Charset = "utf-8";
        return parsed.ToString();
    }
}
