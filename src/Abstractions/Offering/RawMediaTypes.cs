using ResultGen.Cases;
using ResultGen.CompilerServices;
using ResultGen.Headers;
using ResultGen.Negotiation;

namespace ResultGen.Offering;

/// <summary>The media types of bytes and streams, which the action chooses and the client does not.</summary>
internal static class RawMediaTypes
{
    /// <summary>All that a case may be sent as, wildcards included.</summary>
    public static string[] DeclaredBy(ResponseCase declared) =>
        declared.ContentTypes.Length > 0 ? declared.ContentTypes : [MediaTypes.Bytes];

    /// <summary>Those that are no wildcards, the default first. A case that has none is given one that may never be sent.</summary>
    public static string[] Concrete(ResponseCase declared) =>
        [.. declared.ContentTypes.Where(mediaType => !IsWildcard(mediaType)).DefaultIfEmpty(MediaTypes.Bytes)];

    public static bool HasWildcard(ResponseCase declared) => Array.Exists(declared.ContentTypes, IsWildcard);

    /// <summary>What <c>WithContentType</c> has chosen, or null for the default.</summary>
    public static string? Chosen(ResultHeaders headers) => headers.Find(HeaderName.ContentType);

    /// <summary>Whether the case has no default that it declares, as with <c>image/*</c> alone.</summary>
    public static bool NeedsChoice(ResponseCase declared) =>
        HasWildcard(declared) && !Allows(declared, MediaTypes.Parse(Concrete(declared)[0]));

    public static InvalidOperationException NoChoice(ResponseCase declared) =>
        new($"The case {declared.Name} is sent as {Describe(declared)}, and was not told which. Call WithContentType on the result.");

    /// <summary>The media type, if the case can be sent as it. Messages do not quote it, since it may be a user's text.</summary>
    public static string Checked(ResponseCase declared, string? mediaType)
    {
        if (!BodyKinds.IsRaw(declared.BodyType))
        {
            throw Refusal(
                $"can be set only on bytes or a stream, and the case {declared.Name} has neither. Use ContentTypes on its [Returns]"
            );
        }

        var text = HeaderValue.Checked(HeaderName.ContentType, mediaType).Trim();
        if (AcceptReader.ReadOne(text) is not { } given || given.IsAnything || given.IsWildcard)
        {
            throw Refusal("needs one media type, such as image/png");
        }

        return Allows(declared, given)
            ? text
            : throw Refusal($"of the case {declared.Name} must be {Describe(declared)}. To allow another, add it to ContentTypes");

        static ArgumentException Refusal(string reason) => new($"The header '{HeaderName.ContentType}' {reason}.", nameof(mediaType));
    }

    private static bool IsWildcard(string mediaType) => MediaTypes.WithoutParameters(mediaType).EndsWith("/*", StringComparison.Ordinal);

    public static bool Allows(ResponseCase declared, MediaRange given) =>
        Array.Exists(DeclaredBy(declared), mediaType => Covers(MediaTypes.Parse(mediaType), given));

    // An Accept header's application/json also takes any +json type, which a declaration does not.
    private static bool Covers(MediaRange declared, MediaRange given)
    {
        var namesIt = declared.IsWildcard || (declared.Type, declared.Subtype) == (given.Type, given.Subtype);
        return namesIt && declared.SpecificityFor(given) != MediaRange.NoMatch;
    }

    private static string Describe(ResponseCase declared) => string.Join(" or ", DeclaredBy(declared));
}
