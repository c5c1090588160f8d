using ResultGen.Cases;
using ResultGen.Generator.Language;
using ResultGen.Headers;

namespace ResultGen.Generator.Declarations;

/// <summary>One response. <paramref name="Origin"/> is null only for a case that was read back from a compiled union.</summary>
internal sealed record DeclaredCase(Statuses Statuses, string Name, ITypeSymbol? Body, AttributeData? Origin)
    : ICaseDeclaration<DeclaredCase, DeclaredHeader>
{
    /// <summary>The attribute that declared or included the case.</summary>
    public AttributeData Attribute =>
        Origin ?? throw new InvalidOperationException($"The case {Name} was read back from a compiled union.");

    public string? Description { get; init; }

    public IReadOnlyList<string> ContentTypes { get; init; } = [];

    public bool Nullable { get; init; }

    public bool FromPipeline { get; init; }

    public IReadOnlyList<ITypeSymbol> Catches { get; init; } = [];

    public IReadOnlyList<DeclaredHeader> Headers { get; init; } = [];

    public bool IsIncluded { get; init; }

    public StatusSpan Span => Statuses.Span;

    public bool HasDefaultName => Name == Statuses.DefaultName;

    public string ClassName => CompiledUnion.ClassName(Name);

    public IEnumerable<DeclaredHeader> RequiredHeaders => Headers.Where(header => header.Required);

    public bool Requires(string header) => RequiredHeaders.Any(required => HeaderName.Same(required.Name, header));

    public bool HasBodyOf(DeclaredCase other) => TypeSymbols.SameType(Body, other.Body);
}

/// <summary>A typed header, and the attribute that declared it.</summary>
internal sealed record DeclaredHeader(
    Statuses Statuses,
    string Name,
    ITypeSymbol Type,
    bool Required,
    string? Description,
    AttributeData Attribute
) : IHeaderDeclaration
{
    public StatusSpan Span => Statuses.Span;

    public string BuilderName => UnionMembers.BuilderFor(Name);
}
