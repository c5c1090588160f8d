using ResultGen.CompilerServices;

namespace ResultGen.Plans;

/// <summary>Marks an endpoint that returns a union, and carries the union's cases.</summary>
internal sealed record UnionMetadata(ResponseCase[] Cases);
