using System.Net.Http;
using System.Net.Http.Headers;

namespace ResultGen.Headers;

/// <summary>The headers of a response that a result was read from. They can be looked up, and are never sent on.</summary>
internal sealed class ReceivedHeaders(HttpResponseMessage response)
{
    private readonly HttpHeaders general = response.Headers;
    private readonly HttpHeaders? ofContent = response.Content?.Headers;

    public IEnumerable<string> Names =>
#if NET
        general.NonValidated.Concat(ofContent?.NonValidated ?? default).Select(header => header.Key);
#else
        general.Concat(ofContent?.AsEnumerable() ?? []).Select(header => header.Key);
#endif

    public string[] LinesOf(string name) => Find(general, name) ?? Find(ofContent, name) ?? [];

    private static string[]? Find(HttpHeaders? headers, string name) =>
#if NET
        headers is not null && headers.NonValidated.TryGetValues(name, out var lines) ? [.. lines] : null;
#else
        headers is not null && headers.TryGetValues(name, out var lines) ? [.. lines] : null;
#endif
}
