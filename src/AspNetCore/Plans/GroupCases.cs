using ResultGen.CompilerServices;

namespace ResultGen.Plans;

/// <summary>The cases that a route group, or another builder of endpoints, has declared for what its filters return.</summary>
internal sealed record GroupCases(ResponseCase[] Cases);
