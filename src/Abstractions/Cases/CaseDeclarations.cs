namespace ResultGen.Cases;

/// <summary>What tells one case from another.</summary>
internal interface ICaseShape<in TCase>
{
    StatusSpan Span { get; }

    string Name { get; }

    bool Nullable { get; }

    bool FromPipeline { get; }

    bool HasBodyOf(TCase other);
}

/// <summary>What <see cref="CaseMerger{TCase, THeader}"/> reads of one <c>[Returns]</c>, or of one case of an included union.</summary>
internal interface ICaseDeclaration<in TCase, out THeader> : ICaseShape<TCase>
{
    /// <summary>Whether it came through <c>[ReturnsCasesOf]</c>.</summary>
    bool IsIncluded { get; }

    string? Description { get; }

    IReadOnlyList<string> ContentTypes { get; }

    /// <summary>The headers that an included case brings along.</summary>
    IReadOnlyList<THeader> Headers { get; }
}

/// <summary>What <see cref="CaseMerger{TCase, THeader}"/> reads of one <c>[ReturnsHeader]</c>.</summary>
internal interface IHeaderDeclaration
{
    StatusSpan Span { get; }

    string Name { get; }

    bool Required { get; }
}

internal static class CaseShapes
{
    /// <summary>Whether a value of the other case is also a value of this one, headers aside.</summary>
    public static bool HasShapeOf<TCase>(this TCase left, TCase right)
        where TCase : class, ICaseShape<TCase> =>
        left.Span == right.Span
        && left.Name == right.Name
        && left.FromPipeline == right.FromPipeline
        && left.Nullable == right.Nullable
        && left.HasBodyOf(right);
}
