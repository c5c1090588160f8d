namespace ResultGen.Conditions;

/// <summary>What the conditions of a GET or HEAD leave of a 200.</summary>
internal enum ConditionOutcome
{
    /// <summary>There were none, or they hold.</summary>
    Proceed,

    /// <summary>The client has another version, so a range of this one would corrupt its copy.</summary>
    SendWhole,
    NotModified,
    PreconditionFailed,
}

/// <summary>An entity tag, or <c>*</c>. <paramref name="Quoted"/> is without <c>W/</c>.</summary>
internal readonly record struct EntityTag(string Quoted, bool IsWeak)
{
    public bool IsAny => Quoted == "*";

    public bool MatchesWeakly(EntityTag? current) => Quoted == current?.Quoted;

    public bool MatchesStrongly(EntityTag? current) => !IsWeak && this == current;
}

/// <summary>The conditions of a request, as its host has parsed them. A malformed header counts as absent.</summary>
internal sealed class ConditionalRequest
{
    public required EntityTag[] IfMatch { get; init; }

    public required EntityTag[] IfNoneMatch { get; init; }

    public required DateTimeOffset? IfModifiedSince { get; init; }

    public required DateTimeOffset? IfUnmodifiedSince { get; init; }

    public required EntityTag? IfRangeTag { get; init; }

    public required DateTimeOffset? IfRangeDate { get; init; }

    /// <summary>Evaluates them in the order of RFC 9110, section 13.2.2. Only a status that is declared is ever the outcome.</summary>
    public ConditionOutcome Evaluate(Validators current, PipelineStatuses declared)
    {
        if (NeedsOtherVersion(current))
        {
            return declared.PreconditionFailed ? ConditionOutcome.PreconditionFailed : ConditionOutcome.SendWhole;
        }

        if (declared.NotModified && HasThisVersion(current))
        {
            return ConditionOutcome.NotModified;
        }

        return ResumesOtherVersion(current) ? ConditionOutcome.SendWhole : ConditionOutcome.Proceed;
    }

    // As in ASP.NET Core: a date in the future cannot have come from this server.
    private static DateTimeOffset? UnlessFuture(DateTimeOffset? date) => date <= DateTimeOffset.UtcNow ? date : null;

    private bool NeedsOtherVersion(Validators current)
    {
        var comparesTags = IfMatch.Length > 0 && current.Tag is not null;
        var tagDiffers = comparesTags && !Array.Exists(IfMatch, tag => tag.IsAny || tag.MatchesStrongly(current.Tag));
        return tagDiffers || current.LastModified > UnlessFuture(IfUnmodifiedSince);
    }

    private bool HasThisVersion(Validators current) =>
        IfNoneMatch.Length > 0
            ? Array.Exists(IfNoneMatch, tag => tag.IsAny || tag.MatchesWeakly(current.Tag))
            : current.LastModified <= UnlessFuture(IfModifiedSince);

    private bool ResumesOtherVersion(Validators current)
    {
        if (IfRangeTag is { } tag)
        {
            return current.Tag is not null && !tag.MatchesStrongly(current.Tag);
        }

        return current.LastModified > IfRangeDate;
    }
}
