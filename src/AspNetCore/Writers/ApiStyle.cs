using ResultGen.Formats;
using ResultGen.Problems;

namespace ResultGen.Writers;

/// <summary>What differs between controllers and minimal APIs: each keeps its own JSON settings and problem defaults.</summary>
internal sealed record ApiStyle(FormatCatalog Formats, ProblemConventions Problems);
