using Microsoft.AspNetCore.Mvc;

namespace Shop;

[ApiController]
[Route("orders/[action]")]
public class OrdersController : ControllerBase
{
    [HttpGet("/orders/{id}", Name = "Named")]
    public IActionResult Get(int id) => Ok(id);

    [HttpGet("/orders")]
    [ProducesResponseType(200), ProducesResponseType<ApiError>(429, "application/json")]
    public IActionResult Get() => Ok(new[] { 1, 2 });

    [HttpGet]
    public Task<IActionResult> Completed(int n)
    {
        if (n == 0)
        {
            return Task.FromResult<IActionResult>(NotFound());
        }

        return Task.FromResult(n == 1 ? (IActionResult)Ok(n) : Conflict());
    }

    [HttpGet]
    public IActionResult Variable(int n)
    {
        IActionResult result = NotFound();
        if (n > 0)
        {
            result = Ok(new Item()); // Fresh.
        }

        Response.Headers.ETag = "\"1\"";
        return result;
    }

    [HttpGet]
    public IActionResult Changed(int n)
    {
        var result = new ObjectResult("Gone.");
        result.StatusCode = 410;
        return n == 0 ? Ok() : result;
    }

    [HttpGet]
    public async Task<IActionResult> Checked(int n) => n == 0 ? BadRequest("No.") : await LookUpAsync(n - 1).ConfigureAwait(false);

    [HttpGet]
    public Task<IActionResult> Legacy(int n) => Checked(n);

    [HttpGet]
    public IActionResult Latest(int n) => n == 0 ? NoContent() : Get(n);

    [HttpGet]
    public IActionResult Refusable(int n) => n > 1 ? Ok(n) : Refusal(n) ?? NoContent();

    [HttpGet]
    public IActionResult Forgiven(int n) => IsRefused(n, out var error) ? error! : Ok(n);

    private bool IsRefused(int n, out IActionResult? error)
    {
        error = n == 0 ? Conflict() : null;
        return n == 0;
    }

    private IActionResult? Refusal(int n) => n == 0 ? NotFound() : null;

    private async Task<IActionResult> LookUpAsync(int id) => await Store.FindAsync(id) is { } item ? Ok(item) : NotFound();
}

[ApiController]
[Route("json")]
[Produces("application/json")]
public class JsonOnlyController : ControllerBase
{
    [HttpGet]
    [ProducesResponseType(404)]
    public IActionResult Get(int n) =>
        n switch
        {
            0 => NotFound(),
            1 => BadRequest("No."),
            2 => Problem("It broke."),
            3 => StatusCode(500),
            4 => Problem(title: "Taken", statusCode: 409),
            5 => ValidationProblem(),
            _ => Ok(new Item()),
        };
}

public abstract class EnvelopeController : ControllerBase
{
    public override NotFoundResult NotFound()
    {
        Response.Headers["Reason"] = "missing";
        return base.NotFound();
    }

    [HttpGet("ping")]
    public IActionResult Ping(int n) => n == 0 ? Conflict() : NoContent();

    protected OkObjectResult Ok<T>(T data) => base.Ok(new Dictionary<string, T> { ["data"] = data });
}

[ApiController]
[Route("own")]
public class OwnHelpersController : EnvelopeController
{
    [HttpGet]
    public IActionResult Get(int n) =>
        n == 0 ? NotFound()
        : n == 1 ? BadRequest("No.")
        : Ok(new Item());
}

[Route("plain")]
public class PlainController : Controller
{
    [HttpGet]
    public IActionResult Get(int n) =>
        n switch
        {
            0 => NotFound(),
            1 => Json(new Item()),
            2 => Redirect("/items/1"),
            3 => StatusCode(500),
            _ => BadRequest("No."),
        };
}

#nullable disable
[ApiController]
[Route("oblivious")]
public class ObliviousController : ControllerBase
{
    [HttpGet("unchecked")]
    public IActionResult Unchecked(int n) => Ok(Load(n));

    [HttpGet("guarded")]
    public ActionResult<Item> Guarded(int n)
    {
        var item = Load(n);
        if (item == null)
        {
            return NotFound();
        }

        return item;
    }

    [HttpGet("list")]
    public IActionResult List(int n) => Ok(Enumerable.Range(0, n).ToList());

    private static Item Load(int id) => Store.Find(id);
}
