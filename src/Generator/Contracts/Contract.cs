namespace ResultGen.Generator.Contracts;

/// <summary>The valid part of what a method or a union declares. It holds symbols, so it never outlives a compilation.</summary>
internal sealed record Contract(ImmutableArray<DeclaredCase> Cases, ImmutableArray<IncludedUnion> Conversions)
{
    public static readonly Contract Empty = new(ImmutableArray<DeclaredCase>.Empty, ImmutableArray<IncludedUnion>.Empty);

    /// <summary>The cases that have a factory and a class.</summary>
    public IEnumerable<DeclaredCase> OwnCases => Cases.Where(@case => !@case.FromPipeline);

    /// <summary>The cases that describe a status, the narrowest first.</summary>
    public IEnumerable<DeclaredCase> Covering(int status) =>
        Cases.Where(@case => @case.Statuses.Contains(status)).OrderBy(@case => @case.Statuses.Last - @case.Statuses.First);
}

/// <summary>One response. <paramref name="Origin"/> is null only for a case that was read back from a finished union.</summary>
internal sealed record DeclaredCase(Statuses Statuses, string Name, ITypeSymbol? Body, AttributeData? Origin)
{
    /// <summary>The attribute that declared or included the case.</summary>
    public AttributeData Attribute =>
        Origin ?? throw new InvalidOperationException($"The case {Name} was read back from a finished union.");

    public string? Description { get; init; }

    public ImmutableArray<string> ContentTypes { get; init; } = ImmutableArray<string>.Empty;

    public bool Nullable { get; init; }

    public bool FromPipeline { get; init; }

    public ImmutableArray<ITypeSymbol> Catches { get; init; } = ImmutableArray<ITypeSymbol>.Empty;

    public ImmutableArray<DeclaredHeader> Headers { get; init; } = ImmutableArray<DeclaredHeader>.Empty;

    /// <summary>Whether the case came through <c>[ReturnsCasesOf]</c>.</summary>
    public bool IsIncluded { get; init; }

    public bool HasDefaultName => Name == Statuses.DefaultName;

    public string ClassName => Name + UnionMembers.CaseSuffix;

    /// <summary>Whether a value of the other case is also a value of this one, headers aside.</summary>
    public bool HasShapeOf(DeclaredCase other) =>
        Statuses == other.Statuses
        && Name == other.Name
        && FromPipeline == other.FromPipeline
        && Nullable == other.Nullable
        && Symbols.SameType(Body, other.Body);
}

/// <summary>A typed header, and the attribute that declared it.</summary>
internal sealed record DeclaredHeader(
    Statuses Statuses,
    string Name,
    ITypeSymbol Type,
    bool Required,
    string? Description,
    AttributeData Attribute
)
{
    public string BuilderName => "With" + Identifiers.OfHeader(Name);
}

/// <summary>A union named by <c>[ReturnsCasesOf]</c>, with its cases closed over <paramref name="TypeArguments"/>.</summary>
internal sealed record IncludedUnion(
    UnionTarget Union,
    ImmutableArray<ITypeSymbol> TypeArguments,
    ImmutableArray<DeclaredCase> Cases,
    AttributeData Attribute
);
