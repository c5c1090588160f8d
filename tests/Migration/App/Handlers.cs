using Microsoft.AspNetCore.Http.HttpResults;
using Microsoft.AspNetCore.Mvc;

namespace Shop;

public static class Handlers
{
    public static void Map(IEndpointRouteBuilder app)
    {
        var api = app.MapGroup("/api");
        api.MapGet("/items/{id:int}", async (int id) => await Store.FindAsync(id) is { } item ? Results.Ok(item) : Results.NotFound())
            .WithName("FindItem");
        api.MapGet("/ping", () => TypedResults.Ok("pong"));
        api.MapGet("/later", (int n) => Task.FromResult(TypedResults.Ok(n)));
        api.MapGet("/stock", [ProducesResponseType(429)] static Results<Ok<int>, NotFound<string>> (int n) =>
            n > 0 ? TypedResults.Ok(n) : TypedResults.NotFound("None.")
        );
        api.MapGet("/forward", async (int n) => await Typed(n));
        api.MapGet("/legacy", (int n) => Typed(n));
        api.MapGet("/typed", Typed);
        api.MapGet("/secret", Secret).RequireAuthorization();
        api.MapGet("/private", (int n) => n > 0 ? Results.NoContent() : Results.Conflict()).RequireAuthorization();
        api.MapGet("/page", Page).RequireAuthorization();
        api.MapGet("/bodies", Bodies);
        api.MapGet("/locations", Locations);
        api.MapGet("/problems", Problems);
        api.MapGet("/wrapped", Wrapped);
        api.MapGet("/saved", ([AsParameters] Draft draft) => TypedResults.Created($"/api/items/{draft.Item.Id}", Store.Save(draft.Item)));
        api.MapGet("/filtered", Results<Ok<Item>, ValidationProblem, NotFound<ApiError>> () => TypedResults.Ok(new Item()));

        static IResult Wrapped(int n) =>
            n switch
            {
                0 => Results.File(new byte[] { 1 }, "image/png"),
                1 => TypedResults.Text("a,b", "text/csv", statusCode: 202),
                2 => Results.Forbid(),
                3 => Results.Challenge(),
                4 => Results.StatusCode(400 + n),
                5 => Results.Json(new Item(), contentType: "application/vnd.shop+json"),
                6 => Results.Unauthorized(),
                _ => Results.StatusCode(503),
            };
    }

    public static async Task<Results<Ok<Item>, NoContent, BadRequest<string>>> Typed(int n)
    {
        if (n > 5)
        {
            return TypedResults.BadRequest("Too big.");
        }

        return await Store.FindAsync(n) is { } item ? TypedResults.Ok(item) : TypedResults.NoContent();
    }

    private static Ok<int> Secret() => TypedResults.Ok(1);

    private static Results<ContentHttpResult, NotFound> Page(int n) => n > 0 ? TypedResults.Text("Hello.") : TypedResults.NotFound();

    private static IResult Bodies(int n) =>
        n switch
        {
            0 or 1 => Results.Ok(Store.Find(n)),
            2 => Results.Ok(),
            3 => Results.Ok<Payment>(new Card()),
            4 => Results.Ok((object)new Card()),
            5 => TypedResults.Ok(Store.Lazy()),
            6 => Results.Json(new ApiError(), statusCode: 409),
            7 => Results.Ok(new byte[] { 1 }),
            8 => Results.NotFound(Store.Note(0)),
            9 => TypedResults.UnprocessableEntity<ApiError>(new() { Code = "odd" }),
            10 => Results.Ok(Store.Stream()),
            _ => TypedResults.Ok<Item>(null),
        };

    private static IResult Locations(int n) =>
        n switch
        {
            0 => Results.Created($"/api/items/{n}", new Item()),
            1 => TypedResults.Created("/api/items/1"),
            2 => Results.CreatedAtRoute("FindItem", new { id = n }, new Item()),
            3 => TypedResults.CreatedAtRoute(new Item(), "FindItem", new { id = n }),
            4 => Results.Accepted(),
            5 => Results.Accepted("/queue/1", new Item()),
            6 => Results.Created(string.Empty, new Item()),
            7 => Results.Redirect("/api/ping", permanent: true, preserveMethod: true),
            8 => Results.Redirect("~/api/ping"),
            9 => Results.Redirect("/api/ping", permanent: n > 0),
            _ => Results.RedirectToRoute("FindItem", new { id = n }),
        };

    private static IResult Problems(int n) =>
        n switch
        {
            0 => Results.Problem(),
            1 => TypedResults.Problem(detail: "It broke.", statusCode: 503),
            2 => Results.Problem(title: "Taken", statusCode: 409),
            3 => Results.Problem(new ProblemDetails { Status = 410, Detail = "Gone." }),
            4 => Results.ValidationProblem(new Dictionary<string, string[]> { ["name"] = ["It is missing."] }),
            5 => TypedResults.ValidationProblem(new Dictionary<string, string[]> { ["id"] = ["It is odd."] }, title: "Wrong"),
            6 => Results.ValidationProblem(new Dictionary<string, string[]>(), statusCode: 422),
            7 => TypedResults.BadRequest<ProblemDetails>(new() { Detail = "No." }),
            _ => Results.Problem(statusCode: 400 + n),
        };
}
