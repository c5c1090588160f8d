using Microsoft.AspNetCore.Mvc.Infrastructure;

namespace ResultGen.Parity.Twins;

[Returns(200, typeof(Item), Nullable = true)]
[Returns(201, typeof(Item))]
[Returns(409, typeof(Item))]
public partial class ItemResult : IResultUnion;

[Returns(200, nameof(T))]
public partial class ValueResult<T> : IResultUnion;

[Returns(200, typeof(string))]
[Returns(422, typeof(string))]
public partial class TextResult : IResultUnion;

[Returns(200)]
[Returns(204)]
[Returns(404)]
public partial class EmptyCasesResult : IResultUnion;

[Returns(400, typeof(HttpValidationProblemDetails))]
[Returns(402, typeof(OutOfCredit))]
[Returns(404, typeof(ProblemDetails))]
[Returns(409, typeof(ProblemDetails))]
[Returns(429, typeof(ProblemDetails))]
public partial class ProblemResult : IResultUnion;

[Returns(200, typeof(IActionResult))]
[Returns(404, typeof(IActionResult))]
public partial class WrappedMvcResult : IResultUnion;

[Returns(200, typeof(IResult))]
[Returns(404, typeof(IResult))]
public partial class WrappedHttpResult : IResultUnion;

/// <summary>The unions that are written alike in a controller and in a minimal API.</summary>
public abstract class UnionTwins(Bodies bodies)
{
    protected Bodies Bodies => bodies;

    public ItemResult Model() => ItemResult.Ok(bodies.Item());

    public ItemResult ModelWithHeaders() => ItemResult.Created(bodies.Item()).WithLocation("/items/7").WithETag("v1");

    public ValueResult<Session> RecordWithCookie() =>
        ValueResult<Session>.Ok(bodies.Session()).WithCookie("session", Bodies.SecretInCookie);

    public ItemResult Subtype() => ItemResult.Ok(bodies.SaleItem());

    public ValueResult<Figure> Polymorphic() => ValueResult<Figure>.Ok(bodies.Figure());

    public ValueResult<object> Anything() => ValueResult<object>.Ok(bodies.List());

    public ItemResult ErrorModel() => ItemResult.Conflict(bodies.Item());

    public ValueResult<List<Item>> List() => ValueResult<List<Item>>.Ok(bodies.List());

    public ValueResult<Item[]> Array() => ValueResult<Item[]>.Ok(bodies.Array());

    public ValueResult<IReadOnlyList<Item>> ListAsInterface() => ValueResult<IReadOnlyList<Item>>.Ok(bodies.List());

    public ValueResult<IEnumerable<Item>> LazySequence() => ValueResult<IEnumerable<Item>>.Ok(bodies.Lazy());

    public ValueResult<List<Item>> LongList() => ValueResult<List<Item>>.Ok(bodies.LongList());

    public ValueResult<Dictionary<string, int>> Dictionary() => ValueResult<Dictionary<string, int>>.Ok(bodies.Dictionary());

    public ValueResult<IAsyncEnumerable<Item>> AsyncSequence() => ValueResult<IAsyncEnumerable<Item>>.Ok(bodies.Sequence());

    public ItemResult Null() => ItemResult.Ok(bodies.Null());

    public TextResult Text() => TextResult.Ok(bodies.Text());

    public TextResult ErrorText() => TextResult.UnprocessableEntity(bodies.Text());

    public EmptyCasesResult EmptyOk() => Empty(200);

    public EmptyCasesResult EmptyNoContent() => Empty(204);

    public EmptyCasesResult EmptyWithHeaders() => Empty(204).WithETag("v1");

    public EmptyCasesResult EmptyError() => Empty(404);

    public ProblemResult StandardProblem() => ProblemResult.NotFound(bodies.ProblemDetail());

    public ProblemResult UnmappedProblem()
    {
        bodies.Status(429);
        return ProblemResult.TooManyRequests();
    }

    public ProblemResult GivenProblem() => ProblemResult.Conflict(bodies.Problem());

    public ProblemResult ProblemSubclass() => ProblemResult.PaymentRequired(bodies.ProblemSubclass());

    [Returns(200, typeof(byte[]), ContentTypes = ["image/png"])]
    public PictureResult Bytes() => PictureResult.Ok(bodies.Bytes());

    public ValueResult<Stream> Stream() => ValueResult<Stream>.Ok(bodies.Stream());

    public ItemResult Throws() => throw bodies.Failure();

    public ItemResult FailsToBind(int number) => ItemResult.Ok(bodies.Item());

    private EmptyCasesResult Empty(int statusCode) =>
        bodies.Status(statusCode) switch
        {
            200 => EmptyCasesResult.Ok(),
            204 => EmptyCasesResult.NoContent(),
            _ => EmptyCasesResult.NotFound(),
        };
}

[ApiController]
[Route("Controller/Union/[action]")]
public sealed class UnionController(Bodies bodies) : UnionTwins(bodies)
{
    [ControllerContext]
    public ControllerContext Context { get; set; }

    public ProblemResult FieldErrors([FromServices] ProblemDetailsFactory factory) =>
        ProblemResult.BadRequest(
            factory.CreateValidationProblemDetails(Context.HttpContext, FrameworkController.ModelStateOf(Bodies.FieldErrors()), 400)
        );

    public WrappedMvcResult WrappedFile() =>
        WrappedMvcResult.Ok(new FileContentResult(Bodies.Bytes(), "text/plain") { FileDownloadName = "a.txt" });

    public WrappedMvcResult WrappedModelWithHeaders() => WrappedMvcResult.Ok(new OkObjectResult(Bodies.Item())).WithETag("v1");

    public WrappedMvcResult WrappedError()
    {
        Bodies.Status(404);
        return WrappedMvcResult.NotFound(new NotFoundResult());
    }

    public WrappedMvcResult WrappedErrorWithHeaders() => WrappedError().WithETag("v1");
}

public sealed class UnionHandlers(Bodies bodies) : UnionTwins(bodies)
{
    public ProblemResult FieldErrors() => ProblemResult.BadRequest(new HttpValidationProblemDetails(Bodies.FieldErrors()));

    public WrappedHttpResult WrappedFile() => WrappedHttpResult.Ok(TypedResults.File(Bodies.Bytes(), "text/plain", "a.txt"));

    public WrappedHttpResult WrappedModelWithHeaders() => WrappedHttpResult.Ok(TypedResults.Ok(Bodies.Item())).WithETag("v1");

    public WrappedHttpResult WrappedError() => WrappedHttpResult.NotFound(TypedResults.StatusCode(Bodies.Status(404)));

    public WrappedHttpResult WrappedErrorWithHeaders() => WrappedError().WithETag("v1");
}
