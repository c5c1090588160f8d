using System.Net.Http;
using System.Net.Http.Headers;
using ResultGen.Headers;

namespace ResultGen.Relaying;

/// <summary>Decides which headers of an upstream's response go on to the client.</summary>
internal static class RelayedHeaders
{
    /// <summary>The content headers and <c>Retry-After</c>, less those that the upstream meant for this hop alone.</summary>
    public static IEnumerable<KeyValuePair<string, string>> Of(HttpResponseMessage upstream)
    {
        // Content that is in memory gains its length header only when asked for it.
        _ = upstream.Content?.Headers.ContentLength;
        var retryAfter = Read(upstream.Headers).Where(header => HeaderName.Same(header.Key, HeaderName.RetryAfter));
        var content = upstream.Content is null ? [] : Read(upstream.Content.Headers);

        // With both, the length is not the length of the content (RFC 9112, section 6.3).
        var isChunked = upstream.Headers.TransferEncodingChunked == true;
        return content
            .Concat(retryAfter)
            .Where(header =>
                HttpSyntax.IndexOfUnprintable(header.Value) < 0
                && !(isChunked && HeaderName.Same(header.Key, "Content-Length"))
                && !upstream.Headers.Connection.Contains(header.Key, StringComparer.OrdinalIgnoreCase)
            );
    }

    private static IEnumerable<KeyValuePair<string, string>> Read(HttpHeaders headers) =>
#if NET
        headers.NonValidated.Select(header => new KeyValuePair<string, string>(header.Key, header.Value.ToString()));
#else
        headers.Select(header => new KeyValuePair<string, string>(header.Key, string.Join(", ", header.Value)));
#endif
}
