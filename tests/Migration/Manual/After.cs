using Microsoft.AspNetCore.Mvc;
using ResultGen;

namespace Shop;

[ApiController]
[Route("orders")]
public class OrdersController(IOrders orders) : ControllerBase
{
    [HttpPost]
    [Returns(201, typeof(Order))]
    [Returns(409, typeof(ProblemDetails))]
    public async Task<PlaceOrderResult> PlaceOrder(NewOrder input)
    {
        var order = await orders.TryPlace(input);
        if (order is null)
        {
            return PlaceOrderResult.Conflict("The product is sold out.");
        }

        return PlaceOrderResult.Created(order).WithLocation(nameof(GetOrder), new { id = order.Id });
    }

    [HttpGet("{id}")]
    [Returns(200, typeof(Order))]
    [Returns(404, typeof(ProblemDetails))]
    public async Task<GetOrderResult> GetOrder(int id) => await orders.Find(id) is { } order ? GetOrderResult.Ok(order) : GetOrderResult.NotFound();
}
