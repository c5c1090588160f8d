using ResultGen.Cases;
using ResultGen.CompilerServices;
using ResultGen.Endpoints;
using ResultGen.Formats;

namespace ResultGen.Contract;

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
/// <param name="Host">The host whose JSON settings write it.</param>
/// <param name="MediaTypes">Deferred, because finding offers can throw and the contract check has no need of them.</param>
internal sealed record PossibleBody(Type Type, Host Host, Func<IEnumerable<string>> MediaTypes)
{
    public const string AnyMediaType = "*/*";

    public BodyKind Kind => BodyKinds.Of(Type);

    public bool IsNullable { get; init; }

    public static PossibleBody Offered(Type type, Host host, Func<OfferSet> offers) =>
        new(type, host, () => offers().All.Select(offer => offer.MediaType));

    public static PossibleBody As(Type type, Host host, params string[] mediaTypes) => new(type, host, () => mediaTypes);

    /// <summary>A body that an upstream or the app's own code writes.</summary>
    public static PossibleBody Opaque(Host host, params string[] mediaTypes) =>
        As(typeof(Stream), host, mediaTypes.Length > 0 ? mediaTypes : [AnyMediaType]);
}
