using ResultGen.Headers;

namespace ResultGen.Negotiation;

internal static class VaryHeader
{
    public const string Accept = "Accept";

    /// <summary>Whether a <c>Vary</c> value already tells caches that the response depends on <c>Accept</c>.</summary>
    public static bool CoversAccept(string vary) =>
        vary.Split(',').Select(name => name.Trim()).Any(name => name == "*" || HeaderName.Same(name, Accept));
}
