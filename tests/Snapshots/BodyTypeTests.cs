namespace ResultGen.Snapshots.Tests;

public sealed class BodyTypeTests
{
    private const string Types = """
        internal class Hidden { }
        public class Outer<T> { public class Inner { } }
        public class @event { }
        [Obsolete("Old")] public class Old { }
        [Obsolete("Older", DiagnosticId = "SHOP1")] public class Older { }
        [System.Diagnostics.CodeAnalysis.Experimental("SHOP2")] public class Newer { }
        """;

    [Theory]
    [InlineData("Hidden")]
    [InlineData("List<Hidden>")]
    [InlineData("Outer<int>.Inner")]
    [InlineData("Dictionary<string, List<Item?>>")]
    [InlineData("Item[]")]
    [InlineData("int[][,]")]
    [InlineData("byte[]")]
    [InlineData("IReadOnlyList<Item>")]
    [InlineData("IAsyncEnumerable<Item>")]
    [InlineData("System.Collections.IEnumerable")]
    [InlineData("(int, string)")]
    [InlineData("(int Id, Item? @class)")]
    [InlineData("int?")]
    [InlineData("nint")]
    [InlineData("DateTime")]
    [InlineData("DayOfWeek")]
    [InlineData("object")]
    [InlineData("List<dynamic>")]
    [InlineData("(dynamic Row, Hidden Key)")]
    [InlineData("dynamic[]")]
    [InlineData("@event")]
    [InlineData("Old")]
    [InlineData("Older[]")]
    [InlineData("Newer")]
    [InlineData("Aliased")]
    [InlineData("FileContentResult")]
    [InlineData("IResult")]
    public async Task A_type_serves_as_a_body_and_as_a_header(string type)
    {
        var source = $$"""
            #pragma warning disable CS0618, SHOP1, SHOP2
            using Aliased = System.Collections.Generic.List<Item>;
            public class Api
            {
                [Returns(200, typeof({{type}})), Returns(409, typeof({{type}}), Nullable = true), ReturnsHeader(409, "Extra", typeof({{type}}))]
                public R Get() => R.Conflict(null);

                [ReturnsCasesOf(typeof(R))]
                public S Again() => Get();

                internal static {{type}} Echo({{type}} value) => R.Ok(value).Body;
            }
            """;

        var build = await new TestProject(source, Types).Build().CleanAsync();

        Assert.Equal(2, build.Result.GeneratedSources.Length);
    }

    [Fact]
    public async Task A_type_from_an_extern_alias_keeps_its_alias()
    {
        var library = new TestProject("public class Item { }") { Name = "Legacy", HasPrelude = false }
            .Build()
            .AsReference("Legacy");

        var build = await new TestProject(
            """
            extern alias Legacy;
            public class Api
            {
                [Returns(200, typeof(List<Legacy::Item>)), Returns(409, typeof(Item))]
                public R Get() => new List<Legacy::Item>();
            }
            """
        )
        {
            ExtraReferences = [library],
        }
            .Build()
            .CleanAsync();

        Assert.Contains("extern alias Legacy;", build.SourceOf("R"));
    }

    [Theory]
    [InlineData("namespace Shop;", "Local")]
    [InlineData("namespace Shop.Web;", "List<Local>")]
    [InlineData("using Made; namespace Shop;", "Dto[]")]
    [InlineData("using Made; namespace Shop;", "Dto")]
    [InlineData("namespace Shop; using Made;", "IDto")]
    [InlineData("using Made; namespace Shop;", "Wrapper<Dto>")]
    [InlineData("using Renamed = Made.Dto; namespace Shop;", "Renamed")]
    [InlineData("namespace Shop;", "Made.Dto")]
    [InlineData("namespace Shop;", "global::Made.Dto")]
    [InlineData("using Made;", "Dto")]
    [InlineData("", "Global")]
    public async Task A_type_made_by_another_generator_serves_as_a_body(string opening, string type)
    {
        var project = new TestProject(
            $$"""
            {{opening}}
            public class Api
            {
                [Returns(200, typeof({{type}})), Returns<{{type}}>(409, Nullable = true)]
                public R Get({{type}} value) => R.Ok(value);
            }
            """
        )
        {
            OtherGenerators = [new TypeMaker().AsSourceGenerator()],
        };

        Assert.Single((await project.Build().CleanAsync()).Result.GeneratedSources);
    }

    [Theory]
    [InlineData("namespace Shop;")]
    [InlineData("")]
    public async Task A_misspelt_type_is_one_error_in_the_users_file_and_one_in_the_generated_file(string opening)
    {
        var build = new TestProject(
            opening
                + "public class Api { [Returns(200, typeof(Itme)), Returns(201, typeof(List<Itme>)), Returns(404)] public R Get() => R.NotFound(); }"
        ).Build();

        var errors = (await build.DiagnosticsAsync()).Where(diagnostic => diagnostic.Severity >= DiagnosticSeverity.Warning).ToList();

        Assert.All(errors, error => Assert.Equal("CS0246", error.Id));
        Assert.Single(errors, build.IsGenerated);
        Assert.Equal(3, errors.Count);
    }

    private sealed class TypeMaker : IIncrementalGenerator
    {
        public void Initialize(IncrementalGeneratorInitializationContext context) =>
            context.RegisterSourceOutput(context.ParseOptionsProvider, (output, _) => output.AddSource(
                    "Types",
                    """
                    #pragma warning disable CS1591
                    public class Global { }
                    namespace Shop { public struct Local { } }
                    namespace Made { public class Dto { } public interface IDto { } public class Wrapper<T> { } }
                    """
                ));
    }
}
