namespace ResultGen.Analyzers.Tests.Diagnostics;

/// <summary>Functions that return a union.</summary>
public sealed class UndeclaredStatusTests
{
    private const string Declared =
        "[Returns(200, typeof(Item)), Returns(409), Returns(StatusRange.ServerError, typeof(Error)), Returns(401, FromPipeline = true)]";

    [Theory]
    [InlineData("return {|RG0001:R.NotFound|}();", "Get does not declare 404. Add [Returns(404)] to it.")]
    [InlineData(
        "return {|RG0001:R.NotFound|}(new Error()).WithETag(\"a\");",
        "Get does not declare 404. Add [Returns(404, typeof(Error))] to it."
    )]
    [InlineData("var r = {|RG0001:R.Status499|}(); return r;", "Get does not declare 499. Add [Returns(499)] to it.")]
    [InlineData(
        "return {|RG0001:R.ClientError|}(400, \"a\");",
        "Get does not declare StatusRange.ClientError. Add [Returns(StatusRange.ClientError, typeof(string))] to it."
    )]
    [InlineData("return {|RG0001:R.Unauthorized|}();", "Get does not declare 401. Add [Returns(401)] to it.")]
    [InlineData("return {|RG0001:NotFound()|};", "Get does not declare 404. Add [Returns(404)] to it.")]
    [InlineData(
        "return {|RG0001:TypedResults.BadRequest(new Error())|};",
        "Get does not declare 400. Add [Returns(400, typeof(Error))] to it."
    )]
    [InlineData("return {|RG0001:Forbid()|};", "Get does not declare 403. Add [Returns(403, typeof(ForbidResult))] to it.")]
    [InlineData("{|RG0001:Response.StatusCode = 404|}; return R.Conflict();", "Get does not declare 404. Add [Returns(404)] to it.")]
    [InlineData(
        "return R.ServerError({|RG0001:409|}, new());",
        "Get does not declare 409 for the case ServerError. Pass a status from 500 to 599, or use a case that has this one."
    )]
    [InlineData("return {|RG0023:Conflict()|};", "Get returns the union R, not a framework result. Call R.Conflict instead.")]
    [InlineData(
        "return {|RG0002:Ok(new Error())|};",
        "Get declares 200 with Item, but this returns Error. Return what is declared, or change the attribute to [Returns(200, typeof(Error))]. To return both, add a second one with a Name."
    )]
    [InlineData(
        "return {|RG0002:StatusCode(503, new Item())|};",
        "Get declares 503 with Error, but this returns Item. Return what is declared, or add [Returns(503, typeof(Item))]."
    )]
    [InlineData(
        "return {|RG0001:R.BadRequest|}(ModelState);",
        "Get does not declare 400. Add [Returns(400, typeof(ValidationProblemDetails))] to it."
    )]
    [InlineData(
        "return {|RG0001:BadRequest(ModelState)|};",
        "Get does not declare 400. Add [Returns(400, typeof(SerializableError))] to it."
    )]
    public async Task The_message_for_an_undeclared_status_says_what_to_write(string body, string message) =>
        Assert.Equal([message], await Markup.CheckAsync(Markup.Controller($"{Declared} public R Get() {{ {body} }}")));

    [Theory]
    [InlineData("[Returns(404, typeof(string))] public IActionResult Get() => NotFound(\"text\");")]
    [InlineData(
        "[Returns(404), Returns(404, typeof(string), Name = \"Why\")] public IActionResult Get() => b ? NotFound() : NotFound(\"text\");"
    )]
    [InlineData("[Returns(StatusRange.Error), Returns(404, typeof(string))] public IActionResult Get() => NotFound(\"text\");")]
    public Task Each_advice_for_a_wrong_body_cures_it(string action) => Markup.CheckAsync(Markup.Controller(action));

    [Theory]
    [InlineData("R.NotFound()")]
    [InlineData("NotFound()")]
    [InlineData("Conflict(new Error())")]
    [InlineData("{|RG0001:R.Gone|}()")]
    public Task What_a_function_declares_is_not_called_undeclared_when_its_union_follows_another(string result) =>
        Markup.CheckAsync(
            Markup.Controller(
                "[Returns(409)] public R A() => R.Conflict(); "
                    + $"[Returns(404), Returns(409, typeof(Error))] public {{|RG0010:R|}} B() => {result};"
            )
        );

    [Theory]
    [InlineData("return b ? {|RG0001:NotFound()|} : R.Conflict();")]
    [InlineData("return b ? new Item() : {|RG0001:R.Gone|}();")]
    [InlineData(
        "return n switch { 0 => R.Conflict(), 1 => {|RG0001:StatusCode(410)|}, 2 => ({|RG0001:NoContent()|}), _ => throw new Exception() };"
    )]
    [InlineData("return await Task.FromResult({|RG0001:NotFound()|});")]
    [InlineData("return {|RG0001:await Missing()|}; static Task<NotFoundResult> Missing() => null!;")]
    [InlineData("return R.ServerError(body: new(), statusCode: b ? 500 : {|RG0001:StatusCodes.Status404NotFound|});")]
    [InlineData("{|RG0001:HttpContext.Response.StatusCode = (int)HttpStatusCode.Gone|}; return new Item();")]
    [InlineData("return {|RG0039:Other.Gone()|};")]
    [InlineData("return R.ServerError(n, new());")]
    [InlineData("return R.ServerError(599, new());")]
    [InlineData("Response.StatusCode = 409; Response.StatusCode = n; return R.Conflict();")]
    [InlineData("Func<IActionResult> inner = () => { return NotFound(); }; return new Item();")]
    public Task An_undeclared_status_is_reported_however_it_is_returned(string body) =>
        Markup.CheckAsync(
            "[Returns(410)] public partial class Other : IResultUnion;"
                + Markup.Controller($"{Declared} public async Task<R> Get() {{ await Task.Yield(); {body} }}")
        );

    [Theory]
    [InlineData("[Returns(200, typeof(ActionResult))] public R Get() => {|RG0001:NotFound()|};")]
    [InlineData("[Returns(200, typeof(IActionResult))] public R Get() => R.Ok({|RG0001:NotFound()|});")]
    [InlineData(
        "[Returns(200, typeof(FileResult))] public R Get() => b ? File(new byte[0], \"a/b\") : R.Ok(PhysicalFile(\"a\", \"a/b\"));"
    )]
    [InlineData("[Returns(403, typeof(ForbidResult))] public R Get() => R.Forbidden(Forbid());")]
    [InlineData("[Returns(200)] public ValueTask<R> Get() => new ValueTask<R>({|RG0001:NotFound()|});")]
    [InlineData("[Returns(200)] public Task<R> Get() => Task.FromResult<R>({|RG0001:NotFound()|});")]
    [InlineData(
        "public Delegate Get() => [Returns(200)] R (HttpContext c) => { {|RG0001:c.Response.StatusCode = 404|}; return {|RG0001:Results.Conflict()|}; };"
    )]
    public Task An_undeclared_status_is_reported_in_wrapped_results_tasks_and_lambdas(string member) =>
        Markup.CheckAsync(Markup.Controller(member));

    [Theory]
    [InlineData(
        "[Returns(404)] public partial class U : IResultUnion; public class Api { public U Get() => {|RG0001:U.Gone|}(); }",
        "Get does not declare 410. Add [Returns(410)] to U."
    )]
    [InlineData(
        "public class A { [Returns(404)] public virtual U Get() => U.NotFound(); } public class B : A { public override U Get() => {|RG0001:U.Gone|}(); }",
        "Get does not declare 410. Add [Returns(410)] to A.Get."
    )]
    [InlineData(
        "public class A { [Returns(404)] public U Get() => U.NotFound(); object Test() => {|RG0001:U.Gone|}(); }",
        "U does not declare 410. Add [Returns(410)] to the methods that declare U."
    )]
    public async Task The_message_for_an_undeclared_status_names_where_the_cases_are_declared(string source, string message) =>
        Assert.Equal([message], await Markup.CheckAsync(source));

    [Fact]
    public async Task A_status_that_is_declared_under_another_name_is_left_to_the_compiler()
    {
        var build = new TestProject(
            Markup.Controller("[Returns(404, Name = \"Missing\")] public R Get() => b && n > 0 ? R.NotFound() : R.Missing();")
        ).Build();

        Assert.Equal("CS0117", Assert.Single(await build.DiagnosticsAsync()).Id);
    }

    [Fact]
    public Task A_pragma_silences_an_error() =>
        Markup.CheckAsync(
            Markup.Controller(
                """

                #pragma warning disable RG0001
                [Returns(200)] public R Get() { Response.StatusCode = 404; return R.Ok(); }
                #pragma warning restore RG0001
                [Returns(200)] public R Other() { {|RG0001:Response.StatusCode = 404|}; return R.Ok(); }
                """
            )
        );
}
