using System.Collections.Generic;
using System.Threading.Tasks;
using Microsoft.AspNetCore.Builder;
using Microsoft.AspNetCore.Http;
using Microsoft.AspNetCore.Http.HttpResults;
using Microsoft.AspNetCore.Mvc;

namespace Shop.Api;

public sealed record Cup(int Id);

// With a shift, each action gives the result of another input, so that its tests have something to catch.
[ApiController]
public class CupsController(int shift) : ControllerBase
{
    public async Task<IActionResult> Get(int id)
    {
        await Task.Yield();
        return ((id + shift) % 6) switch
        {
            0 => NotFound(),
            1 => Ok(new Cup(id)),
            2 => BadRequest("Too big."),
            3 => BadRequest(ModelState),
            4 => StatusCode(503, "Later."),
            _ => Forbid(),
        };
    }

    public ActionResult<Cup> Find(int id) => (id + shift) % 2 == 0 ? NotFound() : new Cup(id);

    public Task<ActionResult<IEnumerable<Cup>>> List(int count) =>
        Task.FromResult<ActionResult<IEnumerable<Cup>>>(count + shift > 3 ? NoContent() : Ok(new List<Cup> { new(count + shift) }));

    public IActionResult Echo(Cup? cup) => shift > 1 ? Conflict() : Ok(cup);

    public IActionResult Create(Cup cup) =>
        ((cup.Id + shift) % 4) switch
        {
            0 => ValidationProblem(),
            1 => CreatedAtAction(nameof(Get), new { id = cup.Id + shift }, cup),
            2 => Redirect("/cups"),
            _ => Problem(title: "Taken", statusCode: 409),
        };

    public IActionResult Latest() => Look(1);

    private IActionResult Look(int id) => shift > 0 ? NotFound() : Ok(id);
}

public class CupHandlers(int shift)
{
    public void Map(WebApplication app)
    {
        app.MapGet("/a", Fetch);
        app.MapGet("/b", Remove);
        app.MapGet("/c", Count);
    }

    public Results<Ok<Cup>, NotFound> Fetch(int id) => (id + shift) % 2 == 0 ? TypedResults.NotFound() : TypedResults.Ok(new Cup(id));

    public IResult Remove(int id) =>
        ((id + shift) % 3) switch
        {
            0 => Results.Problem("Gone.", statusCode: 410),
            1 => Results.Problem("In use.", statusCode: 409),
            _ => Results.NoContent(),
        };

    public Ok<int> Count() => TypedResults.Ok(shift);
}
