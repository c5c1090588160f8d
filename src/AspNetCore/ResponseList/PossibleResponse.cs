using ResultGen.Cases;
using ResultGen.CompilerServices;
using ResultGen.Formats;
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
}

/// <summary>The body of a possible response.</summary>
/// <param name="Type">The type that is serialized, or <see cref="Stream"/> for bytes of which nothing is known.</param>
/// <param name="Style">Whose JSON settings write it.</param>
/// <param name="MediaTypes">Deferred, because finding offers can throw and the contract check has no need of them.</param>
internal sealed record PossibleBody(Type Type, ApiStyle Style, Func<IEnumerable<string>> MediaTypes)
{
    public BodySchema Schema => BodyHandling.For(Type).Schema;

    public bool IsProblem => BodyKinds.Of(Type) == BodyKind.Problem;

    public bool IsNullable { get; init; }

    public static PossibleBody Offered(Type type, ApiStyle style, Func<OfferSet> offers) => new(type, style, () => offers().MediaTypes);

    public static PossibleBody As(Type type, ApiStyle style, params string[] mediaTypes) => new(type, style, () => mediaTypes);

    /// <summary>A body that an upstream or the app's own code writes.</summary>
    public static PossibleBody Opaque(ApiStyle style, params string[] mediaTypes) =>
        As(typeof(Stream), style, mediaTypes.Length > 0 ? mediaTypes : [Negotiation.MediaTypes.Any]);
}
