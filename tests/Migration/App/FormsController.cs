using System.Net;
using Microsoft.AspNetCore.Mvc;

namespace Shop;

[ApiController]
[Route("forms/[action]")]
public class FormsController : ControllerBase
{
    private static readonly string OwnFile = typeof(object).Assembly.Location.Replace(
        "System.Private.CoreLib.dll",
        "Microsoft.NETCore.App.deps.json"
    );

    [HttpGet]
    public IActionResult Bare(int n) =>
        n switch
        {
            0 => Ok(),
            1 => NoContent(),
            2 => NotFound(),
            3 => BadRequest(),
            4 => Unauthorized(),
            5 => Conflict(),
            6 => UnprocessableEntity(),
            7 => StatusCode(500),
            8 => StatusCode((int)HttpStatusCode.NotModified),
            9 => Accepted(),
            10 => this.Ok(null),
            _ => NotFound(null),
        };

    [HttpGet]
    public ActionResult Bodies(int n) =>
        n switch
        {
            0 => Ok(new Item()),
            1 => Ok("text"),
            2 => Ok(42),
            3 => BadRequest("No."),
            4 => BadRequest(new ApiError()),
            5 => NotFound($"No item {n}."),
            6 => Unauthorized("Who?"),
            7 => StatusCode(503, new ApiError()),
            8 => Ok(new List<string?> { "a", null }),
            9 => Ok(new Dictionary<string, int> { ["One"] = 1 }),
            10 => Conflict(error: new[] { new ApiError() }),
            _ => Ok(Store.Stream()),
        };

    [HttpGet]
    public IActionResult OddBodies(int n) =>
        n switch
        {
            0 => Ok((Item)new RareItem()),
            1 => Ok((Payment)new Card()),
            2 => Ok(new Card()),
            3 => Ok((object)"text"),
            4 => Ok(new byte[] { 1, 2 }),
            5 => Ok(Store.Lazy()),
            6 => Ok(""),
            7 => StatusCode(204, new Item()),
            8 => BadRequest((object)new ApiError()),
            _ => Ok(DayOfWeek.Friday),
        };

    [HttpGet]
    public IActionResult Nulls(int n)
    {
        var item = Store.Find(n % 2);
        return (n / 2) switch
        {
            0 => Ok(item),
            1 => Ok(Store.Count(n % 2)),
            2 => BadRequest(Store.Note(n % 2)),
            3 => Created("/items/1", item),
            4 => n > 100 ? NotFound() : Ok(item?.DisplayName ?? Store.Note(0)),
            _ => Ok(item!),
        };
    }

    [HttpGet]
    public ActionResult<Item?> Value(int n) => n > 1 ? NotFound() : Store.Find(n);

    [HttpGet]
    public async ValueTask<ActionResult<Payment>> Polymorphic() => await Task.FromResult(new Card());

    [HttpGet]
    public ActionResult<IEnumerable<Item>> Sequence(int n) =>
        n == 0 ? Store.Lazy().ToList().ConvertAll(_ => new Item()) : Ok(new[] { new Item() });

    [HttpGet]
    public ActionResult<string> Text(int n) => n == 0 ? "zero" : "more";

    [HttpGet]
    public IActionResult Constructed(int n) =>
        n switch
        {
            0 => new OkResult(),
            1 => new OkObjectResult(new Item()),
            2 => new NotFoundResult(),
            3 => new BadRequestObjectResult("No."),
            4 => new StatusCodeResult(410),
            5 => new ObjectResult(new ApiError()) { StatusCode = 502 },
            6 => new ObjectResult(new Item()) { StatusCode = 409, ContentTypes = { "application/vnd.shop+json" } },
            7 => new JsonResult(new Item()) { StatusCode = 202 },
            8 => new EmptyResult(),
            9 => new ContentResult
            {
                Content = "<p>",
                ContentType = "text/html",
                StatusCode = 418,
            },
            10 => new RedirectResult("/items/1", permanent: true),
            _ => new NoContentResult(),
        };

    [HttpGet]
    public IActionResult Locations(int n)
    {
        var item = new Item { Id = n };
        return n switch
        {
            0 => Created($"/items/{item.Id}", item),
            1 => Created(new Uri("https://shop.example/items/1"), item),
            2 => CreatedAtAction(nameof(Bare), new { n }, item),
            3 => CreatedAtAction("Get", "Items", new { id = n }, item),
            4 => CreatedAtRoute("Named", new { id = n }, item),
            5 => CreatedAtAction(nameof(Named), item),
            6 => Created($"/items/{item.Id}", Store.Save(item)),
            7 => Created("", item),
            8 => Accepted("/queue/1", item),
            9 => AcceptedAtAction(nameof(Bare)),
            10 => Created("/items/1", null),
            _ => CreatedAtAction(null, new { n = 1 }, item),
        };
    }

    [HttpGet]
    public IActionResult Anonymous(int n) => n == 0 ? Ok(new { Id = n }) : NotFound(new[] { new { Message = "None." } });

    [HttpGet]
    public OkObjectResult Concrete(int n) => Ok(n);

    [HttpGet]
    public IActionResult Ordered(int n)
    {
        var item = new Item { Id = n };
        if (n == 0)
            return Created($"/items/{item.Id}", Store.Save(item));

        if (n == 1)
        {
            return CreatedAtAction(nameof(Bare), new { n = item.Id }, Store.Save(item));
        }

        return n switch
        {
            2 => Created((string?)null, item),
            3 or 4 => Created(Store.Note(n - 3), item),
            5 or 6 => CreatedAtAction(nameof(Bare), Store.Find(n - 5)),
            _ => Accepted(Store.Note(n % 2), Store.Find(n / 2 % 2)),
        };
    }

    // A route of another controller has this action's name.
    [HttpGet]
    public IActionResult Named() => Ok();

    [HttpGet]
    public IActionResult Redirects(int n) =>
        n switch
        {
            0 => Redirect("/items/1"),
            1 => RedirectPermanent($"https://shop.example/{n}"),
            2 => RedirectPreserveMethod("/items/" + n),
            3 => Redirect("~/items/1"),
            4 => Redirect(Store.Note(n)!),
            5 => LocalRedirect("/items/1"),
            6 => LocalRedirect("https://shop.example/"),
            _ => RedirectToAction(nameof(Bare), new { n }),
        };

    [HttpGet]
    public IActionResult Problems(int n)
    {
        ModelState.AddModelError("name", "It is missing.");
        return n switch
        {
            0 => Problem(),
            1 => Problem("It broke."),
            2 => Problem(title: "Taken", statusCode: 409, detail: Store.Note(0), type: "https://shop.example/taken", instance: "/items/1"),
            3 => Problem(statusCode: 400 + n),
            4 => Problem(statusCode: 404, extensions: new Dictionary<string, object?> { ["sku"] = 1 }),
            5 => BadRequest(ModelState),
            6 => UnprocessableEntity(ModelState),
            7 => ValidationProblem(),
            8 => ValidationProblem(ModelState),
            9 => StatusCode(503, ModelState),
            _ => ValidationProblem(title: "Wrong", statusCode: 422),
        };
    }

    [HttpGet]
    public IActionResult Wrapped(int n) =>
        n switch
        {
            0 => File(new byte[] { 1, 2 }, "image/png", "a.png"),
            1 => File(new MemoryStream([3]), "text/csv", enableRangeProcessing: true),
            2 => PhysicalFile(OwnFile, "application/json"),
            3 => Content("a,b", "text/csv"),
            4 => Forbid(),
            5 => Challenge(),
            6 => StatusCode(400 + n),
            7 => StatusCode(400 + n, "Odd."),
            _ => NotFound(),
        };

    [HttpGet]
    public IResult Minimal(int n) =>
        n switch
        {
            0 => TypedResults.Ok(new Item()),
            1 => Results.BadRequest("No."),
            2 => Results.Problem("It broke."),
            _ => Results.NotFound(),
        };
}
