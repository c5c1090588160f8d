using Microsoft.AspNetCore.Mvc.ModelBinding;

namespace ResultGen.Parity.Twins;

[ApiController]
[Route("Controller/Framework/[action]")]
public sealed class FrameworkController(Bodies bodies) : ControllerBase
{
    public ActionResult<Item> Model() => Ok(bodies.Item());

    [ProducesResponseType<Item>(201)]
    public ActionResult<Item> ModelWithHeaders() => Tagged(Created("/items/7", bodies.Item()));

    public ActionResult<Session> RecordWithCookie()
    {
        Response.Cookies.Append("session", Bodies.SecretInCookie);
        return Ok(bodies.Session());
    }

    public ActionResult<Item> Subtype() => Ok(bodies.SaleItem());

    public ActionResult<Figure> Polymorphic() => bodies.Figure();

    [ProducesResponseType<object>(200)]
    public ActionResult<object> Anything() => Ok(bodies.List());

    [ProducesResponseType<Item>(409)]
    public ActionResult<Item> ErrorModel() => Conflict(bodies.Item());

    public ActionResult<List<Item>> List() => bodies.List();

    public ActionResult<Item[]> Array() => bodies.Array();

    public ActionResult<IReadOnlyList<Item>> ListAsInterface() => Ok(bodies.List());

    public ActionResult<IEnumerable<Item>> LazySequence() => new(bodies.Lazy());

    public ActionResult<List<Item>> LongList() => bodies.LongList();

    public ActionResult<Dictionary<string, int>> Dictionary() => bodies.Dictionary();

    public ActionResult<IAsyncEnumerable<Item>> AsyncSequence() => Ok(bodies.Sequence());

    public ActionResult<Item> Null() => bodies.Null();

    public ActionResult<string> Text() => Ok(bodies.Text());

    [ProducesResponseType<string>(422)]
    public IActionResult ErrorText() => UnprocessableEntity(bodies.Text());

    [ProducesResponseType(200)]
    public IActionResult EmptyOk() => After(bodies.Status(200), Ok());

    [ProducesResponseType(204)]
    public IActionResult EmptyNoContent() => After(bodies.Status(204), NoContent());

    [ProducesResponseType(204)]
    public IActionResult EmptyWithHeaders() => Tagged(After(bodies.Status(204), NoContent()));

    [ProducesResponseType(404)]
    public IActionResult EmptyError() => After(bodies.Status(404), NotFound());

    [ProducesResponseType<ProblemDetails>(404)]
    public IActionResult StandardProblem() => Problem(bodies.ProblemDetail(), statusCode: 404);

    [ProducesResponseType<ProblemDetails>(429)]
    public IActionResult UnmappedProblem() => Problem(statusCode: bodies.Status(429));

    [ProducesResponseType<ProblemDetails>(409)]
    public IActionResult GivenProblem() => Conflict(bodies.Problem());

    [ProducesResponseType<OutOfCredit>(402)]
    public IActionResult ProblemSubclass() => StatusCode(402, bodies.ProblemSubclass());

    [ProducesResponseType<HttpValidationProblemDetails>(400)]
    public IActionResult FieldErrors() =>
        BadRequest(ProblemDetailsFactory.CreateValidationProblemDetails(HttpContext, ModelStateOf(bodies.FieldErrors()), 400));

    [ProducesResponseType<FileResult>(200, "image/png")]
    public IActionResult Bytes() => File(bodies.Bytes(), "image/png");

    [ProducesResponseType<FileResult>(200, "application/octet-stream")]
    public IActionResult Stream() => File(bodies.Stream(), "application/octet-stream");

    [ProducesResponseType(200)]
    public IActionResult WrappedFile() => File(bodies.Bytes(), "text/plain", "a.txt");

    [ProducesResponseType(200)]
    public IActionResult WrappedModelWithHeaders() => Tagged(Ok(bodies.Item()));

    [ProducesResponseType(404)]
    public IActionResult WrappedError() => After(bodies.Status(404), NotFound());

    [ProducesResponseType(404)]
    public IActionResult WrappedErrorWithHeaders() => Tagged(After(bodies.Status(404), NotFound()));

    public ActionResult<Item> Throws() => throw bodies.Failure();

    public ActionResult<Item> FailsToBind(int number) => Ok(bodies.Item());

    internal static ModelStateDictionary ModelStateOf(Dictionary<string, string[]> fieldErrors)
    {
        var modelState = new ModelStateDictionary();
        foreach (var (field, messages) in fieldErrors)
        {
            modelState.AddModelError(field, messages.Single());
        }

        return modelState;
    }

    private static ActionResult After(int work, ActionResult result) => result;

    private ActionResult Tagged(ActionResult result)
    {
        Response.Headers.ETag = "\"v1\"";
        return result;
    }
}
