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
    [XmlSafe]
    public required string Name { get; init; }

    // With limits of type int, the price would be rounded to one before it is compared.
    [Range(typeof(decimal), "0", "1000000")]
    public decimal Price { get; init; }
}
