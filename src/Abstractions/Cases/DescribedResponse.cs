using ResultGen.Cases;
using ResultGen.CompilerServices;
using ResultGen.Headers;

namespace ResultGen;

/// <summary>One response that an endpoint can send, for a document generator or a help page. Several may share a status.</summary>
public sealed class DescribedResponse
{
    /// <param name="statuses">One status, or those of a <see cref="StatusRange"/>.</param>
    /// <param name="declared">The case behind it, or null if it is inferred.</param>
    /// <param name="bodyType">What is serialized, bytes or a stream, or null for no body.</param>
    /// <param name="mediaTypes">The body's media types.</param>
    /// <param name="isNullable">Whether the body may be null.</param>
    internal DescribedResponse(StatusSpan statuses, ResponseCase? declared, Type? bodyType, IEnumerable<string> mediaTypes, bool isNullable)
    {
        var isRaw = BodyKinds.Of(bodyType) is BodyKind.Bytes or BodyKind.Stream or BodyKind.Relayed;
        Statuses = statuses;
        BodyType = isRaw ? typeof(Stream) : bodyType;
        IsNullable = isNullable;
        MediaTypes = mediaTypes.ToList().AsReadOnly();
        Headers = HeadersOf(statuses, declared).AsReadOnly();
        Description = declared?.Description;
    }

    /// <summary>The status, or null if it is any of a <see cref="Range"/>.</summary>
    public int? StatusCode => Statuses.IsRange ? null : Statuses.First;

    /// <summary>The statuses that it may have, or null if it has one <see cref="StatusCode"/>.</summary>
    public StatusRange? Range => Statuses.IsRange ? (StatusRange)Array.FindIndex(StatusNames.Ranges, IsOwnRange) : null;

    /// <summary>
    /// The type that is serialized, or null if there is no body. It is <see cref="Stream"/> for content that is sent as it is,
    /// such as bytes, a file or an upstream's body.
    /// </summary>
    public Type? BodyType { get; }

    /// <summary>Whether the body may be the format's null.</summary>
    public bool IsNullable { get; }

    /// <summary>The body's media types, in the server's order of preference. <c>*/*</c> stands for one that is not known.</summary>
    public IReadOnlyList<string> MediaTypes { get; }

    /// <summary>The declared headers, and an optional <c>Location</c> where the status is 201, 202 or a redirect.</summary>
    public IReadOnlyList<DescribedHeader> Headers { get; }

    /// <summary>The case's <see cref="ReturnsAttribute.Description"/>, if it has one.</summary>
    public string? Description { get; }

    internal StatusSpan Statuses { get; }

    private static List<DescribedHeader> HeadersOf(StatusSpan statuses, ResponseCase? declared)
    {
        var headers = (declared?.Headers ?? []).Select(header => new DescribedHeader(header)).ToList();
        var declaresLocation = headers.Exists(header => HeaderName.Same(header.Name, HeaderName.Location));

        // WithLocation needs no declaration, and clients look for the header under these statuses.
        if (UsuallyHasLocation(statuses) && !declaresLocation)
        {
            headers.Add(new DescribedHeader(new ResponseHeader(HeaderName.Location, typeof(Uri))));
        }

        return headers;
    }

    private static bool UsuallyHasLocation(StatusSpan statuses) =>
        statuses.IsRange
            ? statuses == StatusSpan.Of(StatusRange.Redirection)
            : statuses.First is 201 or 202 or (>= 300 and <= 303) or 307 or 308;

    private bool IsOwnRange((StatusSpan Statuses, string Name) range) => range.Statuses == Statuses;
}
