using Microsoft.Net.Http.Headers;

namespace ResultGen.Formats;

internal static class ContentTypes
{
    public static string WithUtf8(string mediaType)
    {
        var parsed = MediaTypeHeaderValue.Parse(mediaType);
        parsed.Charset = "utf-8";
        return parsed.ToString();
    }
}
