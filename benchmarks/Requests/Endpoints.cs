using Carter;
using Carter.Response;
using Microsoft.AspNetCore.Http.HttpResults;
using Microsoft.AspNetCore.Mvc;
using Microsoft.AspNetCore.Routing;

namespace ResultGen.Benchmarks.Requests;

[Returns(200, typeof(List<Item>))]
[Returns(201, typeof(Item))]
[Returns(404)]
[Returns(409, typeof(Canonical))]
[Returns(410, typeof(ProblemDetails))]
public partial class ItemResult : IResultUnion;

[Returns(200, typeof(Order))]
[Returns(404)]
public partial class OrderResult : IResultUnion;

public static class MinimalEndpoints
{
    public static void Map(IEndpointRouteBuilder routes)
    {
        routes.MapGet("minimal/ours/Created", ItemResult () => ItemResult.Created(Data.Item).WithLocation(Data.Location));
        routes.MapGet("minimal/peer/Created", Results<Created<Item>, Conflict<Canonical>, NotFound> () =>
            TypedResults.Created(Data.Location, Data.Item)
        );
        routes.MapGet("minimal/ours/Empty", ItemResult () => ItemResult.NotFound());
        routes.MapGet("minimal/peer/Empty", Results<Created<Item>, Conflict<Canonical>, NotFound> () => TypedResults.NotFound());
        routes.MapGet("minimal/ours/Problem", ItemResult () => ItemResult.Gone(Data.Detail));
        routes.MapGet("minimal/peer/Problem", Results<Created<Item>, ProblemHttpResult> () =>
            TypedResults.Problem(Data.Detail, statusCode: 410)
        );
        routes.MapGet("minimal/ours/Order", OrderResult () => OrderResult.Ok(Data.Order));
        routes.MapGet("minimal/peer/Order", Results<Ok<Order>, NotFound> () => TypedResults.Ok(Data.Order));
        routes.MapGet("minimal/ours/List", ItemResult () => ItemResult.Ok(Data.Items));
        routes.MapGet("minimal/peer/List", Results<Ok<List<Item>>, NotFound> () => TypedResults.Ok(Data.Items));
    }
}

[ApiController]
[Route("controller/ours/[action]")]
public sealed class OursController : ControllerBase
{
    [ActionName("Created")]
    public ItemResult Create() => ItemResult.Created(Data.Item).WithLocation(Data.Location);

    [ActionName("Problem")]
    public MissingResult Fail() => MissingResult.NotFound(Data.Detail);

    public OrderResult Order() => OrderResult.Ok(Data.Order);

    public ItemResult List() => ItemResult.Ok(Data.Items);
}

[Returns(404, typeof(ProblemDetails))]
public partial class MissingResult : IResultUnion;

[ApiController]
[Route("controller/peer/[action]")]
public sealed class PeerController : ControllerBase
{
    [ActionName("Created")]
    public ActionResult<Item> Create() => Created(Data.Location, Data.Item);

    [ActionName("Problem")]
    public ActionResult<Item> Fail() => Problem(Data.Detail, statusCode: 404);

    public ActionResult<Order> Order() => Ok(Data.Order);

    public ActionResult<List<Item>> List() => Ok(Data.Items);
}

public sealed class FastEndpointsCreated : FastEndpoints.EndpointWithoutRequest<Item>
{
    public override void Configure()
    {
        Get("fastendpoints/Created");
        AllowAnonymous();
    }

    public override Task HandleAsync(CancellationToken ct)
    {
        HttpContext.Response.Headers.Location = Data.Location;
        return Send.ResponseAsync(Data.Item, StatusCodes.Status201Created, ct);
    }
}

public sealed class CarterCreated : ICarterModule
{
    public void AddRoutes(IEndpointRouteBuilder app) => app.MapGet("carter/Created", (HttpResponse response) =>
        {
            response.StatusCode = StatusCodes.Status201Created;
            response.Headers.Location = Data.Location;
            return response.Negotiate(Data.Item);
        });
}
