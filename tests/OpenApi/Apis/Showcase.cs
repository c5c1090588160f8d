using System.Net;
using Microsoft.AspNetCore.Http.HttpResults;

namespace ResultGen.OpenApi.Tests.Apis;

/// <summary>Every kind of declaration. The parameter named pick chooses the case, and cannot fail to bind.</summary>
public class Showcase : Actions
{
    /// <response code="201">From the comment, which loses.</response>
    /// <response code="409">The name is taken.</response>
    [HttpPost]
    [Returns(201, typeof(Product), Description = "The product was added.")]
    [Returns(409, typeof(Duplicate))]
    [Returns(410)]
    [ReturnsHeader(201, "Item-Count", typeof(int), Required = true, Description = "How many there are now.")]
    public async Task<AddResult> Add(string? pick)
    {
        await Task.Yield();
        return pick switch
        {
            "1" => AddResult.Conflict(new Duplicate { Id = 3 }),
            "2" => AddResult.Gone(),
            _ => AddResult.Created(Product.Mug, itemCount: 4),
        };
    }

    [HttpGet]
    [Returns(200, typeof(Product), Name = "One")]
    [Returns(200, typeof(List<Product>), Name = "Many")]
    public EitherResult Either(string? pick) => pick == "1" ? EitherResult.Many([Product.Mug]) : EitherResult.One(Product.Mug);

    [HttpGet]
    [Returns(200, typeof(Product), Nullable = true)]
    public MaybeResult Maybe(string? pick) => MaybeResult.Ok(pick == "1" ? null : Product.Mug);

    [HttpGet]
    [Returns(200, typeof(Positional))]
    public JsonOnlyResult JsonOnly() => new Positional(7);

    [HttpGet]
    [Returns(200, typeof(string))]
    public GreetResult Greet() => "Hello";

    [HttpGet]
    [Returns(200, typeof(byte[]), ContentTypes = ["image/png"])]
    [Returns(202, typeof(Stream))]
    public DownloadResult Download(string? pick) => pick == "1" ? DownloadResult.Accepted(new MemoryStream([1])) : DownloadResult.Ok([1]);

    [HttpHead]
    [Returns(200, typeof(Product))]
    public PeekResult Peek() => Product.Mug;

    [HttpGet]
    [Returns(204)]
    [Returns(402, typeof(OutOfCredit))]
    [Returns(404, typeof(ProblemDetails))]
    public PayResult Pay(string? pick) =>
        pick switch
        {
            "1" => PayResult.PaymentRequired(new OutOfCredit { Balance = 3 }),
            "2" => PayResult.NotFound(),
            _ => PayResult.NoContent(),
        };

    /// <response code="4XX">A <see cref="Failure"/> of
    /// the client's.</response>
    [HttpGet]
    [Returns(StatusRange.Success, typeof(Positional))]
    [Returns(StatusRange.Error, typeof(Failure))]
    [Returns(409, typeof(Duplicate))]
    [ReturnsHeader(409, "Retry-After", typeof(TimeSpan), Required = true)]
    public RangedResult Ranged(string? pick) =>
        pick switch
        {
            "1" => RangedResult.Conflict(new Duplicate { Id = 3 }, TimeSpan.FromMinutes(1)),
            "2" => RangedResult.Error(409, new Failure { ErrorText = "No." }),
            "3" => RangedResult.Error(418, new Failure { ErrorText = "No." }),
            "4" => RangedResult.Error(503, new Failure { ErrorText = "No." }),
            "5" => RangedResult.Error(500, new Failure { ErrorText = "No." }),
            _ => RangedResult.Success(203, new Positional(7)),
        };

    [HttpGet]
    [Returns(StatusRange.Any, typeof(Positional))]
    public WhateverResult Whatever(string? pick) => WhateverResult.Any(pick == "1" ? 500 : 299, new Positional(7));

    [HttpGet]
    [Returns(204)]
    [ReturnsHeader(204, "Changed", typeof(DateTimeOffset), Required = true)]
    [ReturnsHeader(204, "Delay", typeof(TimeSpan), Required = true)]
    [ReturnsHeader(204, "Size", typeof(Size), Required = true)]
    [ReturnsHeader(204, "Ids", typeof(long[]), Required = true)]
    [ReturnsHeader(204, "Cached", typeof(bool), Required = true)]
    [ReturnsHeader(204, "Trace", typeof(Guid))]
    public HeadersResult Headers() =>
        HeadersResult.NoContent(DateTimeOffset.UnixEpoch, TimeSpan.FromSeconds(1.5), Size.ExtraLarge, [1, 2], true);

    [HttpGet]
    [Returns(200, typeof(Ok<Product>))]
    [Returns(202, typeof(FileContentHttpResult), ContentTypes = ["application/pdf"])]
    [Returns(203, typeof(IResult))]
    [Returns(302, typeof(RedirectHttpResult))]
    [Returns(400, typeof(ValidationProblem))]
    [Returns(404, typeof(NotFound))]
    public WrapResult Wrap(string? pick) =>
        pick switch
        {
            "1" => WrapResult.Accepted(TypedResults.File([1], "application/pdf")),
            "2" => WrapResult.NonAuthoritativeInformation(TypedResults.Text("a,b", "text/csv")),
            "3" => WrapResult.Found(TypedResults.Redirect("/Greet")),
            "4" => WrapResult.BadRequest(TypedResults.ValidationProblem(new Dictionary<string, string[]> { ["pick"] = ["No."] })),
            "5" => WrapResult.NotFound(TypedResults.NotFound()),
            _ => WrapResult.Ok(TypedResults.Ok(Product.Mug)),
        };

    [HttpGet]
    [Returns(StatusRange.ClientError, typeof(HttpResponseMessage), Name = "Upstream")]
    [Returns(404, typeof(Positional))]
    public RelayResult Relay(string? pick) =>
        pick switch
        {
            "1" => RelayResult.NotFound(new Positional(7)),
            "2" => RelayResult.Upstream(new(HttpStatusCode.NotFound) { Content = new StringContent("[]", null, "application/json") }),
            "3" => RelayResult.Upstream(new(HttpStatusCode.NotFound) { Content = new StringContent("No.") }),
            "4" => RelayResult.Upstream(new(HttpStatusCode.Conflict) { Content = new StringContent("No.") }),
            _ => RelayResult.Upstream(new(HttpStatusCode.OK)),
        };
}
