using Microsoft.AspNetCore.Http.Metadata;

namespace ResultGen;

/// <summary>
/// Marks a partial class as a union for the generator to fill in:
/// <c>public partial class CreateItemResult : IResultUnion;</c>
/// </summary>
/// <remarks>
/// ASP.NET's request delegate generator cannot see generated code. This interface tells it, from the user's own source,
/// that the union is a result and describes its endpoint.
/// </remarks>
public interface IResultUnion : IResult, IEndpointMetadataProvider;
