using System.Collections.Concurrent;

namespace WebApi2;

/// <summary>Stands in for a database.</summary>
public static class Catalog
{
    private static readonly ConcurrentDictionary<string, Item> ItemsBySku = new();
    private static int lastId;

    public static IEnumerable<Item> Items => ItemsBySku.Values.OrderBy(item => item.Id);

    public static Item Get(int id) =>
        Items.FirstOrDefault(item => item.Id == id) ?? throw new KeyNotFoundException($"There is no item {id}.");

    /// <summary>Gives the new item or, with false, the one that has this SKU already.</summary>
    public static bool TryAdd(NewItem input, out Item item)
    {
        if (!input.Sku.All(char.IsLetterOrDigit))
        {
            throw new FormatException("A SKU has only letters and digits.");
        }

        var added = new Item
        {
            Id = Interlocked.Increment(ref lastId),
            Sku = input.Sku,
            Name = input.Name,
            Added = DateTimeOffset.UtcNow,
        };
        item = ItemsBySku.GetOrAdd(input.Sku, added);
        return item == added;
    }
}
