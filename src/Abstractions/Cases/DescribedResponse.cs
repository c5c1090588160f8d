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
    /// <param name="implied">The headers that it may have because of the action's other cases.</param>
    internal DescribedResponse(
        StatusSpan statuses,
        ResponseCase? declared,
        Type? bodyType,
        IEnumerable<string> mediaTypes,
        bool isNullable,
        ResponseHeader[]? implied = null
    )
    {
        var isRaw = BodyKinds.Of(bodyType) is BodyKind.Bytes or BodyKind.Stream or BodyKind.Relayed;
        Statuses = statuses;
        BodyType = isRaw ? typeof(Stream) : bodyType;
        IsNullable = isNullable;
        MediaTypes = mediaTypes.ToList().AsReadOnly();
        Headers = HeadersOf(statuses, declared, implied ?? []).AsReadOnly();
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

    /// <summary>The declared headers, and those that are usual: <c>Location</c> on 201, 202 or a redirect, a download's, and those of conditions and ranges.</summary>
    public IReadOnlyList<DescribedHeader> Headers { get; }

    /// <summary>The case's <see cref="ReturnsAttribute.Description"/>, if it has one.</summary>
    public string? Description { get; }

    internal StatusSpan Statuses { get; }

    private static List<DescribedHeader> HeadersOf(StatusSpan statuses, ResponseCase? declared, ResponseHeader[] implied)
    {
        List<ResponseHeader> headers = [.. declared?.Headers ?? [], .. implied];

        // WithLocation and WithFileName need no declaration, and clients look for their headers on these responses.
        if (UsuallyHasLocation(statuses))
        {
            headers.Add(new(HeaderName.Location, typeof(Uri)));
        }

        if (statuses.First < 300 && BodyKinds.IsRaw(declared?.BodyType))
        {
            headers.Add(new(HeaderName.ContentDisposition, typeof(string)));
        }

        return
        [
            .. headers.GroupBy(header => header.Name, StringComparer.OrdinalIgnoreCase).Select(same => new DescribedHeader(same.First())),
        ];
    }

    private static bool UsuallyHasLocation(StatusSpan statuses) =>
        statuses.IsRange
            ? statuses == StatusSpan.Of(StatusRange.Redirection)
            : statuses.First is 201 or 202 or (>= 300 and <= 303) or 307 or 308;

    private bool IsOwnRange((StatusSpan Statuses, string Name) range) => range.Statuses == Statuses;
}
