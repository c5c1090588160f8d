namespace ResultGen.Benchmarks.Requests;

public sealed class Item
{
    public int Id { get; set; }

    public string Sku { get; set; } = "MUG-1";

    public string Name { get; set; } = "Enamel mug";

    public decimal Price { get; set; } = 9.50m;
}

public sealed class Order
{
    public int Id { get; set; }

    public string Customer { get; set; } = "Corner shop";

    public decimal Total { get; set; } = 19.00m;

    public List<Item> Lines { get; set; } = [];
}

public sealed class Canonical
{
    public int Id { get; set; }
}

/// <summary>What every endpoint answers with, made once so that only the answering is measured.</summary>
public static class Data
{
    public const string Location = "/items/7";
    public const string Detail = "There is no item 7.";

    public static Item Item { get; } = new() { Id = 7 };

    public static Order Order { get; } = new() { Id = 7, Lines = [new() { Id = 1 }, new() { Id = 2 }] };

    public static List<Item> Items { get; private set; } = [];

    public static void UseItems(int count) => Items = [.. Enumerable.Range(0, count).Select(id => new Item { Id = id })];
}
