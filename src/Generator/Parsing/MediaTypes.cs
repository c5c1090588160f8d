using System.Net.Http.Headers;
using ResultGen.Headers;

namespace ResultGen.Generator.Parsing;

/// <summary>Checks the media types that a case offers.</summary>
internal static class MediaTypes
{
    private const string Malformed = "Write one type/subtype, such as application/json";

    /// <summary>What to change so that the text can be a <c>Content-Type</c>, or null if it can be one.</summary>
    public static string? Fault(string text)
    {
        if (HttpSyntax.IndexOfUnprintable(text) >= 0 || !MediaTypeHeaderValue.TryParse(text, out var parsed))
        {
            return Malformed;
        }

        // The parser lets spaces stand around the slash.
        var essence = text.Split(';')[0].TrimEnd();
        if (essence.Contains(" "))
        {
            return Malformed;
        }

        return parsed.MediaType.Contains("*") ? "A response has one concrete type, so replace the wildcard" : null;
    }
}
