using ResultGen.Generator.Language;

namespace ResultGen.Generator.Declarations;

/// <summary>The valid part of what a method or a union declares. It holds symbols, so it never outlives a compilation.</summary>
internal sealed record CaseSet(ImmutableArray<DeclaredCase> Cases, ImmutableArray<IncludedUnion> Conversions)
{
    public static readonly CaseSet Empty = new([]);

    public CaseSet(IEnumerable<DeclaredCase> cases)
        : this(cases.ToImmutableArray(), ImmutableArray<IncludedUnion>.Empty) { }

    /// <summary>The cases that have a factory and a class.</summary>
    public IEnumerable<DeclaredCase> OwnCases => Cases.Where(@case => !@case.FromPipeline);

    /// <summary>The cases that describe a status, the narrowest first.</summary>
    public IEnumerable<DeclaredCase> Covering(int status) =>
        Cases.Where(@case => @case.Statuses.Contains(status)).OrderBy(@case => @case.Statuses.Last - @case.Statuses.First);
}

/// <summary>A union named by <c>[ReturnsCasesOf]</c>, with its cases closed over <paramref name="TypeArguments"/>.</summary>
internal sealed record IncludedUnion(
    UnionTarget Union,
    ImmutableArray<ITypeSymbol> TypeArguments,
    ImmutableArray<DeclaredCase> Cases,
    AttributeData Attribute
)
{
    /// <summary>The cases that a value of the union can be.</summary>
    public IEnumerable<DeclaredCase> OwnCases => Cases.Where(@case => !@case.FromPipeline);

    public bool IsSameAs(IncludedUnion other) =>
        Union.Identity == other.Union.Identity && TypeSymbols.SameTypes(TypeArguments, other.TypeArguments);
}
