using Microsoft.AspNetCore.Mvc;
using ResultGen;

namespace Bookshop;

[Returns(404, typeof(ProblemDetails))]
[Returns(409, typeof(ProblemDetails))]
public partial class OrderFailure : IResultUnion;

[ApiController]
[Route("orders")]
public sealed class OrdersController(Shop shop) : ControllerBase
{
    [HttpPost]
    [Returns(201, typeof(Order))]
    [Returns(404)]
    [Returns(409, typeof(OutOfStock))]
    public PlaceOrderResult Place(NewOrder input)
    {
        if (shop.FindBook(input.BookId) is not { } book)
        {
            return PlaceOrderResult.NotFound();
        }

        if (shop.TryPlaceOrder(book.Id, input.Quantity) is not { } order)
        {
            return PlaceOrderResult.Conflict(new OutOfStock { Available = book.InStock });
        }

        return PlaceOrderResult.Created(order).WithLocation($"/orders/{order.Id}");
    }

    [HttpGet("{id:int}")]
    [Returns(200, typeof(Order))]
    [Returns(404, typeof(ProblemDetails))]
    public ActionResult<Order> Get(int id) => shop.FindOrder(id) is { } order ? Ok(order) : NotFound();

    [HttpDelete("{id:int}")]
    [Returns(204)]
    [ReturnsCasesOf(typeof(OrderFailure))]
    public CancelOrderResult Cancel(int id)
    {
        if (CheckIsOpen(id) is { } failure)
        {
            return failure;
        }

        shop.Cancel(id);
        return CancelOrderResult.NoContent();
    }

    private OrderFailure? CheckIsOpen(int id)
    {
        if (shop.FindOrder(id) is null)
        {
            return OrderFailure.NotFound($"There is no order {id}.");
        }

        return shop.IsPaid(id) ? OrderFailure.Conflict($"Order {id} has been paid.") : null;
    }
}
