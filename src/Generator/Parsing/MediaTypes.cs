using System.Net.Http.Headers;
using ResultGen.Headers;

namespace ResultGen.Generator.Parsing;

/// <summary>Checks the media types that a case offers.</summary>
internal static class MediaTypes
{
    private const string Malformed = "Write one type/subtype, such as application/json";

    /// <summary>What to change so that the text can be a <c>Content-Type</c>, or null if it can be one.</summary>
    /// <param name="text">The media type.</param>
    /// <param name="allowsWildcard">Whether the action chooses the type at run time, as it does for bytes and streams.</param>
    public static string? Fault(string text, bool allowsWildcard = false)
    {
        if (HttpSyntax.IndexOfUnprintable(text) >= 0 || !MediaTypeHeaderValue.TryParse(text, out _))
        {
            return Malformed;
        }

        // The parser lets spaces stand around the slash.
        var essence = text.Split(';')[0].TrimEnd();
        if (essence.Contains(" "))
        {
            return Malformed;
        }

        if (!essence.Contains("*"))
        {
            return null;
        }

        if (!allowsWildcard)
        {
            return "Only bytes and streams choose their type at run time, so replace the wildcard";
        }

        var isWholeSubtype =
            essence.IndexOf("/*", StringComparison.Ordinal) == essence.Length - 2 && essence.IndexOf('*') == essence.Length - 1;
        return isWholeSubtype || essence == "*/*" ? null : "A wildcard has the form image/* or */*";
    }

    /// <summary>Whether a sequence is sent item by item under this media type.</summary>
    public static bool IsMadeOfItems(string mediaType) =>
        mediaType.Split(';')[0].Trim().ToUpperInvariant() is "APPLICATION/X-NDJSON" or "TEXT/EVENT-STREAM";
}
