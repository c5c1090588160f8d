using ResultGen.CompilerServices;

namespace ResultGen.Endpoints;

/// <summary>Marks an endpoint that returns a union, and carries the union's cases.</summary>
internal sealed record UnionMetadata(ResponseCase[] Cases);
