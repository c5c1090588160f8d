using System.ComponentModel.DataAnnotations;
using Microsoft.AspNetCore.Mvc;
using ResultGen;

namespace Shop;

public class NewOrder
{
    [Required]
    [RegularExpression("[a-z]+")]
    public string Product { get; set; } = "";
}

public class Address
{
    public string City { get; set; } = "Oslo";
}

public class Order
{
    public int Id { get; set; } = 7;

    public Address ShipTo { get; set; } = new();

    public List<Address> Stops { get; set; } = [new()];
}

public class Duplicate
{
    public int ExistingId { get; set; } = 3;
}

public class NewReview
{
    [Range(1, 5)]
    public int Stars { get; set; }
}

public class Moderated : ProblemDetails
{
    public required string Rule { get; set; }
}

public class CarrierException(int statusCode) : Exception("The carrier is closed.")
{
    public int StatusCode => statusCode;
}

[ApiController]
public class OrdersController : ControllerBase
{
    [HttpPost("orders")]
    [Returns(201, typeof(Order))]
    [Returns(400, typeof(ProblemDetails))]
    [Returns(409, typeof(Duplicate))]
    [ReturnsHeader(201, "Order-Count", typeof(int), Required = true)]
    public PlaceResult Place(NewOrder input) =>
        input.Product switch
        {
            "retired" => PlaceResult.BadRequest("It is no longer sold."),
            "again" => PlaceResult.Conflict(new Duplicate()),
            "unknown" => throw new KeyNotFoundException("There is no such product."),
            "garbled" => throw new FormatException("That is no product code."),
            "heavy" => throw new CarrierException(503),
            _ => PlaceResult.Created(new Order(), orderCount: 12).WithLocation("/orders/7"),
        };

    [HttpGet("latest")]
    [Returns(200, typeof(Order), Nullable = true)]
    public LatestResult Latest(bool any) => LatestResult.Ok(any ? new Order() : null);

    [HttpGet("pending")]
    [Returns(200, typeof(List<Order>), Nullable = true)]
    public PendingResult Pending(bool any) => PendingResult.Ok(any ? [new Order()] : null);

    [HttpGet("stock")]
    [Returns(200, typeof(int), Nullable = true)]
    public StockResult Stock(bool any) => StockResult.Ok(any ? 5 : null);

    [HttpGet("invoice")]
    [Returns(200, typeof(Stream), ContentTypes = ["application/pdf"])]
    public InvoiceResult Invoice() => InvoiceResult.Ok(new MemoryStream("%PDF"u8.ToArray()));

    [HttpGet("archived")]
    [Returns(200, typeof(Order))]
    [Returns(404, typeof(NotFoundResult))]
    public ArchivedResult Archived(bool any) => any ? ArchivedResult.Ok(new Order()) : ArchivedResult.NotFound(NotFound());

    [HttpGet("legacy")]
    [Returns(200, typeof(Order))]
    [Returns(StatusRange.Any, typeof(IActionResult), Name = "Other")]
    public LegacyResult Legacy(bool any) => any ? LegacyResult.Ok(new Order()) : LegacyResult.Other(StatusCode(418));
}

public static class Reviews
{
    [Returns(204)]
    [Returns(400, typeof(Moderated))]
    public static AddResult Add(NewReview input) =>
        input.Stars == 1 ? AddResult.BadRequest(new Moderated { Rule = "Be kind" }) : AddResult.NoContent();
}
