using System.Text.Json.Serialization;
using System.Xml.Serialization;

namespace Shop;

public class Item
{
    public int Id { get; set; }

    public string? DisplayName { get; set; } = "Café <1>";
}

public class RareItem : Item
{
    public int Copies { get; set; } = 3;
}

[JsonDerivedType(typeof(Card), "card")]
[XmlInclude(typeof(Card))]
public class Payment;

public class Card : Payment
{
    public string Last4 { get; set; } = "4242";
}

public class ApiError
{
    public string Code { get; set; } = "broken";
}

public static class Store
{
    public static Item? Find(int id) => id == 0 ? null : new Item { Id = id };

    public static Task<Item?> FindAsync(int id) => Task.FromResult(Find(id));

    public static int? Count(int id) => id == 0 ? null : id;

    public static string? Note(int id) => id == 0 ? null : "note";

    public static Item Save(Item item)
    {
        item.Id += 100;
        return item;
    }

    public static IEnumerable<Item> Lazy()
    {
        yield return new RareItem();
    }

    public static async IAsyncEnumerable<Item> Stream()
    {
        await Task.Yield();
        yield return new Item();
    }
}

public class Draft(int n)
{
    public int N => n;

    internal Item Item { get; } = new() { Id = n };
}
