namespace ResultGen.Negotiation;

internal static class MediaTypes
{
    public const string Any = "*/*";
    public const string Bytes = "application/octet-stream";
    public const string EventStream = "text/event-stream";
    public const string Json = "application/json";
    public const string LegacyJson = "text/json";
    public const string NdJson = "application/x-ndjson";
    public const string PlainText = "text/plain";
    public const string ProblemJson = "application/problem+json";
    public const string ProblemXml = "application/problem+xml";
    public const string Xml = "application/xml";

    public static MediaRange Parse(string mediaType) =>
        AcceptReader.ReadOne(mediaType) ?? throw new InvalidOperationException($"'{mediaType}' is not a media type.");

    /// <summary>Whether a media type is the named one, whatever its case and its parameters.</summary>
    public static bool Is(string mediaType, string name) => WithoutParameters(mediaType).Equals(name, StringComparison.OrdinalIgnoreCase);

    public static string WithoutParameters(string mediaType) => mediaType.Split(';')[0].Trim();
}
