using System.Net.Http.Headers;
using ResultGen.Headers;

namespace ResultGen.Relaying;

internal static class RelayedCacheControl
{
    private const string NoStore = "no-store";

    /// <summary>
    /// The upstream's directives, less those that let a shared cache keep the answer to a signed-in user (RFC 9111,
    /// section 3.5). The upstream cannot know whether this app's response is the same for all users.
    /// </summary>
    public static string Narrow(string upstream)
    {
        if (HttpSyntax.IndexOfUnprintable(upstream) >= 0 || !CacheControlHeaderValue.TryParse(upstream, out var parsed) || parsed is null)
        {
            return NoStore;
        }

        if (!parsed.Public && parsed.SharedMaxAge is null)
        {
            return upstream;
        }

        // Without s-maxage a shared cache would go by max-age, which may be longer.
        parsed.Private |= parsed.SharedMaxAge is not null;
        parsed.SharedMaxAge = null;
        parsed.Public = false;
        return parsed.ToString();
    }
}
