using System.ComponentModel.DataAnnotations;

namespace Bookshop;

// These have no primary constructors, because XmlSerializer needs a parameterless one.
public sealed record Book
{
    public required int Id { get; init; }

    public required string Title { get; init; }

    public required int InStock { get; init; }
}

public sealed record NewOrder
{
    public required int BookId { get; init; }

    [Range(1, 10)]
    public required int Quantity { get; init; }
}

public sealed record Order
{
    public required int Id { get; init; }

    public required int BookId { get; init; }

    public required int Quantity { get; init; }
}

public sealed record OutOfStock
{
    public required int Available { get; init; }
}

public sealed record Payment
{
    [Required]
    public string? Voucher { get; init; }
}

public sealed record Receipt
{
    public required int OrderId { get; init; }

    public required string Voucher { get; init; }
}

public sealed record Review
{
    public required int Stars { get; init; }
}
