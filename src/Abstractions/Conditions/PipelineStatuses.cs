using ResultGen.Cases;
using ResultGen.CompilerServices;

namespace ResultGen.Conditions;

/// <summary>The statuses that an action has declared with <c>FromPipeline</c>, and that ResultGen therefore sends for it.</summary>
internal readonly record struct PipelineStatuses(bool NotModified, bool PartialContent, bool PreconditionFailed)
{
    /// <summary>Whether the conditions of requests are evaluated. A 412 alone is for the app's own handling of PUT and the like.</summary>
    public bool AreConditional => NotModified || PartialContent;

    public static PipelineStatuses DeclaredIn(ResponseCase[] cases)
    {
        bool Has(int statusCode) =>
            Array.Exists(cases, declared => declared.FromPipeline && declared.Statuses == StatusSpan.Of(statusCode));

        return new(NotModified: Has(304), PartialContent: Has(206), PreconditionFailed: Has(412));
    }
}
