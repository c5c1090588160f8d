namespace ResultGen;

/// <summary>
/// Marks a partial class as a union for the generator to fill in:
/// <c>public partial class LookupFailure : IResultUnion { }</c>
/// </summary>
public interface IResultUnion : IHttpActionResult;
