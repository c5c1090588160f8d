using ResultGen.Formats;
using ResultGen.Problems;

namespace ResultGen.Endpoints;

/// <summary>What differs between controllers and minimal APIs: each keeps its own JSON settings and problem defaults.</summary>
internal sealed record Host(HostFormats Formats, ProblemConventions Problems);
