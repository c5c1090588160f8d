namespace ResultGen.Analyzers.Tests.Diagnostics;

/// <summary>Responses that reach the return of a check-only action through a helper, a conversion or a local.</summary>
public sealed class IndirectResponseTests
{
    private const string Helpers = """
        [Returns(200), Returns(404), Returns(401, FromPipeline = true)] public R Help() => b ? R.Ok() : R.NotFound();
        Task<R> HelpAsync() => Task.FromResult(Help());
        R? Check() => b ? null : Help();
        [Returns(StatusRange.ServerError)] public S Fail() => S.ServerError(n);
        Results<Ok, NotFound> Typed() => TypedResults.Ok();
        Results<Ok, Results<Ok<Item>, NotFound>> Nested() => TypedResults.Ok();
        """;

    [Theory]
    [InlineData("IResult Get() => {|RG0040:Help()|};")]
    [InlineData("IActionResult Get() => {|RG0040:Help().ToActionResult()|};")]
    [InlineData("async Task<IResult> Get() => {|RG0040:await HelpAsync()|};")]
    [InlineData("IResult Get() { var r = {|RG0040:Help()|}; return r; }")]
    [InlineData("IActionResult Get() { var r = Check(); if (r != null) return {|RG0040:r.ToActionResult()|}; return Ok(); }")]
    [InlineData("IResult Get() { if (Check() is { } failure) return {|RG0040:failure|}; return Results.Ok(); }")]
    [InlineData("IResult Get() => {|RG0040:Check()|} ?? Results.Ok();")]
    [InlineData("IResult Get() => {|RG0040:Typed()|};")]
    [InlineData("IResult Get() => {|RG0040:Typed().Result|};")]
    [InlineData("IActionResult Get() => {|RG0040:NotFound()|} as IActionResult;")]
    [InlineData("IActionResult Get() => (b ? Ok() : (StatusCodeResult){|RG0040:NotFound()|}) as ActionResult;")]
    [InlineData("ActionResult<Item> Get() => new({|RG0040:NotFound()|});")]
    [InlineData("ActionResult<Item> Get() => new ActionResult<Item>({|RG0040:NotFound()|});")]
    [InlineData("ValueTask<IActionResult> Get() => new({|RG0040:NotFound()|});")]
    [InlineData("ValueTask<ActionResult<Item>> Get() => new(new ActionResult<Item>({|RG0040:NotFound()|}));")]
    [InlineData(
        "IActionResult Get() { var r = new ContentResult(); if (b) r.StatusCode = {|RG0040:404|}; else r.StatusCode = 200; return r; }"
    )]
    [InlineData(
        "IActionResult Get() { var r = new ContentResult(); switch (n) { case 1: r.StatusCode = {|RG0040:404|}; break; default: r.StatusCode = 200; break; } return r; }"
    )]
    [InlineData("IActionResult Get() { var r = {|RG0040:NotFound(null)|}; if (b) r.StatusCode = 200; return r; }")]
    public async Task An_undeclared_status_is_a_warning_until_it_is_declared(string action)
    {
        var messages = await CheckAsync($"[Returns(200)] public {action}");

        Assert.Equal("Get may return 404, which it does not declare. Add [Returns(404)] to it.", Assert.Single(messages));
        await CheckAsync($"[Returns(200), Returns(404)] public {action.Replace("{|RG0040:", "").Replace("|}", "")}");
    }

    [Theory]
    [InlineData("[Returns(200)] public IResult Get() => {|RG0040:Fail()|};", "Add [Returns(StatusRange.ServerError)] to it.")]
    [InlineData("[Returns(404)] public ActionResult<Item> Get() => new({|RG0040:new Item()|});", "Add [Returns(200, typeof(Item))] to it.")]
    [InlineData("[Returns(200), Returns(404)] public IResult Get() => {|RG0040:Nested()|};", "may return 200 with Item,")]
    [InlineData("[Returns(200, typeof(int))] public ActionResult<long> Get() => {|RG0040:n|};", "may return 200 with long,")]
    [InlineData(
        "[Returns(404)] public IActionResult Get() { if (b) Response.StatusCode = 404; return {|RG0040:Content(\"a\")|}; }",
        "Add [Returns(200, typeof(string))] to it."
    )]
    public async Task The_warning_says_what_is_missing(string action, string expected) =>
        Assert.Contains(expected, Assert.Single(await CheckAsync(action)));

    [Theory]
    [InlineData("IResult Get() { var r = Help(); if (r is R.NotFoundCase) return Results.Ok(); return r; }")]
    [InlineData("IResult Get() { var r = Help(); return r.StatusCode == 404 ? Results.Ok() : r; }")]
    [InlineData("IResult Get() { var r = Help(); var same = r; return r is R.OkCase ? same : Results.Ok(); }")]
    [InlineData("IResult Get() { var r = Help(); return r is R.OkCase ? r.WithETag(\"a\") : Results.Ok(); }")]
    [InlineData("IActionResult Get(R given) => given is R.OkCase ? given.ToActionResult() : Ok();")]
    [InlineData("IResult Get() => Help() switch { R.NotFoundCase => Results.Ok(), var other => other };")]
    [InlineData("IResult Get() => Help() is { StatusCode: 200 } fine ? fine : Results.Ok();")]
    [InlineData("IResult Get() { var r = Typed(); return r.Result is Ok ? r.Result : Results.Ok(); }")]
    [InlineData("IResult Get() => Typed().Result as Ok ?? TypedResults.Ok();")]
    [InlineData("IResult Get() => Help() as R.OkCase ?? R.Ok();")]
    [InlineData("IActionResult Get() { var r = NotFound(null); r.StatusCode = 410; r.StatusCode = 200; return r; }")]
    [InlineData("IActionResult Get() { var r = NotFound(null); if (b) r.StatusCode = 200; else throw new Exception(); return r; }")]
    [InlineData("IActionResult Get() { var r = NotFound(null); try { r.StatusCode = 200; } finally { n++; } return r; }")]
    public Task A_response_that_cannot_reach_the_return_is_no_warning(string action) => CheckAsync($"[Returns(200)] public {action}");

    [Theory]
    [InlineData("[Returns(503)] public IResult Get() => Fail();")]
    [InlineData("[ReturnsCasesOf(typeof(R))] public IResult Get() => Help();")]
    [InlineData(
        "[Returns(404), Returns(410)] public IActionResult Get() { if (b) Response.StatusCode = 404; else Response.StatusCode = 410; return Content(\"a\"); }"
    )]
    public Task A_response_that_may_be_the_declared_one_is_no_warning(string action) => CheckAsync(action);

    private static Task<List<string>> CheckAsync(string action) =>
        Markup.CheckAsync("using Microsoft.AspNetCore.Http.HttpResults;" + Markup.Controller(Helpers + action));
}
