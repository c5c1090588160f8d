using System.ComponentModel.DataAnnotations;

namespace Catalog.Items;

// XmlSerializer needs a parameterless constructor, even a private one. A type without it is offered as JSON only.
public sealed record Item(int Id, string Sku, string Name, decimal Price)
{
    private Item()
        : this(0, "", "", 0) { }
}

/// <summary>Points to the item that already has a SKU.</summary>
public sealed record Canonical(int Id)
{
    private Canonical()
        : this(0) { }
}

public sealed class NewItem
{
    public const string SkuPattern = "^[A-Z0-9-]{1,20}$";

    [Required]
    [RegularExpression(SkuPattern)]
    public required string Sku { get; init; }

    [Required]
    [StringLength(100)]
    public required string Name { get; init; }

    [Range(0, 1_000_000)]
    public decimal Price { get; init; }
}
