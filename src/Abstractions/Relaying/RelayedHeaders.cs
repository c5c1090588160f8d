using System.Net.Http;
using System.Net.Http.Headers;
using ResultGen.Headers;

namespace ResultGen.Relaying;

/// <summary>Decides which headers of an upstream's response go on to the client.</summary>
internal static class RelayedHeaders
{
    private const string Challenge = "WWW-Authenticate";
    private const string ContentDisposition = "Content-Disposition";
    private const string ContentLength = "Content-Length";

    // A client needs the first two to act on the response. Without the others, a cache could keep it longer or share it wider.
    private static readonly string[] BesideContent = [HeaderName.RetryAfter, Challenge, HeaderName.Vary, "Age", "Pragma"];

    /// <summary>One entry for each line to send.</summary>
    public static List<KeyValuePair<string, string>> Select(HttpResponseMessage upstream)
    {
        // Content that is in memory gains its length header only when asked for it.
        _ = upstream.Content?.Headers.ContentLength;
        var general = Read(upstream.Headers).ToList();
        var content = upstream.Content is null ? [] : Read(upstream.Content.Headers);
        var relayed = content
            .Concat(general.Where(header => BesideContent.Contains(header.Key, StringComparer.OrdinalIgnoreCase)))
            .Where(header => !IsForThisHop(upstream, header.Key))
            .Select(InAscii)
            .Where(header => HttpSyntax.IndexOfUnprintable(header.Value) < 0)
            .ToList();

        var cacheControl = general.Find(header => HeaderName.Same(header.Key, HeaderName.CacheControl)).Value;
        if (cacheControl is not null && RelayedCacheControl.Narrow(cacheControl) is { Length: > 0 } narrowed)
        {
            relayed.Add(new(HeaderName.CacheControl, narrowed));
        }

        return relayed;
    }

    private static bool IsForThisHop(HttpResponseMessage upstream, string name)
    {
        // With both, the length is not the length of the content (RFC 9112, section 6.3).
        var isFalseLength = HeaderName.Same(name, ContentLength) && upstream.Headers.TransferEncodingChunked == true;
        return isFalseLength || upstream.Headers.Connection.Contains(name, StringComparer.OrdinalIgnoreCase);
    }

    /// <summary>Without its disposition, a download would be shown as a page of this site.</summary>
    private static KeyValuePair<string, string> InAscii(KeyValuePair<string, string> header) =>
        HeaderName.Same(header.Key, ContentDisposition) ? new(header.Key, RelayedDisposition.InAscii(header.Value)) : header;

    private static IEnumerable<KeyValuePair<string, string>> Read(HttpHeaders headers) =>
#if NET
        headers.NonValidated.Select(header => new KeyValuePair<string, string>(header.Key, header.Value.ToString()));
#else
        headers.Select(header => new KeyValuePair<string, string>(header.Key, string.Join(", ", header.Value)));
#endif
}
