namespace ResultGen.Analyzers.Tests.Diagnostics;

public sealed class CheckOnlyTests
{
    private const string OwnResults = """
        using Microsoft.AspNetCore.Mvc.Infrastructure;
        [DefaultStatusCode(418)] public class Teapot : ActionResult { }
        public class AnyStatus : ActionResult { public AnyStatus([ActionResultStatusCode] int code) { } }
        public class Missing : NotFoundResult { }
        """;

    [Theory]
    [InlineData("Ok()", "200")]
    [InlineData("Ok(new Item())", "200, typeof(Item)")]
    [InlineData("Ok(new { n })", "200, typeof(object)")]
    [InlineData("Ok(null)", "204")]
    [InlineData("Empty", "200")]
    [InlineData("Content(\"a\")", "200, typeof(string)")]
    [InlineData("File(new byte[0], \"a/b\")", "200, typeof(Stream)")]
    [InlineData("Created(\"/a\", new Item())", "201, typeof(Item)")]
    [InlineData("CreatedAtAction(\"Get\", new { n }, new Item())", "201, typeof(Item)")]
    [InlineData("AcceptedAtRoute(new { n })", "202")]
    [InlineData("NoContent()", "204")]
    [InlineData("RedirectPermanent(\"/\")", "301")]
    [InlineData("RedirectToAction(\"Get\")", "302")]
    [InlineData("LocalRedirectPreserveMethod(\"/\")", "307")]
    [InlineData("new RedirectResult(\"/\", true, true)", "308")]
    [InlineData("BadRequest(\"a\")", "400, typeof(string)")]
    [InlineData("BadRequest(ModelState)", "400, typeof(SerializableError)")]
    [InlineData("ValidationProblem()", "400, typeof(ValidationProblemDetails)")]
    [InlineData("Unauthorized()", "401")]
    [InlineData("Forbid()", "403")]
    [InlineData("new NotFoundObjectResult(new Error())", "404, typeof(Error)")]
    [InlineData("new Missing()", "404")]
    [InlineData("Problem(\"a\", statusCode: 409)", "409, typeof(ProblemDetails)")]
    [InlineData("StatusCode(StatusCodes.Status410Gone, n)", "410, typeof(int)")]
    [InlineData("new StatusCodeResult((int)HttpStatusCode.Gone)", "410")]
    [InlineData("new UnsupportedMediaTypeResult()", "415")]
    [InlineData("new Teapot()", "418")]
    [InlineData("new AnyStatus(423)", "423")]
    [InlineData("new ObjectResult(new Error()) { StatusCode = 422 }", "422, typeof(Error)")]
    [InlineData("new ObjectResult(new ProblemDetails { Status = 422 })", "422, typeof(ProblemDetails)")]
    [InlineData("new JsonResult(new Error()) { StatusCode = 422 }", "422, typeof(Error)")]
    [InlineData("Problem()", "500, typeof(ProblemDetails)")]
    [InlineData("TypedResults.Ok(new List<Item>())", "200, typeof(List<Item>)")]
    [InlineData("Results.Json(n, statusCode: 202)", "202, typeof(int)")]
    [InlineData("Results.Redirect(\"/\", permanent: true)", "301")]
    [InlineData("Results.ValidationProblem(new Dictionary<string, string[]>())", "400, typeof(HttpValidationProblemDetails)")]
    [InlineData("Results.NotFound()", "404")]
    [InlineData("TypedResults.Problem(new ProblemDetails { Status = 409 })", "409, typeof(ProblemDetails)")]
    [InlineData("TypedResults.InternalServerError()", "500")]
    public async Task A_result_needs_its_declaration_and_is_satisfied_by_it(string result, string declaration)
    {
        var type = result.Contains("Results.") ? "IResult" : "IActionResult";

        var messages = await Markup.CheckAsync(
            OwnResults + Markup.Controller($"[Returns(599)] public {type} Get() => {{|RG0001:{result}|}};")
        );

        Assert.EndsWith($"Add [Returns({declaration})] to it.", Assert.Single(messages));
        await Markup.CheckAsync(OwnResults + Markup.Controller($"[Returns({declaration})] public {type} Get() => {result};"));
    }

    [Theory]
    [InlineData("[Returns(404)] public ActionResult<Item> Get() => {|RG0001:new Item()|};")]
    [InlineData(
        "[Returns(200, typeof(Item))] public async Task<ActionResult<Item>> Get() => b ? await Task.Run(() => new Item()) : {|RG0001:NotFound()|};"
    )]
    [InlineData("[Returns(200)] public ActionResult Get() { ActionResult r = Ok(); if (b) r = {|RG0001:NotFound()|}; return r; }")]
    [InlineData("[Returns(200)] public IActionResult Get() { var r = Ok(1); r.StatusCode = 404; return {|RG0001:r|}; }")]
    [InlineData("[Returns(200)] public IActionResult Get(NotFoundResult given) => (IActionResult){|RG0001:given|} ?? Ok();")]
    [InlineData("[Returns(404)] public IActionResult Get() => {|RG0001:StatusCode(b ? 404 : 410)|};")]
    [InlineData("[Returns(404)] public IActionResult Get() => {|RG0001:StatusCode(99)|};")]
    [InlineData(
        "[Returns(404)] public R Help() => R.NotFound(); [Returns(200)] public IActionResult Get() => {|RG0001:R.NotFound()|}.ToActionResult();"
    )]
    [InlineData(
        "[Returns(404)] public virtual IActionResult Get() => NotFound(); class Derived : Api { public override IActionResult Get() => {|RG0001:Ok()|}; }"
    )]
    [InlineData("interface IApi { [Returns(404)] IResult Get(); } class Mine : IApi { public IResult Get() => {|RG0001:Results.Ok()|}; }")]
    [InlineData("public Delegate Get() => [Returns(200)] () => b ? Results.Ok() : {|RG0001:Results.NotFound()|};")]
    [InlineData(
        "[Returns(200, typeof(Item))] public IActionResult Get() => n switch { 0 => {|RG0002:Ok()|}, 1 => {|RG0002:Ok(new Error())|}, _ => {|RG0002:Ok(new { n })|} };"
    )]
    [InlineData("[Returns(404)] public IActionResult Get() => {|RG0002:NotFound(\"why\")|};")]
    [InlineData("[Returns(200, typeof(long))] public IActionResult Get() => {|RG0002:Ok(n)|};")]
    [InlineData("[Returns(200, typeof(Item[]))] public IActionResult Get() => {|RG0002:Ok(new List<Error>())|};")]
    [InlineData("[Returns(200, typeof(Error))] public ActionResult<Item> Get() => {|RG0002:new Item()|};")]
    [InlineData("[Returns(404, typeof(ProblemDetails))] public IActionResult Get() => {|RG0002:NotFound()|};")]
    [InlineData("[Returns(200, typeof(Item[][]))] public IActionResult Get() => {|RG0002:Ok(new List<List<Error>>())|};")]
    [InlineData("[Returns(200, typeof(Item[][]))] public IActionResult Get() => {|RG0002:Ok(new List<Item>())|};")]
    [InlineData(
        "public class Tree : List<Tree>; public class Bush : List<Bush>; [Returns(200, typeof(Tree))] public IActionResult Get() => {|RG0002:Ok(new Bush())|};"
    )]
    [InlineData("[Returns(200, typeof(string))] public ActionResult<long> Get() => {|RG0002:n|};")]
    [InlineData("[Returns(200, typeof(Item))] public IActionResult Get() => {|RG0002:new EmptyResult()|};")]
    [InlineData(
        "[Returns(404)] public async Task<IActionResult> Get() { await HttpContext.Response.WriteAsync(\"a\"); return {|RG0001:Empty|}; }"
    )]
    public Task A_response_outside_the_declared_cases_is_an_error(string members) => Markup.CheckAsync(Markup.Controller(members));

    [Theory]
    [InlineData("public IActionResult Get() => NotFound();")]
    [InlineData(
        "[Returns(200)] public IActionResult Get(IActionResult given, ObjectResult other) => n switch { 0 => given, 1 => other, 2 => StatusCode(n), _ => Get(given, other) };"
    )]
    [InlineData("[Returns(404)] public IActionResult Get() => Ok<int>(1); private IActionResult Ok<T>(T value) => NotFound();")]
    [InlineData(
        "[Returns(404)] public IActionResult Get() { IActionResult r = Ok(); Change(ref r); return r; } void Change(ref IActionResult r) { }"
    )]
    [InlineData("[Returns(301)] public IResult Get() => Results.Redirect(\"/\", permanent: b);")]
    [InlineData("[Returns(302)] public IActionResult Get() => Challenge();")]
    [InlineData(
        "[Returns(201, typeof(Item))] public IActionResult Get() { Response.StatusCode = 201; return new JsonResult(new Item()); }"
    )]
    [InlineData("[Returns(StatusRange.ClientError)] public IActionResult Get() => NotFound();")]
    [InlineData("[Returns(200, typeof(Item))] public IActionResult Get(object value) => Ok(value);")]
    [InlineData(
        "[Returns(200, typeof(Item[]))] public IActionResult Get(IEnumerable<Item> items) => b ? Ok(items) : Ok(new List<Item>());"
    )]
    [InlineData("[Returns(200, typeof(Exception))] public IActionResult Get() => Ok(new ArgumentException());")]
    [InlineData("[Returns(200, typeof(int?))] public IActionResult Get() => Ok(n);")]
    [InlineData(
        "[Returns(200, typeof(Envelope<>)), Returns(409, nameof(T))] public IActionResult Get<T>(T value) => b ? Ok(new Envelope<T>()) : Conflict(value);"
    )]
    [InlineData(
        "[Returns(200, typeof(Item)), Returns(200, typeof(Error), Name = \"Other\")] public IActionResult Get() => Ok(new Error());"
    )]
    [InlineData(
        "[Returns(404)] public R Help() => R.NotFound(); [ReturnsCasesOf(typeof(R))] public IResult Get() => b ? Help() : Results.NotFound();"
    )]
    [InlineData("[Returns(200, typeof(long))] public ActionResult<long> Get(List<Item> list) => list.Count;")]
    [InlineData("[Returns(200, typeof(decimal))] public async Task<ActionResult<decimal?>> Get() => await Task.Run(() => n);")]
    [InlineData("[Returns(200, typeof((long, double)))] public ActionResult<(long, double)> Get() => (n, n);")]
    [InlineData("[Returns(200, typeof(Item[][]))] public IActionResult Get() => Ok(new List<List<Item>>());")]
    [InlineData("[Returns(200, typeof(int?[][][]))] public IActionResult Get(IEnumerable<List<HashSet<int>>> cubes) => Ok(cubes);")]
    [InlineData(
        "[Returns(200, typeof(IDictionary<string, Item[]>))] public IActionResult Get() => Ok(new Dictionary<string, List<Item>>());"
    )]
    [InlineData("[Returns(200, typeof(Item[]))] public IActionResult Get<T>(List<T> items) => Ok(items);")]
    [InlineData(
        "[Returns(200, typeof(string))] public async Task<IActionResult> Get() { await Response.WriteAsync(\"a\"); return new EmptyResult(); }"
    )]
    [InlineData(
        "[Returns(200, typeof(Stream))] public IResult Get(HttpResponse response, Stream file) { file.CopyTo(response.Body); return Results.Empty; }"
    )]
    [InlineData("[Returns(200, typeof(Stream))] public IActionResult Get() { Export(); return Empty; } void Export() { }")]
    [InlineData("[Returns(302)] public IActionResult Get() { Response.Redirect(\"/\"); return Empty; }")]
    [InlineData(
        "[Returns(502)] public async Task<IResult> Get(RequestDelegate proxy) { await proxy(HttpContext); return TypedResults.Empty; }"
    )]
    public Task A_response_that_fits_or_cannot_be_worked_out_is_no_error(string members) => Markup.CheckAsync(Markup.Controller(members));

    [Theory]
    [InlineData("[Returns(404)] public IActionResult Get() => NotFound();")]
    [InlineData("[Returns(404, typeof(ProblemDetails))] public IActionResult Get() => NotFound();")]
    [InlineData("[Returns(404, typeof(ProblemDetails))] public IResult Get() => {|RG0002:Results.NotFound()|};")]
    [InlineData("[Returns(404, typeof(Error))] public IActionResult Get() => {|RG0002:NotFound()|};")]
    [InlineData("[Returns(404)] public IActionResult Get() => Conflict();")]
    public Task An_api_controller_gives_a_bare_error_its_problem(string members) =>
        Markup.CheckAsync(Markup.Controller(members, "[ApiController, Returns(409)]"));

    [Fact]
    public Task A_check_only_action_of_Web_API_2_is_checked() =>
        Markup.CheckAsync(
            WebApiStandIn.Project(
                """
                public class Api : ApiController
                {
                    [Returns(200, typeof(string)), Returns(400, typeof(HttpError)), Returns(409, typeof(int))]
                    public IHttpActionResult Get(int n) => n switch
                    {
                        0 => Ok("a"),
                        1 => BadRequest("why"),
                        2 => Content(HttpStatusCode.Conflict, n),
                        3 => {|RG0001:NotFound()|},
                        4 => {|RG0001:StatusCode(HttpStatusCode.Gone)|},
                        5 => {|RG0002:Ok(n)|},
                        _ => {|RG0002:Content(HttpStatusCode.Conflict, "a")|},
                    };
                }
                """
            )
        );
}
