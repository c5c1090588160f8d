using static Microsoft.AspNetCore.Http.TypedResults;

namespace ResultGen.Parity.Twins;

public sealed class FrameworkHandlers(Bodies bodies)
{
    public IResult Model() => Ok(bodies.Item());

    public IResult ModelWithHeaders(HttpResponse response) => Tagged(response, Created("/items/7", bodies.Item()));

    public IResult RecordWithCookie(HttpResponse response)
    {
        response.Cookies.Append("session", Bodies.SecretInCookie);
        return Ok(bodies.Session());
    }

    public IResult Subtype() => Ok(bodies.SaleItem());

    public IResult Polymorphic() => Ok(bodies.Figure());

    public IResult Anything() => Ok<object>(bodies.List());

    public IResult ErrorModel() => Conflict(bodies.Item());

    public IResult List() => Ok(bodies.List());

    public IResult Array() => Ok(bodies.Array());

    public IResult ListAsInterface() => Ok<IReadOnlyList<Item>>(bodies.List());

    public IResult LazySequence() => Ok(bodies.Lazy());

    public IResult LongList() => Ok(bodies.LongList());

    public IResult Dictionary() => Ok(bodies.Dictionary());

    public IResult AsyncSequence() => Ok(bodies.Sequence());

    public IResult Null() => Ok(bodies.Null());

    public string Text() => bodies.Text();

    public string ErrorText(HttpResponse response)
    {
        response.StatusCode = 422;
        return bodies.Text();
    }

    public IResult EmptyOk() => StatusCode(bodies.Status(200));

    public IResult EmptyNoContent() => StatusCode(bodies.Status(204));

    public IResult EmptyWithHeaders(HttpResponse response) => Tagged(response, StatusCode(bodies.Status(204)));

    public IResult EmptyError() => StatusCode(bodies.Status(404));

    public IResult StandardProblem() => Problem(bodies.ProblemDetail(), statusCode: 404);

    public IResult UnmappedProblem() => Problem(statusCode: bodies.Status(429));

    public IResult GivenProblem() => Problem(bodies.Problem());

    public IResult ProblemSubclass() => Problem(bodies.ProblemSubclass());

    public IResult FieldErrors() => ValidationProblem(bodies.FieldErrors());

    public IResult Bytes() => File(bodies.Bytes(), "image/png");

    public IResult Stream() => File(bodies.Stream());

    public IResult WrappedFile() => File(bodies.Bytes(), "text/plain", "a.txt");

    public IResult WrappedModelWithHeaders(HttpResponse response) => Tagged(response, Ok(bodies.Item()));

    public IResult WrappedError() => StatusCode(bodies.Status(404));

    public IResult WrappedErrorWithHeaders(HttpResponse response) => Tagged(response, StatusCode(bodies.Status(404)));

    public IResult Throws() => throw bodies.Failure();

    public IResult FailsToBind(int number) => Ok(bodies.Item());

    private static IResult Tagged(HttpResponse response, IResult result)
    {
        response.Headers.ETag = "\"v1\"";
        return result;
    }
}
