namespace ResultGen.Analyzers.Tests.Diagnostics;

/// <summary>Warnings and suggestions about a function's body.</summary>
public sealed class AdviceTests
{
    [Theory]
    [InlineData("{|RG0018:r.WithETag(\"a\")|};")]
    [InlineData("{|RG0018:r.WithETag(\"a\").WithCount(1)|};")]
    [InlineData("{|RG0018:r?.WithLocation(\"/\")|};")]
    [InlineData("r = r.WithCount(1); _ = r.WithETag(\"a\"); Action check = () => r.WithHeader(\"\", \"\");")]
    public Task A_builders_result_must_be_used(string statements) =>
        Markup.CheckAsync(
            Markup.Controller(
                $"[Returns(200), ReturnsHeader(200, \"Count\", typeof(int))] public R Get() {{ var r = R.Ok(); {statements} return r!; }}"
            )
        );

    [Theory]
    [InlineData("[Returns(200), {|RG0021:Returns(404)|}] public R Get() => R.Ok().WithETag(\"a\");")]
    [InlineData("[Returns(200, typeof(Item)), {|RG0021:Returns(404)|}] public R Get() => new Item();")]
    [InlineData("[Returns(409), {|RG0021:Returns(409, Name = \"Taken\")|}] public R Get() => R.Conflict();")]
    [InlineData("[Returns(200), {|RG0021:Returns(404)|}] public IActionResult Get() => Ok();")]
    [InlineData("[Returns(200), Returns(404)] public R Get() => b ? R.Ok() : R.NotFound();")]
    [InlineData("[Returns(200), Returns(404)] public R Get() => b ? R.Ok() : Help(); R Help() => R.NotFound();")]
    [InlineData("[Returns(200), Returns(404)] public R A() => R.Ok(); [Returns(200), Returns(404)] public R B() => R.NotFound();")]
    [InlineData("[Returns(200), Returns(404)] public virtual R Get() => R.Ok();")]
    [InlineData("[Returns(200), Returns(404)] public R Get() => throw new NotImplementedException();")]
    [InlineData("[Returns(200), Returns(401, FromPipeline = true), Returns(404, Catches = [typeof(Exception)])] public R Get() => R.Ok();")]
    [InlineData("[Returns(200), Returns(404)] public IActionResult Get() => b ? Ok() : StatusCode(n);")]
    [InlineData("[Returns(200), Returns(404)] public R A() => R.Ok(); public Task<R> B() => Task.FromResult<R>(R.NotFound());")]
    [InlineData("[Returns(200), Returns(404)] public R A() => R.Ok(); public class Other { public R Missing => R.NotFound(); }")]
    [InlineData(
        "[Returns(404), Returns(410)] public IActionResult Get() { var r = Ok(1); if (b) r.StatusCode = 404; else r.StatusCode = 410; return r; }"
    )]
    public Task A_case_is_unused_only_when_no_response_can_be_it(string members) =>
        Markup.CheckAsync(Markup.Controller(members, "[Returns(500)]"), "RG0021");

    [Theory]
    [InlineData("[Returns(303)] public R Get() => {|RG0022:R.SeeOther()|};")]
    [InlineData("[Returns(401)] public R Get() => {|RG0022:R.Unauthorized().WithHeader(\"Other\", \"a\")|};")]
    [InlineData("[Returns(405)] public R Get() => {|RG0022:R.MethodNotAllowed().WithETag(\"a\")|};")]
    [InlineData("[Returns(304)] public R Get() => R.NotModified();")]
    [InlineData("[Returns(302)] public R Get() => R.Found().WithLocation(\"/\").WithETag(\"a\");")]
    [InlineData("[Returns(302)] public R Get() { var r = R.Found(); r = r.WithLocation(\"/\"); return r; }")]
    [InlineData("[Returns(302), ReturnsHeader(302, \"Location\", Required = true)] public R Get() => R.Found(\"/\");")]
    [InlineData(
        "[Returns(401), ReturnsHeader(401, \"WWW-Authenticate\")] public R Get() => R.Unauthorized().WithWWWAuthenticate(\"Basic\");"
    )]
    [InlineData("[Returns(401, typeof(ChallengeResult))] public R Get() => R.Unauthorized(Challenge());")]
    [InlineData("[Returns(405)] public R Get() => R.MethodNotAllowed().WithHeader(\"allow\", \"GET\");")]
    [InlineData("[Returns(405)] public R Get() { Response.Headers.Allow = \"GET\"; return R.MethodNotAllowed(); }")]
    public Task A_header_that_HTTP_asks_for_is_suggested_where_it_is_missing(string members) =>
        Markup.CheckAsync(Markup.Controller(members), "RG0022");

    [Theory]
    [InlineData("R", "R.OkCase => 0, R.NotFoundCase => 1, R.ConflictCase => 2", true)]
    [InlineData("R", "R.OkCase { Body: var item } => 0, R.NotFoundCase or R.ConflictCase => 1", true)]
    [InlineData("R", "R.OkCase { Body.Length: var length } ok => 0, R.NotFoundCase missing => 1, R.ConflictCase { } => 2", true)]
    [InlineData("R", "R.OkCase when b => 0, R.OkCase => 0, R.NotFoundCase => 1, R.ConflictCase => 2", true)]
    [InlineData("R?", "null => 0, R.OkCase => 0, R.NotFoundCase => 1, R.ConflictCase => 2", true)]
    [InlineData("G<int>", "G<int>.OkCase => 0, G<int>.GoneCase => 1", true)]
    [InlineData("R", "R.OkCase => 0, R.NotFoundCase => 1", false)]
    [InlineData("R", "R.OkCase { Body: \"a\" } => 0, R.NotFoundCase => 1, R.ConflictCase => 2", false)]
    [InlineData("R", "R.OkCase when b => 0, R.NotFoundCase => 1, R.ConflictCase => 2", false)]
    [InlineData("R", "R.OkCase => 0, R.NotFoundCase => 1, R.ConflictCase { Body: { } } => 2", false)]
    [InlineData("R?", "R.OkCase => 0, R.NotFoundCase => 1, R.ConflictCase => 2", false)]
    [InlineData("object", "R.OkCase => 0, R.NotFoundCase => 1, R.ConflictCase => 2", false)]
    public async Task A_switch_needs_no_discard_only_if_it_covers_every_case(string type, string arms, bool isExhaustive)
    {
        var build = new TestProject(
            $$"""
            [Returns(200, typeof(string)), Returns(404), Returns(409, typeof(Error), Nullable = true), Returns(401, FromPipeline = true)]
            public partial class R : IResultUnion;
            [Returns(200, nameof(T)), Returns(410)]
            public partial class G<T> : IResultUnion;
            public class User { public int Use({{type}} result, bool b) => result switch { {{arms}} }; }
            """
        ).Build();

        var diagnostics = await build.DiagnosticsAsync();

        Assert.Equal(isExhaustive ? [] : [DiagnosticSeverity.Warning], diagnostics.Select(diagnostic => diagnostic.Severity));
    }
}
