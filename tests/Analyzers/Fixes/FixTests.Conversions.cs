using ResultGen.Analyzers.Tests.Diagnostics;
using ResultGen.CodeFixes;
using ResultGen.CodeFixes.Editing;

namespace ResultGen.Analyzers.Tests.Fixes;

public sealed partial class FixTests
{
    [Theory]
    [InlineData("Task<R> Get() => Task.FromResult«»<R>»(R.NotFound());")]
    [InlineData("ValueTask<R> Get() => ValueTask.FromResult«»<R>»(R.NotFound().WithETag(\"a\"));")]
    [InlineData("Task<R> Get() => Task.FromResult«»<R>»(new Item());")]
    [InlineData("Task<R> Get() => Task.FromResult«»<R>»(b ? R.Ok(new Item()) : R.NotFound());")]
    [InlineData("Task<R> Get() => b ? Task.FromResult«»<R>»(R.Ok(new Item())) : Task.FromResult«»<R>»(R.NotFound());")]
    [InlineData("Task<R> Get() => Task.Run«»<R>»(() => R.NotFound());")]
    [InlineData("Task<R> Get() => Task.FromResult«»<R>»(b ? Failure.Gone() : Failure.Conflict());")]
    [InlineData("R Get(Outcome<Item> o) => o.Match«»<R>»(item => R.Ok(item), _ => R.NotFound());")]
    [InlineData("R Get(Outcome<Item> o) => o.Match«»<R>»(item => item, _ => { return R.NotFound(); });")]
    [InlineData("R Get(Outcome<Item> o) => o.Match«»<R>»(R.Ok, _ => R.NotFound());")]
    [InlineData("R Get(Outcome<Item> o) { var f = o.Match«»<Failure>»(_ => Failure.Gone(), _ => Failure.Conflict()); return f; }")]
    [InlineData("R Get(Outcome<Item> o) => o.Fold(item => «»(R)»R.Ok(item), _ => «»(R)»R.NotFound());")]
    [InlineData("async Task<R> Get(Task<Outcome<Item>> o) => (await o).Match«»<R>»(item => R.Ok(item), _ => R.NotFound());")]
    [InlineData(
        "Task<R> Get(Outcome<Item> o) => o.MatchAsync(item => Task.FromResult(«»(R)»R.Ok(item)), _ => Task.FromResult(«»(R)»R.NotFound()));"
    )]
    [InlineData("R Get() { «var»R» r = n switch { 1 => R.Ok(new Item()), _ => R.NotFound() }; return r; }")]
    [InlineData(
        "R Get() => R.NotFound(); void Map(WebApplication app) => app.MapGet(\"/\", «»R »(int id) => b ? R.Ok(new Item()) : R.NotFound());"
    )]
    [InlineData(
        "R Get() => R.NotFound(); void Map(WebApplication app) => app.MapGet(\"/\", async «»Task<R> »(int id) => { await Task.Yield(); if (b) { return R.Ok(new Item()); } return R.NotFound(); });"
    )]
    [InlineData(
        "R Get() => R.NotFound(); void Map(WebApplication app) => app.MapGet(\"/\", Task<R> (int id) => Task.FromResult«»<R>»(R.NotFound()));"
    )]
    public Task The_fix_names_the_union_that_is_not_inferred(string member) =>
        CheckAsync(
            new FollowAdviceFix(),
            Markup.Controller($"[Returns<Item>(200), Returns(404), ReturnsCasesOf(typeof(Failure))] public {member}"),
            "[Returns(409), Returns(410)] public partial class Failure : IResultUnion;",
            ConversionTests.Outcome
        );

    [Theory]
    [InlineData("R Get(List<Item> items) { /* a */ return «»R.Ok(»items«»)»; /* b */ }")]
    [InlineData("R Get(IEnumerable<Item> items) => b ? «»R.Ok(»items«»)» : R.NotFound();")]
    [InlineData("R Get(List<Item> items) => n switch { 1 => «»R.Ok(»items«»)», 2 => «»R.Ok(»items.ToArray()«»)», _ => R.NotFound() };")]
    [InlineData("R Get(List<Item>? items) => «»R.Ok(»items ?? new()«»)»;")]
    [InlineData("R Get() => «»R.Ok(»[new Item()]«»)»;")]
    [InlineData("async Task<R> Get(Task<List<Item>> items) => «»R.Ok(»await items«»)»;")]
    [InlineData("Task<R> Get(List<Item> items) => Task.FromResult«»<R>»(«»R.Ok(»items«»)»);")]
    [InlineData("Task<R> Get(List<Item> items) => Task.FromResult<R>(«»R.Ok(»items«»)»);")]
    [InlineData("ValueTask<R> Get(List<Item> items) => new ValueTask<R>(«»R.Ok(»items«»)»);")]
    [InlineData("R Get() => R.NotFound(); void Map(WebApplication app) => app.MapGet(\"/\", R (Item[] items) => «»R.Ok(»items«»)»);")]
    public Task The_fix_passes_a_body_to_its_factory(string member) =>
        CheckAsync(new FollowAdviceFix(), Markup.Controller($"[Returns(200, typeof(IEnumerable<Item>)), Returns(404)] public {member}"));

    [Theory]
    [InlineData("[Returns<Item>(200), Returns<Item>(201)]")]
    [InlineData("[Returns<Item>(StatusRange.Success)]")]
    [InlineData("[Returns<Item>(201), ReturnsHeader(201, \"Location\", Required = true)]")]
    public async Task A_body_stays_if_its_factory_needs_a_choice(string attributes) =>
        Assert.Null(await Fixing.ApplyAsync(new FollowAdviceFix(), new(Markup.Controller($"{attributes} public R Get() => new Item();"))));

    [Theory]
    [InlineData("[Returns(404«», typeof(string)»)] public R Get() => b ? R.NotFound(\"one\") : R.NotFound(\"two\");")]
    [InlineData("[Returns(404«», typeof(Error)», Name = \"Lost\")] public R Get() => R.Lost(new Error()).WithETag(\"a\");")]
    [InlineData("[Returns(StatusRange.Error«», typeof(object)»)] public R Get() => R.Error(n, new { n });")]
    [InlineData("[Returns(200«», nameof(T)»)] public R<T> Get<T>(T value) => R<T>.Ok(value);")]
    [InlineData(
        "[Returns(200), Returns(404«», typeof(int)»)] public R A() => R.Ok(); [Returns(200), Returns(404«», typeof(int)»)] public R B() => R.NotFound(n);"
    )]
    [InlineData("[Returns(409«», typeof(ValidationProblemDetails)»)] public R Get() => R.Conflict(ModelState);")]
    public Task The_fix_declares_the_body_of_a_case(string members) => CheckAsync(new DeclareBodyFix(), Markup.Controller(members));

    [Theory]
    [InlineData("[Returns(404)] public R Get() => b ? R.NotFound() : R.NotFound(\"text\");", "")]
    [InlineData("[Returns(404)] public R Get() => R.NotFound(\"text\"); Func<R> missing = R.NotFound;", "")]
    [InlineData("[Returns(404)] public R Get() => R.NotFound(\"text\"); [ReturnsCasesOf(typeof(R))] public S Put() => S.NotFound();", "")]
    [InlineData("[Returns(404, Catches = [typeof(IOException)])] public R Get() => R.NotFound(\"text\");", "")]
    [InlineData("[Returns(404)] public R Get() => R.NotFound(new Secret()); class Secret;", "")]
    [InlineData("[Returns(204)] public R Get() => R.NoContent(\"text\");", "")]
    [InlineData("[Returns(200)] public R Get() => R.NotFound(\"text\");", "[Returns(404)]")]
    [InlineData(
        "[Returns(404)] public S Find() => S.NotFound(); [Returns(404), ReturnsCasesOf(typeof(S))] public R Get() => R.NotFound(1);",
        ""
    )]
    public async Task A_case_keeps_no_body_if_other_code_relies_on_that(string members, string classAttributes) =>
        Assert.Null(await Fixing.ApplyAsync(new DeclareBodyFix(), new(Markup.Controller(members, classAttributes))));

    [Theory]
    [InlineData("[Returns(400)]", "R.BadRequest({|RG0034:state|})", "declare [Returns(400, typeof(HttpError))]")]
    [InlineData("[Returns(200)]", "{|RG0001:R.BadRequest|}(state)", "Add [Returns(400, typeof(HttpError))] to it")]
    public async Task A_model_state_of_Web_API_2_is_to_be_passed_as_an_HttpError(string attribute, string result, string advice)
    {
        var source = $$"""
            public class Api : ApiController { {{attribute}} public R Get(System.Web.Http.ModelBinding.ModelStateDictionary state) => {{result}}; }
            namespace System.Web.Http.ModelBinding { public class ModelStateDictionary { } }
            """;

        var messages = await Markup.CheckAsync(WebApiStandIn.Project(source));

        Assert.EndsWith(
            $"{advice}, and pass new HttpError(state, includeErrorDetail: false).",
            Assert.Single(messages),
            StringComparison.Ordinal
        );
        var unmarked = source.Replace("{|RG0034:", "").Replace("{|RG0001:", "").Replace("|}", "");
        TextFix fix = result.Contains("RG0001") ? new DeclareStatusFix() : new DeclareBodyFix();
        Assert.Null(await Fixing.ApplyAsync(fix, WebApiStandIn.Project(unmarked)));
    }

    [Theory]
    [InlineData(
        "[Returns<Item>(200)]«» [ReturnsCasesOf(typeof(S))]» public R Get() { if (Check() is { } failure) { return failure; } return new Item(); }"
    )]
    [InlineData("[Returns(404), Returns(409)«», ReturnsCasesOf(typeof(S))»] public R Get() => b ? Check()! : S.Conflict();")]
    public Task The_fix_includes_the_union_of_a_helper(string action) =>
        CheckAsync(new IncludeUnionFix(), Markup.Controller("[Returns(404), Returns(409)] S? Check() => null; " + action));

    [Theory]
    [InlineData("[Returns(404)] S Help() => S.NotFound(); [Returns<Error>(404)] public R Get() => Help();")]
    [InlineData("[Returns(201)] S Help() => S.Created(); [Returns<Item>(200)] public R Get() => Help();")]
    public async Task A_union_is_not_included_if_its_cases_would_break_others(string members) =>
        Assert.Null(await Fixing.ApplyAsync(new IncludeUnionFix(), new(Markup.Controller(members))));

    [Theory]
    [InlineData("IActionResult Get() => b ? NotFound() : Help()«».ToActionResult()»;")]
    [InlineData("async Task<IActionResult> Get(Task<S> task) => «»(»await task«»).ToActionResult()»;")]
    public Task The_fix_turns_a_union_into_an_action_result(string action) =>
        CheckAsync(new FollowAdviceFix(), Markup.Controller($"[Returns(404)] S Help() => S.NotFound(); [Returns(404)] public {action}"));

    [Theory]
    [InlineData("[HttpGet(\"all\")] public string List() => \"\";")]
    [InlineData("static string List() => \"\"; void Map(WebApplication app) => app.MapGet(\"/all\", List).WithName(nameof(List));")]
    public Task The_fix_turns_a_name_into_a_link(string target) =>
        CheckAsync(
            new FollowAdviceFix(),
            Markup.Controller($"{target} [Returns(201)] public R Post() => R.Created().WithLocation(nameof(List)«», new {{ }}»);")
        );

    [Theory]
    [InlineData("[HttpGet(\"{page}\")] public string List(int page) => \"\";")]
    [InlineData("[ActionName(\"All\")] public string List() => \"\";")]
    [InlineData("static string List() => \"\"; void Map(WebApplication app) => app.MapGet(\"/all\", List);")]
    [InlineData(
        "static string List() => \"\"; void Map(WebApplication app) => app.MapGroup(\"/{shop}\").MapGet(\"/\", List).WithName(\"List\");"
    )]
    public async Task A_name_stays_if_the_link_might_not_be_made(string target)
    {
        var source = Markup.Controller($"{target} [Returns(201)] public R Post() => R.Created().WithLocation(nameof(List));");

        Assert.Null(await Fixing.ApplyAsync(new FollowAdviceFix(), new(source)));
    }
}
