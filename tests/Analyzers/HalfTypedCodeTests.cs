using CsCheck;

namespace ResultGen.Analyzers.Tests;

/// <summary>The harness fails on any exception from the generator or an analyzer.</summary>
public sealed class HalfTypedCodeTests
{
    private const string Bystander =
        "namespace Safe; public class Other { [Returns(200, typeof(int)), Returns(404)] public SafeResult Get() => 1; }";

    private const string Action = """
        [Returns(201, typeof(List<Item>), Name = "Made", Catches = [typeof(Exception)]), ReturnsCasesOf(typeof(Failure))]
        [ReturnsHeader(201, "X-Id", typeof(int))]
        public async Task<R> Add(int n) => n > 0 ? R.Made(new()).WithId(n) : NotFound();
        """;

    private const string Whole = $$"""
        var app = WebApplication.Create();
        app.MapGet("/", [Returns<Item>(200)][Returns(StatusRange.Error, typeof(ProblemDetails))] L (HttpContext c) => { c.Response.StatusCode = 410; return L.Error(404); });
        [Returns(404, ContentTypes = ["a/b"])] public partial class Failure : IResultUnion { static Failure F = NotFound(); }
        [ApiController, Returns(401, FromPipeline = true)]
        public class Api<T> : ControllerBase where T : class
        {
            {{Action}}
            [Returns(200, nameof(T)), Returns(409, typeof(Envelope<>)), ProducesResponseType(typeof(Item), 200)]
            public G<T> Get(T value) { var r = G<T>.Ok(value); r.WithETag("a"); return r; }
            [Returns(200, typeof((int, string)[]))]
            public ActionResult<Item> Old(G<T> g) => g switch { G<T>.OkCase { Body: var b } => new ObjectResult(b) { StatusCode = 202 }, G<T>.ConflictCase => Redirect("/") };
        }
        """;

    private const string Faults = """
        var app = WebApplication.Create();
        app.MapGet("/", (int n) => n > 0 ? R.Ok([]) : R.NotFound()).WithName(nameof(Api.Get));
        app.MapPut("/", R? (ResultGenOptions o) => o.Errors.UseBody(_ => new Item()) is null ? null : R.NotFound("text"));
        [Returns(200, typeof(IList<Item>)), Returns(404), Returns(409, typeof(Error), Catches = [typeof(Exception)])] public partial class R : IResultUnion;
        namespace Contracts { public interface IApi { [Returns(200), Returns(404)] S Find(); } }
        public class Api : ControllerBase, Contracts.IApi
        {
            public Task<R> Get(List<Item> items) => items.Count > 0 ? Task.FromResult(items) : Task.FromResult(R.NotFound().WithLocation(nameof(Get)));
            public R Put(Api? a) { var r = a is null ? R.NotFound() : R.Ok([]); return a?.Fold(() => R.NotFound(), r) ?? Fold(() => R.NotFound(), R.Ok([])); }
            [Returns(404), Returns(200)] public Contracts.S Find() => default;
            T Fold<T>(Func<T> one, T other) => other;
        }
        """;

    private static readonly string Intact = new TestProject(Bystander).Build().SourceOf("SafeResult");

    [Fact]
    public async Task Every_prefix_of_an_action_leaves_the_other_unions_intact()
    {
        for (var length = 0; length <= Action.Length; length++)
        {
            await SurvivesAsync(
                $"[Returns(404)] public partial class Failure : IResultUnion; public class Api : ControllerBase {{ {Action[..length]} }}"
            );
        }
    }

    [Theory]
    [InlineData(Whole, 150)]
    [InlineData(Faults, 100)]
    public async Task Cut_and_mutated_source_leaves_the_other_unions_intact(string source, int iterations)
    {
        var tokens = SyntaxFactory.ParseTokens(source).Select(token => token.ToFullString()).ToArray();
        var position = Gen.Int[0, tokens.Length - 1];
        var replacement = Gen.OneOf(
            Gen.Const(""),
            position.Select(index => tokens[index]),
            Gen.OneOfConst("null ", "-1", "\"\"", "void ", "dynamic ", "?", "*", "<>", "[]", "var ", "@")
        );
        var mutations = Gen.Select(position, Gen.OneOfConst(0, 1, 1, 1, 2, 8), replacement).Array[1, 4];

        // A fixed stream, because CsCheck's own seed fixes only the first iteration.
        var random = new PCG(1, 20);
        for (var iteration = 0; iteration < iterations; iteration++)
        {
            var mutated = tokens.ToList();
            foreach (var (index, cut, inserted) in mutations.Generate(random, null, out _))
            {
                var start = index % mutated.Count;
                mutated.RemoveRange(start, Math.Min(cut, mutated.Count - start));
                mutated.Insert(start, inserted);
            }

            await SurvivesAsync(string.Concat(mutated));
        }
    }

    private static async Task SurvivesAsync(string source)
    {
        var failure = await Record.ExceptionAsync(async () =>
        {
            var build = new TestProject(source, Bystander)
            {
                Properties = ["EnableRequestDelegateGenerator=true", "PublishAot=true"],
            }.Build();
            await build.DiagnosticsAsync();
            Assert.Equal(Intact, build.SourceOf("SafeResult"));
        });

        Assert.True(failure is null, $"{failure}\n{source}");
    }
}
