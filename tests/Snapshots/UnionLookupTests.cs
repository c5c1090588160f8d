namespace ResultGen.Snapshots.Tests;

/// <summary>What a name means before its union is generated, and how visible that makes the union.</summary>
public sealed class UnionLookupTests
{
    private const string Service =
        "namespace Services { internal class Finder { [Returns(404)] public static R Find() => R.NotFound(); } }";

    private const string TwoVersions = """
        namespace Shop.V1 { class A { [Returns(404)] static H Help() => H.NotFound(); } }
        namespace Shop.V2 { class A { [Returns(410)] static H Help() => H.Gone(); } }
        """;

    private const string Including = "class Api { [ReturnsCasesOf(typeof(H))] R Get(H given) => given; R Gone() => R.Gone(); }";

    [Theory]
    [InlineData("using Services; public class Api { public R Get() => Finder.Find(); }")]
    [InlineData("global using Services; namespace Web; public class Api { public Task<R> Get() => Task.FromResult(Finder.Find()); }")]
    [InlineData("namespace Services.Web; public class Api { protected R? Get() => null; }")]
    [InlineData("public class Api { public Services.R Get() => Services.Finder.Find(); }")]
    [InlineData("using Found = Services.R; public class Api { public Found Get() => Services.Finder.Find(); }")]
    [InlineData("using Services; public interface IApi { R Get(); }")]
    [InlineData("using Services; public interface IApi : IComparable<R>;")]
    [InlineData("using Services; public class Api : List<R>;")]
    [InlineData("using Services; public class Api { public int Log(R.NotFoundCase result) => 0; }")]
    [InlineData("using Services; public class Api { public R[]? Last { get; set; } }")]
    [InlineData("using Services; public class Api { public Func<R>? Find; }")]
    [InlineData("using Services; public class Api { public void Log<T>() where T : R { } }")]
    [InlineData("using Services; public record Outcome(R Result);")]
    [InlineData("using Services; public delegate R Handler();")]
    public async Task A_union_is_public_if_a_public_signature_names_it(string source) =>
        Assert.Equal(Accessibility.Public, await AccessibilityBesideAsync(source));

    [Theory]
    [InlineData("using Services; internal class Api { public R Get() => Finder.Find(); }")]
    [InlineData("using Services; public class Api { internal R Get() => Finder.Find(); public IResult Run() => (R)Get(); }")]
    [InlineData("using Services; public class Api : IComparable<R> { int IComparable<R>.CompareTo(R? other) => 0; }")]
    [InlineData("namespace Web; public class R; public class Api { public R Get() => new(); }")]
    [InlineData("namespace Web; public class Api { [Returns(200)] public R Get() => R.Ok(); public R Again() => Get(); }")]
    public async Task A_union_stays_internal_if_no_public_signature_needs_it(string source) =>
        Assert.Equal(Accessibility.Internal, await AccessibilityBesideAsync(source));

    [Fact]
    public Task A_public_action_returns_the_union_of_a_private_helper_with_all_that_it_includes() => new TestProject(
            """
            public class Api
            {
                public R Get() => Help();
                [Returns(200), ReturnsCasesOf(typeof(H))] private R Help() => Find();
                [Returns(404)] private H Find() => H.NotFound();
            }
            """
        ).Build().CleanAsync();

    [Theory]
    [InlineData($"namespace Web; {Including}", "global using Shop.V2;")]
    [InlineData($"namespace Web; {Including}", "global using global::Shop.V2;")]
    [InlineData($"namespace Web; {Including}", "using Shop.V1;", "global using Shop.V2;")]
    [InlineData($"using global::Shop.V2; namespace Web; {Including}")]
    [InlineData($"namespace Shop.Web; using V2; {Including}")]
    [InlineData($"namespace Old {{ using Shop.V1; }} namespace Web {{ using Shop.V2; {Including} }}")]
    [InlineData($"using Shop.V1; namespace Web {{ using Shop.V2; {Including} }}")]
    [InlineData($"using Shop.V1; namespace Shop.V2.Web; {Including}")]
    [InlineData($"namespace Web; using Shop.V2; {Including}", "class Global { [Returns(409)] static H Help() => H.Conflict(); }")]
    [InlineData($"using H = Shop.V2.H; namespace Web; {Including}")]
    public async Task An_included_name_means_the_union_that_the_compiler_will_find(params string[] sources)
    {
        var build = await new TestProject([TwoVersions, .. sources]).Build().CleanAsync();

        Assert.Contains("(global::Shop.V2.H result)", build.SourceOf("R"));
    }

    private static async Task<Accessibility> AccessibilityBesideAsync(string source)
    {
        var build = await new TestProject(source, Service).Build().CleanAsync();
        return build.Output.GetTypeByMetadataName("Services.R").DeclaredAccessibility;
    }
}
