using System.ComponentModel.DataAnnotations;

namespace WebApi2;

public class NewItem
{
    [Required]
    public string Sku { get; set; } = "";

    [Required]
    public string Name { get; set; } = "";
}

public class Item
{
    public int Id { get; set; }

    public string Sku { get; set; } = "";

    public string Name { get; set; } = "";

    public DateTimeOffset Added { get; set; }
}

/// <summary>Points to the item that exists already.</summary>
public class Canonical
{
    public int Id { get; set; }
}

/// <summary>The body of every error.</summary>
public class ApiError
{
    public int Status { get; set; }

    public string? Message { get; set; }

    public string[] Fields { get; set; } = [];
}
