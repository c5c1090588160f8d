using ResultGen.Generator.Language;

namespace ResultGen.Generator.Declarations;

/// <summary>The members that generated unions have or inherit.</summary>
internal static class UnionMembers
{
    private const string BuilderPrefix = "With";

    /// <summary>The names that no case can have.</summary>
    public static readonly ImmutableHashSet<string> Reserved = ImmutableHashSet.Create(
        StringComparer.Ordinal,
        CompiledUnion.DeclaredCases,
        CompiledUnion.Match,
        CompiledUnion.Body,
        "Declarations",
        "Instance",
        "StatusCode",
        "Headers",
        "UntypedBody",
        "__LocationRoute",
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

    public static string BuilderFor(string header) => BuilderPrefix + Identifiers.FromHeader(header);

    /// <summary>Whether a method is a static member of a union that gives the case it is named after.</summary>
    public static bool IsFactory(IMethodSymbol method) =>
        method.IsStatic
        && Symbols.Same(method.ReturnType.BaseType, method.ContainingType)
        && method.ReturnType.Name == CompiledUnion.ClassName(method.Name)
        && method.ContainingType.IsOrInherits(KnownTypes.ResultUnion);

    /// <summary>Whether a method is one of the library's header builders, or a typed one on a case.</summary>
    public static bool IsBuilder(IMethodSymbol method)
    {
        if (!method.Name.StartsWith(BuilderPrefix, StringComparison.Ordinal))
        {
            return false;
        }

        var owner = method.ContainingType;
        var isOnCase = owner.IsSealed && owner.IsOrInherits(KnownTypes.ResultUnion);
        return isOnCase || owner.Is(KnownTypes.HeaderExtensions);
    }
}
