using Microsoft.AspNetCore.Mvc;

namespace Shop;

[ApiController]
[Route("items")]
public class ItemsController : ControllerBase
{
    /// <summary>Finds one item.</summary>
    [HttpGet("{id}")]
    [ProducesResponseType(typeof(Item), StatusCodes.Status200OK)]
    [ProducesResponseType(StatusCodes.Status503ServiceUnavailable)]
    public async Task<IActionResult> Get(int id)
    {
        if (id > 9)
        {
            return BadRequest("An id has one digit.");
        }

        // Sold items are not found.
        var item = await Store.FindAsync(id);
        return item is null ? NotFound() : Ok(item);
    }

    [HttpGet("first")]
    public async Task<IActionResult> First(int n) => Ok(await Store.FindAsync(n));

    [HttpGet("create")]
    public ActionResult<Item> Create(int n)
    {
        var item = new Item { Id = n };
        return CreatedAtAction(nameof(Get), new { id = item.Id }, item);
    }
}
