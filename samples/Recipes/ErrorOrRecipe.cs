using ErrorOr;
using Microsoft.AspNetCore.Mvc;
using Recipes.Shop;
using ResultGen;

namespace Recipes;

[Returns(404, typeof(ProblemDetails))]
[Returns(409, typeof(ProblemDetails))]
[Returns(422, typeof(ProblemDetails))]
public partial class Failure : IResultUnion
{
    public static Failure From(Error error) =>
        error.Type switch
        {
            ErrorType.NotFound => NotFound(error.Description),
            ErrorType.Conflict => Conflict(error.Description),
            ErrorType.Validation => UnprocessableEntity(error.Description),
            _ => throw new InvalidOperationException($"The error {error.Code} has no response."),
        };
}

public static class ErrorOrRecipe
{
    public static void MapErrorOr(this IEndpointRouteBuilder app) => app.MapPost("/orders", Place);

    [Returns(201, typeof(Order))]
    [ReturnsCasesOf(typeof(Failure))]
    public static PlaceOrderResult Place(NewOrder input, OrderService orders)
    {
        ErrorOr<Order> placed = orders.Place(input);
        return placed.MatchFirst<PlaceOrderResult>(
            order => PlaceOrderResult.Created(order).WithLocation($"/orders/{order.Id}"),
            error => Failure.From(error)
        );
    }
}

/// <summary>The application layer, which knows nothing of HTTP.</summary>
public sealed class OrderService(BookStore books, OrderStore orders)
{
    private const int InStock = 5;

    public ErrorOr<Order> Place(NewOrder input)
    {
        if (books.Find(input.BookId) is null)
        {
            return Error.NotFound("Book.Unknown", $"There is no book {input.BookId}.");
        }

        return input.Quantity switch
        {
            < 1 => Error.Validation("Order.Empty", "Order at least one copy."),
            > InStock => Error.Conflict("Book.OutOfStock", $"Only {InStock} copies are in stock."),
            _ => orders.Add(input),
        };
    }
}
