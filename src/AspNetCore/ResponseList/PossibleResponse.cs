using ResultGen.Cases;
using ResultGen.CompilerServices;
using ResultGen.Formats;
using ResultGen.Problems;
using ResultGen.Writers;

namespace ResultGen.ResponseList;

/// <summary>One response that an endpoint can send.</summary>
/// <param name="Statuses">Its status, or the statuses that it may have.</param>
/// <param name="Body">Its body, or null if it is empty.</param>
/// <param name="Case">The declaration behind it, or null if it is inferred.</param>
internal sealed record PossibleResponse(StatusSpan Statuses, PossibleBody? Body, ResponseCase? Case = null)
{
    public PossibleResponse(int statusCode, PossibleBody? body)
        : this(StatusSpan.Of(statusCode), body) { }

    /// <summary>The headers that it may have because of the endpoint's other cases.</summary>
    public ResponseHeader[] ImpliedHeaders { get; init; } = [];

    /// <summary>The public view of it.</summary>
    public DescribedResponse Describe() =>
        new(Statuses, Case, Body?.Type, Body?.MediaTypes() ?? [], Body is { IsNullable: true }, ImpliedHeaders);
}

/// <summary>The body of a possible response.</summary>
/// <param name="Type">The type that is serialized, or <see cref="Stream"/> for bytes of which nothing is known.</param>
/// <param name="Style">Whose JSON settings write it.</param>
/// <param name="MediaTypes">Deferred, because finding offers can throw and the contract check has no need of them.</param>
internal sealed record PossibleBody(Type Type, ApiStyle Style, Func<IEnumerable<string>> MediaTypes)
{
    public Type Type { get; init; } = PortableProblems.DescribedType(Type);

    public BodySchema Schema => BodyHandling.For(Type).Schema;

    public bool IsProblem => BodyKinds.Of(Type) == BodyKind.Problem;

    public bool IsNullable { get; init; }

    /// <summary>Whether it is only what a wrapped result is likely to write. A guess never blurs the schema of another body.</summary>
    public bool IsGuess { get; init; }

    /// <summary>Whether nothing is known of it, not even that there is one.</summary>
    public bool IsUnknown { get; private init; }

    /// <summary>Whether <see cref="Type"/> is that of each item in a stream of them, and so has a schema in a text format too.</summary>
    public bool IsItemStream { get; init; }

    /// <summary>What writes each media type, where the body is negotiated. Deferred, as the media types are.</summary>
    public Func<OfferSet>? Offers { get; private init; }

    public static PossibleBody Offered(Type type, ApiStyle style, Func<OfferSet> offers) =>
        new(type, style, () => offers().MediaTypes) { Offers = offers };

    public static PossibleBody Unknown(ApiStyle style) => Opaque(style) with { IsUnknown = true };

    public static PossibleBody As(Type type, ApiStyle style, params string[] mediaTypes) => new(type, style, () => mediaTypes);

    /// <summary>A body that an upstream or the app's own code writes.</summary>
    public static PossibleBody Opaque(ApiStyle style, params string[] mediaTypes) =>
        As(typeof(Stream), style, mediaTypes.Length > 0 ? mediaTypes : [Negotiation.MediaTypes.Any]);
}
