public record NewItem(string Sku);

public record Item(int Id, string Sku)
{
    private Item()
        : this(0, "") { }
}

public record Canonical(int Id)
{
    private Canonical()
        : this(0) { }
}

public class Catalog
{
    private readonly Dictionary<int, Item> items = [];

    public Item Get(int id) => items[id];

    public Task<Item?> FindBySku(string sku) => Task.FromResult(items.Values.FirstOrDefault(item => item.Sku == sku));

    public Task<Item> Add(NewItem input) => Task.FromResult(items[items.Count + 1] = new Item(items.Count + 1, input.Sku));
}
