using ResultGen;

namespace Catalog.Stock;

public sealed class Envelope<T>
{
    public required T Data { get; init; }

    public required string Message { get; init; }
}

/// <summary>A union that any handler can share: the same envelope whether the change was made or refused.</summary>
[Returns(200, typeof(Envelope<>), Description = "The change was made.")]
[Returns(409, typeof(Envelope<>), Description = "The change was refused.")]
[Returns(404, typeof(ApiError))]
public partial class EnvelopeResult<T> : IResultUnion;

public sealed class StockLevel
{
    public required int ItemId { get; init; }

    public required int Available { get; init; }
}

public sealed class StockChange
{
    /// <summary>How many arrived; negative for how many were taken.</summary>
    public required short Quantity { get; init; }
}
