using Microsoft.AspNetCore.Authorization;
using Microsoft.AspNetCore.Mvc;
using Recipes.Shop;
using ResultGen;

namespace Recipes;

[ApiController]
[Route("orders")]
public sealed class OrdersController(OrderStore orders) : ControllerBase
{
    [Authorize]
    [HttpGet("{id:int}")]
    [Returns(200, typeof(Order))]
    [Returns(403, typeof(ProblemDetails))]
    [Returns(404)]
    public GetOrderResult Get(int id)
    {
        if (orders.Find(id) is not { } order)
        {
            return GetOrderResult.NotFound();
        }

        return order.Customer == User.Identity?.Name ? GetOrderResult.Ok(order) : GetOrderResult.Forbidden("This is not your order.");
    }
}
