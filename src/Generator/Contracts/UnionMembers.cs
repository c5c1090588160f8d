namespace ResultGen.Generator.Contracts;

/// <summary>The names that generated unions have or inherit.</summary>
internal static class UnionMembers
{
    public const string CaseSuffix = "Case";
    public const string DeclaredCases = "DeclaredCases";

    /// <summary>The method that also carries the union's merged attributes, so that they can be read from metadata.</summary>
    public const string Match = "Match";

    public static readonly ImmutableHashSet<string> Reserved = ImmutableHashSet.Create(
        StringComparer.Ordinal,
        DeclaredCases, Match, "Declarations", "Body", "Instance", "StatusCode", "Headers", "UntypedBody", "WithHeadersOf",
        "ExecuteAsync", "ToActionResult", "DescribeEndpoint",
        "Equals", "Finalize", "GetHashCode", "GetType", "MemberwiseClone", "ReferenceEquals", "ToString");
}
