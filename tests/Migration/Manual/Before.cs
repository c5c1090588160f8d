using Microsoft.AspNetCore.Mvc;

namespace Shop;

[ApiController]
[Route("orders")]
public class OrdersController(IOrders orders) : ControllerBase
{
    [HttpPost]
    [ProducesResponseType(typeof(Order), StatusCodes.Status201Created)]
    public async Task<IActionResult> PlaceOrder(NewOrder input)
    {
        var order = await orders.TryPlace(input);
        if (order is null)
        {
            return Problem("The product is sold out.", statusCode: 409);
        }

        return CreatedAtAction(nameof(GetOrder), new { id = order.Id }, order);
    }

    [HttpGet("{id}")]
    public async Task<ActionResult<Order>> GetOrder(int id) => await orders.Find(id) is { } order ? Ok(order) : NotFound();
}
