using System.Globalization;
using System.Text;
using Microsoft.CodeAnalysis.Text;

namespace ResultGen.Snapshots.Tests;

/// <summary>Containers, names and spellings that must build without a warning.</summary>
public sealed class OrdinaryCSharpTests
{
    private const string Action =
        "[Returns(200, typeof(Item)), Returns(404)] public static GetResult Get(bool found) => found ? new Item() : GetResult.NotFound();";

    [Theory]
    [InlineData($"public class Api {{ {Action} }}")]
    [InlineData($"namespace A.B {{ namespace C {{ public class Outer {{ private class Api {{ {Action} }} }} }} }}")]
    [InlineData($"public class Api<T> {{ {Action} }}")]
    [InlineData($"public static class Api {{ {Action} }}")]
    [InlineData($"public record Api {{ {Action} }}")]
    [InlineData($"internal record struct Api {{ {Action} }}")]
    [InlineData($"file class Api {{ {Action} }}")]
    [InlineData(
        $"namespace Shop.System {{ public class Func {{ }} public class ResultGen {{ }} public class Microsoft {{ }} public class Api {{ {Action} }} }}"
    )]
    [InlineData($"namespace @event.@class {{ public class @int {{ {Action} }} }}")]
    [InlineData(
        $"namespace V1 {{ public class Api {{ {Action} }} }} namespace V2 {{ public class Api {{ {Action} }} }} namespace v2 {{ public class Api {{ {Action} }} }}"
    )]
    [InlineData($"public class A {{ {Action} }} internal class B {{ {Action} }}")]
    [InlineData($"internal class B {{ {Action} }} public class A {{ {Action} }}")]
    [InlineData(
        $"public class Api {{ {Action} [Returns(404), Returns(200, typeof(Item))] public static GetResult Get(int overload) => Get(true); }}"
    )]
    [InlineData(
        "public class Api { [Returns(200)] public GetUrlResult A() => GetUrlResult.Ok(); [Returns(404)] public GetURLResult B() => GetURLResult.NotFound(); }"
    )]
    [InlineData(
        "namespace Läden { public class Größe { [Returns(200, Name = \"成功\"), Returns(404, Name = \"Échec\")] public Größe結果 Öl() => Größe結果.成功(); } }"
    )]
    [InlineData(
        "public class Api { [Returns(200, Name = \"event\"), Returns(404, Name = \"Default\"), ReturnsHeader(404, \"Class\", Required = true)] public @class Get() => @class.Default(@class: \"\"); }"
    )]
    [InlineData(
        "public class Api { [Returns(200, typeof(Item)), ReturnsHeader(200, \"Body\", Required = true), ReturnsHeader(200, \"X-1\", Required = true)] public R Get() => R.Ok(new(), \"\", \"\"); }"
    )]
    [InlineData(
        "public class Api { [Returns(200, Description = \"a \\\" \\\\ \\r\\n \\u2028 \\0 */ <b> & \\uD800\")] public R Get() => R.Ok(); }"
    )]
    [InlineData(
        "var app = WebApplication.Create(); app.MapGet(\"/\", [Returns(200)] async Task<R> () => { await Task.Yield(); return R.Ok(); }); app.MapGet(\"/a\", Get); [Returns(404)] static S Get() => S.NotFound();"
    )]
    [InlineData("public class Api { public Delegate Handler { get; } = [Returns(200)] R () => R.Ok(); }")]
    [InlineData(
        "namespace Results { class Anchor { } } namespace Web { public class Api { [Returns(200)] public global::Results.R Get() => global::Results.R.Ok(); } }",
        "Results"
    )]
    [InlineData(
        "public class Api { [Returns(200)] public R? Get() => R.Ok(); [Returns(200)] public Task<S?> Later() => Task.FromResult<S?>(S.Ok()); }"
    )]
    [InlineData(
        "public class Api { [ReturnsAttribute(200)] public R A() => R.Ok(); [ResultGen.Returns(200)] public S B() => S.Ok(); [global::ResultGen.ReturnsAttribute<Item>(200)] public T C() => new Item(); }"
    )]
    [InlineData(
        "using Answers = ResultGen.ReturnsAttribute; using GivesAttribute = ResultGen.ReturnsAttribute; public class Api { [Answers(200)] public R A() => R.Ok(); [Gives(200)] public S B() => S.Ok(); }"
    )]
    [InlineData(
        "public class Api { const int Mine = 499; [Returns(bodyType: typeof(Item), statusCode: StatusCodes.Status201Created), Returns(Mine)] public R A(bool b) => b ? R.Created(new()) : R.Status499(); }"
    )]
    [InlineData(
        "public interface IApi { [Returns(200)] R Get(); } public class A : IApi { public virtual R Get() => R.Ok(); } public class B : A, IApi { public override R Get() => R.Ok(); R IApi.Get() => R.Ok(); }"
    )]
    [InlineData(
        "[Returns(409, nameof(T))] public class Crud<T> { } public class Things : Crud<Item> { [Returns(200)] public R Add() => R.Conflict(new Item()); }"
    )]
    [InlineData("public partial class Api { [Returns(200)] public partial R Get(); public partial R Get() => R.Ok(); }")]
    [InlineData(
        "public partial class R : IResultUnion { public bool Fine => StatusCode < 400; public static OkCase Ok(int unused) => Ok(); } public class Api { [Returns(200)] public R Get() => R.Ok(1); }"
    )]
    [InlineData(
        "public partial record struct Outer<T> { [Returns(200, nameof(T))] internal partial class R : IResultUnion; internal R Get(T value) => value; }"
    )]
    [InlineData(
        "public partial class Api { private class Secret { } [Returns(200, typeof(Secret))] private partial class R : IResultUnion; private R Get() => new Secret(); }"
    )]
    [InlineData(
        "public class Api { [Returns(200, nameof(TResult), Nullable = true), Returns(409, typeof(KeyValuePair<,>))] public R<TResult, int> Get<TResult>(TResult value) => value; }"
    )]
    [InlineData(
        "public class Api { [Returns(200, typeof(Envelope<>))] public R<Item> A() => new Envelope<Item>(); [Returns(200, typeof(Envelope<>))] public R<T> B<T>() => new Envelope<T>(); [Returns(200)] public R C() => R.Ok(); }"
    )]
    [InlineData(
        "public class Api { [Returns(404)] private H Help() => H.NotFound(); [Returns(404), ReturnsCasesOf(typeof(H))] public R Get() => Help(); }"
    )]
    [InlineData(
        "namespace V1 { class A { [Returns(404)] internal static H Help() => H.NotFound(); } } namespace V2 { class A { [Returns(410)] H Help() => H.Gone(); [ReturnsCasesOf(typeof(H))] R Get() => Help(); [ReturnsCasesOf(typeof(V1.H))] S Old() => V1.A.Help(); } }"
    )]
    [InlineData(
        "[Returns(404), ReturnsCasesOf(typeof(B))] public partial class A : IResultUnion; [Returns(410), ReturnsCasesOf(typeof(A))] public partial class B : IResultUnion { static A Back() => Gone(); }"
    )]
    [InlineData(
        "public class Api { [Returns(400, typeof(Error)), Returns(400, typeof(ValidationProblemDetails), FromPipeline = true)] public R Get() => R.BadRequest(new Error()); }"
    )]
    [InlineData(
        "public class Mine : ProblemDetails { public required int Code { get; set; } } public class Api { [Returns(400, typeof(Mine)), Returns(422, typeof(ValidationProblemDetails))] public R Get() => R.UnprocessableEntity(\"why\"); }"
    )]
    public async Task A_union_builds_without_a_warning_in_ordinary_CSharp(string source, string home = null)
    {
        var build = await new TestProject(source).Build().CleanAsync();

        Assert.Contains(build.Result.GeneratedSources, generated => generated.HintName.StartsWith(home ?? "", StringComparison.Ordinal));
    }

    [Theory]
    [InlineData("public class Api { [Returns(200)] public R Get() => R.Ok(); }", Accessibility.Public)]
    [InlineData("public class Api { [Returns(200)] protected R Get() => R.Ok(); }", Accessibility.Public)]
    [InlineData("public class Api { [Returns(200)] internal R Get() => R.Ok(); }", Accessibility.Internal)]
    [InlineData("internal class Api { [Returns(200)] public R Get() => R.Ok(); }", Accessibility.Internal)]
    [InlineData("public class Api { public Delegate Get() => [Returns(200)] R () => R.Ok(); }", Accessibility.Internal)]
    public void A_union_is_as_visible_as_its_method(string source, Accessibility expected) =>
        Assert.Equal(expected, new TestProject(source).Build().Output.GetTypeByMetadataName("R").DeclaredAccessibility);

    [Theory]
    [InlineData("[Returns(200)] internal static R Get() => R.Ok();", true, 0)]
    [InlineData("[Returns(200)] internal static R Get() => R.Ok();", false, 1)]
    [InlineData("[Returns(200)] public static R Get() => R.Ok();", false, 0)]
    public async Task A_union_of_another_project_is_used_if_it_can_be_seen(string action, bool sharesInternals, int generated)
    {
        var friend = sharesInternals ? "[assembly: System.Runtime.CompilerServices.InternalsVisibleTo(\"App\")]" : "";
        var library = new TestProject($"using ResultGen; {friend} namespace Shop {{ public class Library {{ {action} }} }}")
        {
            Name = "Library",
            HasPrelude = false,
        }.Build();

        var build = await new TestProject("namespace Shop; internal class Api { [Returns(200)] public R Get() => R.Ok(); }")
        {
            ExtraReferences = [library.AsReference()],
        }
            .Build()
            .CleanAsync();

        Assert.Equal(generated, build.Result.GeneratedSources.Length);
    }

    [Theory]
    [InlineData("utf-8", "\r\n", "")]
    [InlineData("utf-8", "\r", "")]
    [InlineData("utf-16", "\n", "")]
    [InlineData("utf-16BE", "\r\n", "")]
    [InlineData("utf-8", "\n", "tr-TR")]
    public void Encoding_line_ends_and_culture_do_not_change_the_output(string encodingName, string lineEnd, string culture)
    {
        const string source = """
            public class Api
            {
                [Returns(500, Description = @"Größe,
                    in two lines"), Returns(226), ReturnsHeader(226, "item-id", Required = true)]
                public IndexResult Index() => throw null!;
            }
            """;
        var project = new TestProject(source.ReplaceLineEndings("\n"));
        var expected = project.Build().Result.GeneratedSources.Single();
        var encoding = Encoding.GetEncoding(encodingName);
        var original = CultureInfo.CurrentCulture;
        CultureInfo.CurrentCulture = new(culture);
        try
        {
            var actual = project
                .Build(
                    project.Files.Select(file =>
                        CSharpSyntaxTree.ParseText(
                            SourceText.From(
                                new MemoryStream([.. encoding.GetPreamble(), .. encoding.GetBytes(file.Text.ReplaceLineEndings(lineEnd))])
                            ),
                            project.ParseOptions
                        )
                    )
                )
                .Result.GeneratedSources.Single();

            Assert.Equal(expected.HintName, actual.HintName);
            Assert.Equal(expected.SourceText.ToString(), actual.SourceText.ToString());
        }
        finally
        {
            CultureInfo.CurrentCulture = original;
        }
    }
}
