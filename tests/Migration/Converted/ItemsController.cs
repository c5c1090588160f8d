using Microsoft.AspNetCore.Mvc;
using ResultGen;

namespace Shop;

[ApiController]
[Route("items")]
public class ItemsController : ControllerBase
{
    /// <summary>Finds one item.</summary>
    [HttpGet("{id}")]
    [Returns(200, typeof(Item))]
    [Returns(400, typeof(string))]
    [Returns(404, typeof(ProblemDetails))]
    [Returns(503, FromPipeline = true)]
    public async Task<ItemsGetResult> Get(int id)
    {
        if (id > 9)
        {
            return ItemsGetResult.BadRequest("An id has one digit.");
        }

        // Sold items are not found.
        var item = await Store.FindAsync(id);
        return item is null ? ItemsGetResult.NotFound() : ItemsGetResult.Ok(item);
    }

    [HttpGet("first")]
    [Returns(200, typeof(Item))]
    [Returns(204)]
    public async Task<FirstResult> First(int n) => await Store.FindAsync(n) is { } body ? FirstResult.Ok(body) : FirstResult.NoContent();

    [HttpGet("create")]
    [Returns(201, typeof(Item))]
    public CreateResult Create(int n)
    {
        var item = new Item { Id = n };
        return CreateResult.Created(item).WithLocation(nameof(Get), new { id = item.Id });
    }
}
