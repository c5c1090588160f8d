namespace ResultGen.Analyzers.Tests.Diagnostics;

/// <summary>The messages beside the compiler's errors about types. <see cref="Fixes.FixTests"/> has more shapes of code.</summary>
public sealed class ConversionTests
{
    /// <summary>The signatures of the result libraries' <c>Match</c>.</summary>
    public const string Outcome = """
        public class Outcome<T>
        {
            public TNext Match<TNext>(Func<T, TNext> onValue, Func<Error, TNext> onError) => throw null!;
            public Task<TNext> MatchAsync<TNext>(Func<T, Task<TNext>> onValue, Func<Error, Task<TNext>> onError) => throw null!;
        }

        public static class Outcomes
        {
            public static TNext Fold<T, TNext>(this Outcome<T> outcome, Func<T, TNext> onValue, Func<Error, TNext> onError) => throw null!;
        }
        """;

    private const string Cases = "[Returns(200), Returns(404)]";
    private const string Items = "[Returns(200, typeof(IEnumerable<Item>)), Returns(404)]";

    [Theory]
    [InlineData("Task<R> Get() => Task.{|RG0032:FromResult|}(R.Ok());", "Write FromResult<R>")]
    [InlineData("R Get(Outcome<Item> o) => o.{|RG0032:Match|}(_ => R.Ok(), _ => R.NotFound());", "Write Match<R>")]
    [InlineData("R Get(Outcome<Item> o) => o.{|RG0032:Fold|}(_ => R.Ok(), _ => R.NotFound());", "Cast each case to R")]
    [InlineData("R Get() { {|RG0032:var|} r = b ? R.Ok() : R.NotFound(); return r; }", "Write R in place of var")]
    [InlineData(
        "R Get() => R.Ok(); void Map(WebApplication app) => app.{|RG0032:MapGet|}(\"/\", () => b ? R.Ok() : R.NotFound());",
        "Write the return type R before the lambda's parameters"
    )]
    public async Task A_union_that_cannot_be_inferred_gets_a_message_that_says_what_to_write(string member, string advice)
    {
        var messages = await Markup.CheckAsync(Markup.Controller($"{Cases} public {member}") + Outcome);

        Assert.Equal($"The compiler does not infer the union R from its cases or their bodies. {advice}.", messages.Single());
    }

    [Theory]
    [InlineData(Items, "List<Item>", "List<Item> does not convert to the union R. Pass it to R.Ok.")]
    [InlineData(Items, "IEnumerable<Item>", "IEnumerable<Item> does not convert to the union R. Pass it to R.Ok.")]
    [InlineData("[Returns<Item>(200), Returns<Error>(404)]", "Error", "Error does not convert to the union R. Pass it to R.NotFound.")]
    [InlineData("[Returns<Item>(200), Returns<Item>(201)]", "Item", "Item does not convert to the union R. Pass it to R.Ok or R.Created.")]
    [InlineData(
        "[Returns<object>(200), Returns<string>(404)]",
        "string",
        "string does not convert to the union R. Pass it to R.Ok or R.NotFound."
    )]
    [InlineData("[Returns<IResult>(200)]", "IResult", "IResult does not convert to the union R. Pass it to R.Ok.")]
    public async Task A_body_that_does_not_convert_gets_a_message_that_names_its_factory(string attributes, string type, string expected) =>
        Assert.Equal(
            [expected],
            await Markup.CheckAsync(Markup.Controller($"{attributes} public R Get({type} body) => {{|RG0033:body|}};"))
        );

    [Theory]
    [InlineData("[Returns(404)]", "R.NotFound({|RG0034:\"text\"|})", "404", ", or declare [Returns(404, typeof(string))]")]
    [InlineData("[Returns(204)]", "R.NoContent({|RG0034:new Item()|})", "204", ", since HTTP gives 204 no body")]
    [InlineData(
        "[Returns(StatusRange.Error, Name = \"Failed\")]",
        "R.Failed(n, {|RG0034:new Error()|})",
        "StatusRange.Error",
        ", or declare [Returns(StatusRange.Error, typeof(Error), Name = \"Failed\")]"
    )]
    [InlineData(
        "[Returns(404), ReturnsHeader(404, \"Why\", Required = true)]",
        "R.NotFound({|RG0034:new Error()|}, \"why\")",
        "404",
        ", or declare [Returns(404, typeof(Error))]"
    )]
    [InlineData(
        "[Returns(400)]",
        "R.BadRequest({|RG0034:ModelState|})",
        "400",
        ", or declare [Returns(400, typeof(ValidationProblemDetails))]"
    )]
    public async Task A_body_for_a_case_that_has_none_gets_a_message(string attributes, string result, string status, string advice) =>
        Assert.Equal(
            [$"R declares {status} with no body. Remove the argument{advice}."],
            await Markup.CheckAsync(Markup.Controller($"{attributes} public R Get() => {result};"))
        );

    [Theory]
    [InlineData("R", "{|RG0039:Help()|}", "Add [ReturnsCasesOf(typeof(S))] where the cases of R are declared")]
    [InlineData("R", "b ? R.Ok() : {|RG0039:S.NotFound()|}", "Add [ReturnsCasesOf(typeof(S))] where the cases of R are declared")]
    [InlineData("IActionResult", "{|RG0039:Help()|}", "Call ToActionResult() on it")]
    [InlineData(
        "ActionResult<Item>",
        "b ? Ok() : {|RG0039:Help()|}",
        "Return IActionResult and call ToActionResult() on it, or return a new union and add [ReturnsCasesOf(typeof(S))]"
    )]
    public async Task The_union_of_a_helper_gets_a_message_that_says_how_to_return_it(string type, string result, string advice) =>
        Assert.Equal(
            [$"The union S does not convert to {type}. {advice}."],
            await Markup.CheckAsync(Markup.Controller($"[Returns(404)] S Help() => S.NotFound(); {Cases} public {type} Get() => {result};"))
        );

    [Theory]
    [InlineData(Cases, "R Get(Outcome<Item> o) => o.Match(_ => R.Ok(), _ => \"text\");")]
    [InlineData(Cases, "R Get(Outcome<Item> o) => o.Match(_ => R.Ok(), _ => missing);")]
    [InlineData(Cases, "R Get(Outcome<Item> o) => o.Match(_ => R.Ok());")]
    [InlineData(Cases, "R Get(Outcome<Item>? o) => o?.Match(_ => R.Ok(), _ => 1);")]
    [InlineData(Cases, "Task<R> Get() => Task.FromResult(1);")]
    [InlineData(Cases, "R Get() => R.NotFound(missing);")]
    [InlineData(Cases, "R Get() => R.NotFound(1, 2);")]
    [InlineData(Items, "R Get() => new Error();")]
    [InlineData("[Returns<Item>(200), Returns<object>(400)]", "R Get() => new Error();")]
    [InlineData(Items, "R Get() => R.Ok(1);")]
    [InlineData(Items, "R Get(List<Item> items) => (R)items;")]
    [InlineData(Items, "R Get(List<Item>? items) => items ?? R.NotFound();")]
    [InlineData(Items, "Task<R> Get(List<Item> items) => items;")]
    public async Task An_error_that_the_advice_would_not_cure_is_left_to_the_compiler(string attributes, string member)
    {
        var diagnostics = await new TestProject(Markup.Controller($"{attributes} public {member}"), Outcome).Build().DiagnosticsAsync();

        var errors = diagnostics.FindAll(diagnostic => diagnostic.Severity == DiagnosticSeverity.Error);
        Assert.NotEmpty(errors);
        Assert.All(errors, error => Assert.StartsWith("CS", error.Id, StringComparison.Ordinal));
    }

    [Theory]
    [InlineData(Cases, "R Get(Outcome<Item> o) => o.Match(_ => R.Ok(), _ => R.Ok());")]
    [InlineData(Cases, "async Task<R> Get() => await Task.FromResult(R.Ok());")]
    [InlineData(Items, "R Get(IEnumerable<Item> items) => (R)items;")]
    [InlineData("[Returns<object>(200)]", "R Get(dynamic any) => any;")]
    [InlineData("[Returns<object>(200)]", "R Get(object[] all) { foreach (R one in all) { return one; } return R.Ok(1); }")]
    [InlineData(
        Cases,
        "R Get() => R.Ok(); IActionResult Cast() => (IActionResult)(Get()); IActionResult? Test() => Get() as IActionResult;"
    )]
    public Task Code_that_compiles_gets_no_advice(string attributes, string member) =>
        Markup.CheckAsync(Markup.Controller($"{attributes} public {member}") + Outcome);
}
