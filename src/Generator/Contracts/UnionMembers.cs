namespace ResultGen.Generator.Contracts;

/// <summary>The names that generated unions have or inherit.</summary>
internal static class UnionMembers
{
    public const string CaseSuffix = "Case";
    public const string DeclaredCases = "DeclaredCases";

    /// <summary>The method that also carries the merged attributes of a union whose case classes do not tell all.</summary>
    public const string Match = "Match";

    public static readonly ImmutableHashSet<string> Reserved = ImmutableHashSet.Create(
        StringComparer.Ordinal,
        DeclaredCases,
        Match,
        "Declarations",
        "Body",
        "Instance",
        "StatusCode",
        "Headers",
        "UntypedBody",
        "WithHeadersOf",
        "ExecuteAsync",
        "ToActionResult",
        "DescribeEndpoint",
        "Equals",
        "Finalize",
        "GetHashCode",
        "GetType",
        "MemberwiseClone",
        "ReferenceEquals",
        "ToString"
    );

    /// <summary>Whether a method is a static member of a union that gives the case it is named after.</summary>
    public static bool IsFactory(IMethodSymbol method) =>
        method.IsStatic
        && SymbolEqualityComparer.Default.Equals(method.ReturnType.BaseType, method.ContainingType)
        && method.ReturnType.Name == method.Name + CaseSuffix
        && method.ContainingType.IsOrInherits(KnownTypes.ResultUnion);

    /// <summary>Whether a method is one of the library's header builders, or a typed one on a case.</summary>
    public static bool IsBuilder(IMethodSymbol method) =>
        method.Name.StartsWith("With", StringComparison.Ordinal)
        && (
            method.ContainingType.Is(KnownTypes.HeaderExtensions)
            || (method.ContainingType.IsSealed && method.ContainingType.IsOrInherits(KnownTypes.ResultUnion))
        );
}
