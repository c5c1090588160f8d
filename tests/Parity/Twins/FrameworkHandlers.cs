using static Microsoft.AspNetCore.Http.TypedResults;

namespace ResultGen.Parity.Twins;

public sealed class FrameworkHandlers(Bodies bodies)
{
    [ProducesResponseType<Item>(200)]
    public IResult Model() => Ok(bodies.Item());

    [ProducesResponseType<Item>(201)]
    public IResult ModelWithHeaders(HttpResponse response) => Tagged(response, Created("/items/7", bodies.Item()));

    [ProducesResponseType<Session>(200)]
    public IResult RecordWithCookie(HttpResponse response)
    {
        response.Cookies.Append("session", Bodies.SecretInCookie);
        return Ok(bodies.Session());
    }

    [ProducesResponseType<Item>(200)]
    public IResult Subtype() => Ok(bodies.SaleItem());

    [ProducesResponseType<Figure>(200)]
    public IResult Polymorphic() => Ok(bodies.Figure());

    [ProducesResponseType<object>(200)]
    public IResult Anything() => Ok<object>(bodies.List());

    [ProducesResponseType<Item>(409)]
    public IResult ErrorModel() => Conflict(bodies.Item());

    [ProducesResponseType<List<Item>>(200)]
    public IResult List() => Ok(bodies.List());

    [ProducesResponseType<Item[]>(200)]
    public IResult Array() => Ok(bodies.Array());

    [ProducesResponseType<IReadOnlyList<Item>>(200)]
    public IResult ListAsInterface() => Ok<IReadOnlyList<Item>>(bodies.List());

    [ProducesResponseType<IEnumerable<Item>>(200)]
    public IResult LazySequence() => Ok(bodies.Lazy());

    [ProducesResponseType<List<Item>>(200)]
    public IResult LongList() => Ok(bodies.LongList());

    [ProducesResponseType<Dictionary<string, int>>(200)]
    public IResult Dictionary() => Ok(bodies.Dictionary());

    [ProducesResponseType<IAsyncEnumerable<Item>>(200)]
    public IResult AsyncSequence() => Ok(bodies.Sequence());

    [ProducesResponseType<Item>(200)]
    public IResult Null() => Ok(bodies.Null());

    public string Text() => bodies.Text();

    [ProducesResponseType<string>(422)]
    public string ErrorText(HttpResponse response)
    {
        response.StatusCode = 422;
        return bodies.Text();
    }

    [ProducesResponseType(200)]
    public IResult EmptyOk() => StatusCode(bodies.Status(200));

    [ProducesResponseType(204)]
    public IResult EmptyNoContent() => StatusCode(bodies.Status(204));

    [ProducesResponseType(204)]
    public IResult EmptyWithHeaders(HttpResponse response) => Tagged(response, StatusCode(bodies.Status(204)));

    [ProducesResponseType(404)]
    public IResult EmptyError() => StatusCode(bodies.Status(404));

    [ProducesResponseType<ProblemDetails>(404)]
    public IResult StandardProblem() => Problem(bodies.ProblemDetail(), statusCode: 404);

    [ProducesResponseType<ProblemDetails>(429)]
    public IResult UnmappedProblem() => Problem(statusCode: bodies.Status(429));

    [ProducesResponseType<ProblemDetails>(409)]
    public IResult GivenProblem() => Problem(bodies.Problem());

    [ProducesResponseType<OutOfCredit>(402)]
    public IResult ProblemSubclass() => Problem(bodies.ProblemSubclass());

    [ProducesResponseType<HttpValidationProblemDetails>(400)]
    public IResult FieldErrors() => ValidationProblem(bodies.FieldErrors());

    [ProducesResponseType<FileResult>(200, "image/png")]
    public IResult Bytes() => File(bodies.Bytes(), "image/png");

    [ProducesResponseType<FileResult>(200, "application/octet-stream")]
    public IResult Stream() => File(bodies.Stream());

    [ProducesResponseType(200)]
    public IResult WrappedFile() => File(bodies.Bytes(), "text/plain", "a.txt");

    [ProducesResponseType(200)]
    public IResult WrappedModelWithHeaders(HttpResponse response) => Tagged(response, Ok(bodies.Item()));

    [ProducesResponseType(404)]
    public IResult WrappedError() => StatusCode(bodies.Status(404));

    [ProducesResponseType(404)]
    public IResult WrappedErrorWithHeaders(HttpResponse response) => Tagged(response, StatusCode(bodies.Status(404)));

    [ProducesResponseType<Item>(200)]
    public IResult Throws() => throw bodies.Failure();

    [ProducesResponseType<Item>(200)]
    public IResult FailsToBind(int number) => Ok(bodies.Item());

    private static IResult Tagged(HttpResponse response, IResult result)
    {
        response.Headers.ETag = "\"v1\"";
        return result;
    }
}
