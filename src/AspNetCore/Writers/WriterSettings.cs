using Microsoft.Extensions.Logging;
using ResultGen.Problems;

namespace ResultGen.Writers;

/// <summary>What a writer needs to know of its app and its endpoint.</summary>
/// <param name="Style">Whether it writes for a controller or for a minimal API.</param>
/// <param name="Produces">The media types of the nearest <c>[Produces]</c>.</param>
/// <param name="Options">The app's settings.</param>
/// <param name="Logger">The app's log.</param>
internal sealed record WriterSettings(ApiStyle Style, string[] Produces, ResultGenOptions Options, ILogger Logger)
{
    public required bool ReturnsNotAcceptable { get; init; }

    /// <summary>Whether the endpoint declares 206 with <c>FromPipeline</c>.</summary>
    public required bool ServesRanges { get; init; }

    public required ProblemWriters ProblemWriters { get; init; }
}
