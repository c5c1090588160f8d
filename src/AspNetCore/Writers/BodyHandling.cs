using ResultGen.Cases;
using ResultGen.CompilerServices;
using ResultGen.Formats;

namespace ResultGen.Writers;

/// <summary>What a document can say of the content of a body.</summary>
internal enum BodySchema
{
    /// <summary>The schema of its type.</summary>
    OfType,
    Text,
    Binary,

    /// <summary>Nothing: there is no body, or something other than ResultGen writes it.</summary>
    Unknown,
}

/// <summary>All that follows from the kind of a body in ASP.NET Core. Each kind has one subclass, and one line in <see cref="For"/>.</summary>
internal abstract class BodyHandling
{
    private static readonly EmptyBody Empty = new();
    private static readonly ModelBody Model = new();
    private static readonly TextBody Text = new();
    private static readonly ProblemBody Problem = new();
    private static readonly RawBody Raw = new();
    private static readonly WrappedBody Wrapped = new();
    private static readonly RelayedBody Relayed = new();

    public abstract BodySchema Schema { get; }

    public static BodyHandling For(Type? bodyType) =>
        BodyKinds.Of(bodyType) switch
        {
            BodyKind.None => Empty,
            BodyKind.Model => Model,
            BodyKind.Text => Text,
            BodyKind.Problem => Problem,
            BodyKind.Bytes or BodyKind.Stream => Raw,
            BodyKind.Wrapped => Wrapped,
            BodyKind.Relayed => Relayed,
        };

    public abstract BodyWriter CreateWriter(ResponseCase declared, WriterSettings settings);

    /// <summary>The media types that can be told with no services at hand: those that are declared or always on offer.</summary>
    public abstract string[] CertainMediaTypes(ResponseCase declared, string[] produces);

    /// <summary>
    /// Whether the framework's typed result for this case marks its endpoint as an API. From .NET 10, cookie authentication
    /// answers 401 there and does not redirect.
    /// </summary>
    public virtual bool MarksApiEndpoint(ResponseCase declared) => true;

    /// <summary>The offers that are left when a filter has chosen media types for one request, or null to keep the writer's own.</summary>
    public virtual OfferSet? Narrow(BodyWriter writer, FormatCatalog formats, IList<string> mediaTypes) => null;
}
