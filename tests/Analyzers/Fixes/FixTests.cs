using System.Text.RegularExpressions;
using Microsoft.CodeAnalysis.CodeFixes;
using ResultGen.CodeFixes;

namespace ResultGen.Analyzers.Tests.Fixes;

/// <summary>In these sources, <c>«before»after»</c> marks an edit. All other text must stay as it is.</summary>
public sealed partial class FixTests
{
    [Theory]
    [InlineData(
        "\n    [Returns(200)] // Fine.\n«»    [Returns(404, typeof(Error))]\n»    [HttpGet]\n    public R Get() => b ? R.NotFound(new Error()) : n > 0 ? R.NotFound(new Error()) : R.Ok();"
    )]
    [InlineData(
        "\r\n\t[Returns(200)]\r\n«»\t[Returns(404)]\r\n\t[Returns(410)]\r\n»\tpublic R Get() => b ? R.NotFound() : n > 0 ? R.Gone() : R.Ok();"
    )]
    [InlineData(
        "[Returns(200)«», Returns(409, typeof(List<Item>))», HttpGet] public IActionResult Get() => b ? Ok() : Conflict(new List<Item>());"
    )]
    [InlineData(
        "[Returns(200)]«» [Returns(404)]» public R A() => R.Ok(); [Returns(200)]«» [Returns(404)]» public R B() => b ? R.Ok() : R.NotFound();"
    )]
    [InlineData("[Returns(200)]«» [Returns(409, nameof(T))]» public R<T> Get<T>(T value) => b ? R<T>.Ok() : R<T>.Conflict(value);")]
    [InlineData(
        "[Returns(200)]«» [Returns(StatusRange.Error, typeof(System.Text.StringBuilder))]» public R Get() => b ? R.Ok() : R.Error(n, new System.Text.StringBuilder());"
    )]
    [InlineData("public Delegate Get() => [HttpGet][Returns(200)]«»[Returns(404)]» R () => b ? R.Ok() : R.NotFound();")]
    [InlineData(
        "[Returns(200)]«» [Returns(404)]» public virtual IActionResult Get() => Ok(); class Derived : Api { public override IActionResult Get() => NotFound(); }"
    )]
    [InlineData(
        "[Returns(404), Returns(StatusRange.ServerError)] R Help() => b ? R.NotFound() : R.ServerError(n); [Returns(200)]«» [Returns(404)] [Returns(StatusRange.ServerError)]» public IResult Get() => b ? Results.Ok() : Help();"
    )]
    [InlineData(
        "[Returns(200)]«» [Returns(400, typeof(ValidationProblemDetails))]» public R Get() => b ? R.Ok() : R.BadRequest(ModelState);"
    )]
    public Task The_fix_declares_a_missing_status(string members) => CheckAsync(new DeclareStatusFix(), Markup.Controller(members));

    [Fact]
    public Task The_fix_declares_a_status_of_a_shared_union_in_its_own_file() =>
        CheckAsync(
            new DeclareStatusFix(),
            "public class Api { public U Get() => U.Gone(); }",
            "[Returns(404)]\n«»[Returns(410)]\n»public partial class U : IResultUnion;"
        );

    [Theory]
    [InlineData("[Returns(404)]", "/* a */ «NotFound»R.NotFound»( /* b */ )")]
    [InlineData("[Returns(404, typeof(Error))]", "«new NotFoundObjectResult»R.NotFound»(\n new Error() // why\n)")]
    [InlineData("[Returns(200, typeof(Item)), Returns(404)]", "b ? «TypedResults.Ok»R.Ok»(new Item()) : «StatusCode(404)»R.NotFound()»")]
    [InlineData("[Returns(201, typeof(Item))]", "«Created(\"/a\", new Item())»R.Created(new Item()).WithLocation(\"/a\")»")]
    [InlineData(
        "[Returns(201, typeof(Item)), ReturnsHeader(201, \"Location\", Required = true)]",
        "«Created(\"/a\", new Item())»R.Created(new Item(), \"/a\")»"
    )]
    [InlineData(
        "[Returns(201, typeof(Item))]",
        "«CreatedAtAction(nameof(Get), new { n }, new Item())»R.Created(new Item()).WithLocation(nameof(Get), new { n })»"
    )]
    [InlineData("[Returns(301)]", "«Results.Redirect(\"/a\", permanent: true)»R.MovedPermanently().WithLocation(\"/a\")»")]
    [InlineData("[Returns(409, typeof(ProblemDetails), Name = \"Taken\")]", "«Problem(\"why\", statusCode: 409)»R.Taken(\"why\")»")]
    [InlineData("[Returns(StatusRange.ClientError, typeof(string))]", "«BadRequest(\"why\")»R.ClientError(400, \"why\")»")]
    [InlineData("[Returns(403, typeof(ForbidResult))]", "«Forbid()»R.Forbidden(Forbid())»")]
    [InlineData("[Returns(201, typeof(int))]", "«Created(\"/a\", ++n)»R.Created(++n).WithLocation(\"/a\")»")]
    [InlineData("[Returns(StatusRange.ClientError)]", "«StatusCode»R.ClientError»(b ? 404 : 410)")]
    [InlineData("[Returns(200, typeof(Item), Nullable = true)]", "«Ok»R.Ok»(b ? new Item() : null)")]
    public Task A_helper_becomes_its_factory(string attributes, string result) =>
        CheckAsync(new UseFactoryFix(), Markup.Controller($"{attributes} public R Get() => {result};"));

    [Theory]
    [InlineData("[Returns(409, typeof(ProblemDetails))]", "Problem(title: \"lost\", statusCode: 409)")]
    [InlineData("[Returns(302)]", "LocalRedirect(\"/a\")")]
    [InlineData("[Returns(400, typeof(ValidationProblemDetails))]", "ValidationProblem()")]
    [InlineData("[Returns(201, typeof(Item))]", "Created(\"/a\" /* lost */, new Item())")]
    [InlineData("[Returns(404), ReturnsHeader(404, \"Why\", Required = true)]", "NotFound()")]
    [InlineData("[Returns(201, typeof(int))]", "Created($\"/i/{++n}\", n)")]
    [InlineData("[Returns(201, typeof(int)), ReturnsHeader(201, \"Location\", Required = true)]", "Created($\"/i/{n}\", n++)")]
    [InlineData("[Returns(201, typeof(int))]", "CreatedAtAction(nameof(Get), new { n }, System.Threading.Interlocked.Increment(ref n))")]
    [InlineData("[Returns(302)]", "RedirectToAction(routeValues: new { id = ++n }, actionName: $\"Get{n}\")")]
    [InlineData("[Returns(StatusRange.ClientError, typeof(int))]", "StatusCode(value: ++n, statusCode: n > 1 ? 404 : 410)")]
    [InlineData("[Returns(StatusRange.ClientError), Returns(StatusRange.ServerError)]", "StatusCode(b ? 404 : 500)")]
    [InlineData("[Returns(StatusRange.ClientError)]", "StatusCode(b ? 404 : n)")]
    [InlineData("[Returns(201, typeof(Item))]", "Created(b ? \"/a\" : null, new Item())")]
    [InlineData("[Returns(200, typeof(Item))]", "Ok(b ? new Item() : null)")]
    public async Task A_helper_stays_if_the_factory_would_lose_something(string attributes, string result) =>
        Assert.Null(await Fixing.ApplyAsync(new UseFactoryFix(), new(Markup.Controller($"{attributes} public R Get() => {result};"))));

    [Theory]
    [InlineData("Task<R> Get() => Task.FromResult<«IActionResult»R»>(«NotFound»R.NotFound»());")]
    [InlineData("Task<R> Get() => Task.FromResult«»<R>»(«NotFound»R.NotFound»());")]
    [InlineData("Task<R> Get() => Task.FromResult<R>(«NotFound»R.NotFound»());")]
    [InlineData("ValueTask<R> Get() => new ValueTask<«IResult»R»>(«Results.NotFound»R.NotFound»());")]
    [InlineData("R Get() => b ? («ActionResult»R»)«NotFound»R.NotFound»() : «NotFound»R.NotFound»();")]
    [InlineData("R Get() { «IActionResult»R» r = «NotFound»R.NotFound»(); if (b) r = «NotFound»R.NotFound»(); return r; }")]
    [InlineData("R Get() { R r = «NotFound»R.NotFound»(); Console.Write(r); return r; }")]
    [InlineData("R Get(R? given) => given ?? «NotFound»R.NotFound»();")]
    public Task The_types_around_a_helper_become_the_union(string action) =>
        CheckAsync(new UseFactoryFix(), Markup.Controller($"[Returns(404)] public {action}"));

    [Theory]
    [InlineData("[Returns(404)] public R Get() { IActionResult r = NotFound(); Log(r); return r; } void Log(IActionResult r) { }")]
    [InlineData("[Returns(404)] public R Get() { var r = NotFound(); Log(r); return r; } void Log(IActionResult r) { }")]
    [InlineData("[Returns(404)] public R Get(R? given) => given ?? (IActionResult)NotFound();")]
    [InlineData(
        "[Returns(201, typeof(int))] public R Get(int id) => Created($\"/i/{id}\", System.Threading.Interlocked.Increment(ref id));"
    )]
    [InlineData("[Returns(201, typeof(int))] public R Get(int id) { int Next() => ++id; return Created($\"/i/{id}\", Next()); }")]
    [InlineData(
        "public class Mine : ProblemDetails { public required int Code; } [Returns(409, typeof(Mine))] public R Get() => Problem(statusCode: 409);"
    )]
    [InlineData("[Returns(200)] public async Task<R> Get() { await Response.WriteAsync(\"a\"); return new EmptyResult(); }")]
    public async Task A_helper_stays_if_the_code_around_it_would_break(string members) =>
        Assert.Null(await Fixing.ApplyAsync(new UseFactoryFix(), new(Markup.Controller(members))));

    [Theory]
    [InlineData(
        "public class AccountController { [Returns(200)] public Task<«SignInResult»AccountSignInResult»> SignInAsync() => Task.FromResult<AccountSignInResult>(«SignInResult»AccountSignInResult».Ok()); }"
    )]
    [InlineData(
        "public class A { [Returns<Item>(200)] public «Item»GetResult» Get() => new Item(); } public class B { [Returns<Item>(201)] public «Item»BGetResult» Get() => new Item(); [Returns<Item>(202)] public «Item»BGetResult2» Get(int n) => new Item(); }"
    )]
    [InlineData("public class A { [Returns(200)] public «Task»Task<GetResult>» Get() => throw null!; }")]
    [InlineData(
        "public class A { [Returns(200)] public R One() => R.Ok(); [Returns(200), Returns(404)] public «R»TwoResult» Two() => «R»TwoResult».Ok(); }"
    )]
    [InlineData("public class A { public Delegate Get() => [Returns<Item>(200)] «»HandlerResult »() => new Item(); }")]
    [InlineData(
        "public class A { public Delegate Get() => [Returns(200), Returns(404)] «»Mine »(int id) => id == 1 ? Mine.Ok() : Mine.NotFound(); }"
    )]
    [InlineData("public class A { [Returns(200)] public «Item»Mine» Get() => Mine.Ok().WithETag(\"a\"); }")]
    public Task The_fix_gives_a_union_a_free_name(string source) => CheckAsync(new NameUnionFix(), source);

    [Theory]
    [InlineData(
        "var app = WebApplication.Create();\napp.MapGet(\"/\", [Returns(200)] R () => R.Ok());\napp.MapGet(\"/a\", [Returns(200)] R () => R.Ok()); // Last.\n«»\ninternal partial class R : IResultUnion;\n»"
    )]
    [InlineData(
        "namespace Shop\n{\n    public class Api\n    {\n        void Map(WebApplication app) => app.MapGet(\"/\", Get);\n        [Returns(200)] public static R<int> Get() => R<int>.Ok();\n    }\n«»\n    public partial class R<T> : IResultUnion;\n»}"
    )]
    [InlineData("public partial class U«» : IResultUnion» { } public class Api { [Returns(200)] public U Get() => U.Ok(); }")]
    public Task The_fix_declares_a_union_as_a_partial_class(string source) => CheckAsync(new AddUnionLineFix(), source);

    [Theory]
    [InlineData(
        "\n    [Returns(200)]\n    // Kept.\n«    [Returns(404)]\n    [ReturnsHeader(404, \"Why\")]\n»»    [ReturnsHeader(StatusRange.Any, \"Id\")]\n    public R Get() => R.Ok();"
    )]
    [InlineData("[«Returns(404), »»Returns(200)«, Returns(409), Returns(410)»»] public R Get() => R.Ok();")]
    [InlineData("\n    [Returns(200)]\n    «[Returns(404), Returns(409)] »»// Kept.\n    public IActionResult Get() => Ok();")]
    [InlineData(
        "[Returns(200)«, Returns(404)»»] public R Get() => R.Ok(); [Returns(404)] public S Other() => S.NotFound(); int Read() => Other().Match(_ => 1);"
    )]
    [InlineData("[Returns(409)«, Returns(404)»»] public R Get() => R.Conflict(); public IActionResult Other() => NotFound();")]
    public Task The_fix_removes_an_unused_case(string members) => CheckAsync(new RemoveCaseFix(), Markup.Controller(members));

    [Theory]
    [InlineData("public IResult Other() => R.NotFound();")]
    [InlineData("public Delegate Other() => R () => R.NotFound();")]
    [InlineData("public bool IsMissing() => Get() is R.NotFoundCase;")]
    [InlineData("public int Read() => Get().Match(ok => 1, missing => 2);")]
    [InlineData("[ReturnsCasesOf(typeof(R))] public S Other() => S.NotFound();")]
    public async Task An_unused_case_stays_if_other_code_needs_it(string other)
    {
        var source = Markup.Controller($"[Returns(200), Returns(404)] public R Get() => R.Ok(); {other}");

        Assert.Null(await Fixing.ApplyAsync(new RemoveCaseFix(), new(source)));
    }

    [Theory]
    [InlineData("[Returns(404)] public R Get() => R.Conflict();")]
    [InlineData("[Returns(404), ReturnsHeader(404, \"Why\")] public IActionResult Get() => Conflict();")]
    [InlineData("[Returns(200), Returns(404), ProducesResponseType(404)] public R Get() => R.Ok();")]
    public async Task An_unused_case_stays_if_the_method_needs_its_attribute(string members) =>
        Assert.Null(await Fixing.ApplyAsync(new RemoveCaseFix(), new(Markup.Controller(members, "[Returns(409)]"))));

    [Fact]
    public async Task An_unused_case_stays_if_another_project_uses_it()
    {
        var app = new TestProject(Markup.Controller("[Returns(200), Returns(404)] public R Get() => R.Ok();"));

        Assert.Null(await Fixing.BuildAfterAsync(new RemoveCaseFix(), app, caller: "class Tests { object Missing() => R.NotFound(); }"));
    }

    [Theory]
    [InlineData("«Add»[ReturnsCasesOf(typeof(Add))] PostResult» Post() => b ? Add.Conflict() : Add.Created(new Item());", true)]
    [InlineData(
        "«»[ReturnsCasesOf(typeof(Add))] »public «Add»PostResult» Post() => n switch { 1 => Add.Conflict(), _ => new Item() };",
        false
    )]
    [InlineData(
        "«»[ReturnsCasesOf(typeof(Add))] »public «Task<Add>»async Task<PostResult>» Post() => «»await »Ask(); Task<Add> Ask() => throw null!;",
        false
    )]
    [InlineData(
        "«»[ReturnsCasesOf(typeof(Add))] »public async Task<«Add»PostResult»> Post() { await Task.Yield(); return Add.Conflict(); }",
        false
    )]
    [InlineData(
        "Task<Add> Ask() => throw null!; void Put(WebApplication app) => app.MapPut(\"/\", «»[ReturnsCasesOf(typeof(Add))] async Task<HandlerResult> »() => «»await »Ask());",
        false
    )]
    public Task An_endpoint_includes_the_portable_union_that_it_returned(string members, bool isMapped) =>
        CheckAsync(
            new IncludePortableUnionFix(),
            Markup.Controller(
                members + (isMapped ? " void Map(WebApplication app) { app.MapPost(\"/\", Post); app.MapPut(\"/\", Post); }" : "")
            ),
            Diagnostics.PortableUnionTests.Contract
        );

    private static async Task CheckAsync(CodeFixProvider fix, params string[] marked)
    {
        // A first line that ends like the rest tells the fix which line end the file uses.
        string[] Version(string group) =>
            [
                .. marked.Select(source =>
                    "#pragma warning disable CS0414" + (source.Contains('\r') ? "\r\n" : "\n") + Edit().Replace(source, group)
                ),
            ];

        Assert.Equal(
            Version("$2"),
            await Fixing.ApplyAsync(
                fix,
                new(Version("$1")) { Properties = fix is AddUnionLineFix ? ["EnableRequestDelegateGenerator=true"] : [] }
            )
        );
    }

    [GeneratedRegex("«(.*?)»(.*?)»", RegexOptions.Singleline)]
    private static partial Regex Edit();
}
