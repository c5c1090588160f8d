namespace ResultGen.Headers;

/// <summary>The header names that ResultGen treats specially, and the rules for all others.</summary>
internal static class HeaderName
{
    public const string AcceptRanges = "Accept-Ranges";
    public const string CacheControl = "Cache-Control";
    public const string ContentDisposition = "Content-Disposition";
    public const string ContentLocation = "Content-Location";
    public const string ContentRange = "Content-Range";
    public const string ContentType = "Content-Type";
    public const string ETag = "ETag";
    public const string LastModified = "Last-Modified";
    public const string Link = "Link";
    public const string Location = "Location";
    public const string RetryAfter = "Retry-After";
    public const string SetCookie = "Set-Cookie";
    public const string Vary = "Vary";

    private static readonly string[] AboutContent = [ContentDisposition, ContentType, "Content-Encoding", "Content-Language"];
    private static readonly string[] AboutContentOrFreshness = [.. AboutContent, CacheControl, "Expires"];

    /// <summary>The headers of a 200 that a 304, 412 or 416 in its place goes without. With its freshness, a cache would keep the error.</summary>
    public static string[] NotKeptBy(int statusCode) => statusCode < 400 ? AboutContent : AboutContentOrFreshness;

    public static bool Same(string left, string right) => string.Equals(left, right, StringComparison.OrdinalIgnoreCase);

    /// <summary>Whether a second value is added to the first. For any other header it replaces the first.</summary>
    public static bool Accumulates(string name) =>
        Same(name, SetCookie) || Same(name, Link) || Same(name, Vary) || Same(name, "WWW-Authenticate");

    /// <summary>Whether the host sets the header from the body, so that a second opinion would corrupt the response.</summary>
    public static bool IsFraming(string name) => Same(name, "Content-Length") || Same(name, "Transfer-Encoding") || Same(name, ContentType);

    public static bool HoldsUri(string name) => Same(name, Location) || Same(name, ContentLocation);

    /// <summary>
    /// Whether the header stays when an error replaces the response. A client needs these to act on the error, and a
    /// browser hides an error that lacks the CORS ones.
    /// </summary>
    public static bool OutlivesFailure(string name) =>
        Same(name, "Allow")
        || Same(name, "WWW-Authenticate")
        || Same(name, RetryAfter)
        || Same(name, Vary)
        || name.StartsWith("Access-Control-", StringComparison.OrdinalIgnoreCase);

    public static void Validate(string name)
    {
        if (!HttpSyntax.IsToken(Guard.NotNull(name)))
        {
            throw new ArgumentException(
                $"'{HttpSyntax.Printable(name)}' is not a header name. Use ASCII letters, digits and hyphens.",
                nameof(name)
            );
        }

        if (IsFraming(name))
        {
            throw new ArgumentException(
                $"The header '{name}' follows from the body and cannot be set. To choose a media type, use ContentTypes on [Returns], and WithContentType.",
                nameof(name)
            );
        }
    }
}
