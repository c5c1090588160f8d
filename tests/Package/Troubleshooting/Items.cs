using ErrorOr;
using ResultGen;

namespace Shop;

public record Item(int Id);

public static class Items
{
    [Returns(200, typeof(Item))]
    [Returns(404)]
    public static GetItemResult Get(int id) => id == 1 ? GetItemResult.Ok(new Item(1)) : GetItemResult.NotFound();

    public static Task<GetItemResult> FromTask()
    {
        return Task.FromResult<GetItemResult>(GetItemResult.NotFound());
    }

    public static GetItemResult FromMatch(ErrorOr<Item> found)
    {
        return found.Match<GetItemResult>(item => GetItemResult.Ok(item), errors => GetItemResult.NotFound());
    }

    public static GetItemResult FromLocal(Item? item)
    {
        GetItemResult result = item is null ? GetItemResult.NotFound() : GetItemResult.Ok(item);
        return result;
    }

    public static void FromLambda(WebApplication app)
    {
        app.MapGet("/items/{id}", GetItemResult (int id) => id == 1 ? GetItemResult.Ok(new Item(1)) : GetItemResult.NotFound());
    }

    [Returns(200, typeof(IReadOnlyList<Item>))]
    public static ListItemsResult List(IReadOnlyList<Item> items)
    {
        return ListItemsResult.Ok(items);
    }
}
