using Microsoft.AspNetCore.Http.HttpResults;
using Microsoft.AspNetCore.Mvc;

namespace Shop;

// Each way in which an action gets a schema into the document.
[ApiController]
[Route("documented/[action]")]
public class DocumentedController : ControllerBase
{
    [HttpGet]
    [ProducesResponseType(201)]
    public ActionResult<Item> Created(int n) => Created(Url.Action(nameof(Listed)), Store.Save(new Item { Id = n }));

    [HttpGet]
    public ActionResult<IEnumerable<Item>> Listed() => Ok(new List<RareItem> { new() });

    [HttpGet]
    public ActionResult<Item> Opaque() => Ok((object)new Item());

    [HttpGet]
    [ProducesResponseType(200)]
    [ProducesResponseType(401)]
    public ActionResult<Item> Passed(int n) => n == 0 ? NoContent() : StatusCode(200 + n % 2, new Item());

    [HttpGet]
    [ProducesResponseType<Item>(200)]
    [ProducesResponseType(400)]
    [ProducesResponseType<ApiError>(409)]
    public IActionResult Rival(int n) =>
        n switch
        {
            0 => Ok("None."),
            1 => BadRequest("No."),
            2 => Conflict(n),
            3 => Ok(new Item()),
            _ => Ok(new { n }),
        };

    [HttpGet]
    public Results<Ok<Item>, NotFound> Typed() => TypedResults.Ok(new Item());
}

[ApiController]
[Route("inherited")]
[ProducesResponseType(200)]
[ProducesErrorResponseType(typeof(ApiError))]
public class InheritingController : ControllerBase
{
    [HttpGet]
    [ProducesResponseType(429)]
    public ActionResult<Item> Get() => new Item();
}
