using System.Security.Cryptography;
using System.Text.Json;
using Microsoft.AspNetCore.Mvc;
using ResultGen;

namespace Catalog.Items;

[ApiController]
[Route("items")]
public sealed class ItemsController(CatalogStore catalog) : ControllerBase
{
    private const int PageSize = 50;

    [HttpPost]
    [Returns(201, typeof(Item))]
    [Returns(409, typeof(Canonical))]
    public async Task<CreateItemResult> Create(NewItem input)
    {
        var (item, isNew) = await catalog.AddUnlessSkuExists(input);
        if (!isNew)
        {
            return CreateItemResult.Conflict(new Canonical(item.Id));
        }

        return CreateItemResult.Created(item).WithLocation($"/items/{item.Id}");
    }

    [HttpGet]
    [Returns(200, typeof(List<Item>), Description = "One page of items.")]
    [ReturnsHeader(200, "Item-Count", typeof(int), Required = true)]
    [ReturnsHeader(200, "Link", Description = "The next page, if there may be one.")]
    public async Task<ListItemsResult> List(int after = 0)
    {
        var page = await catalog.List(after, PageSize);
        var result = ListItemsResult.Ok(page, itemCount: await catalog.Count());
        return page.Count < PageSize ? result : result.WithLink($"/items?after={page[^1].Id}", "next");
    }

    [HttpGet("{id:int}")]
    [Returns(200, typeof(Item))]
    [Returns(304, FromPipeline = true, Description = "The client's copy is current.")]
    [Returns(404, typeof(ApiError))]
    public async Task<GetItemResult> Get(int id)
    {
        if (await catalog.Find(id) is not { } item)
        {
            return GetItemResult.NotFound(ApiError.NoSuchItem(id));
        }

        return GetItemResult.Ok(item).WithETag(TagOf(item));
    }

    [HttpDelete("{id:int}")]
    [Returns(204)]
    [Returns(404, typeof(ApiError))]
    public async Task<DeleteItemResult> Delete(int id) =>
        await catalog.Remove(id) ? DeleteItemResult.NoContent() : DeleteItemResult.NotFound(ApiError.NoSuchItem(id));

    // Weak, because the JSON and the XML of an item share it.
    private static string TagOf(Item item) =>
        $"W/\"{Convert.ToHexStringLower(SHA256.HashData(JsonSerializer.SerializeToUtf8Bytes(item)), 0, 8)}\"";
}
