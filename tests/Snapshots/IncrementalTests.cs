using System.Collections.Immutable;
using System.Reflection;

namespace ResultGen.Snapshots.Tests;

public sealed class IncrementalTests
{
    private static readonly Build First = new TestProject(
        """
        public class Api
        {
            private const int Missing = 404;

            [Returns(200, typeof(Item)), Returns(Missing)]
            public GetResult Get() { var count = 1; return new Item(); }

            [Returns(204)]
            public DeleteResult Delete() => DeleteResult.NoContent();

            public void Map(WebApplication app)
            {
                const int Local = 410;
                app.MapGet("/", [Returns(202), Returns(Local)] PingResult () => { var step = 1; return PingResult.Accepted(); });
            }
        }
        """,
        "public class Other { public int Value; }"
    ).Build();

    [Theory]
    [InlineData("count = 1", "count = 2")]
    [InlineData("step = 1", "step = 2")]
    [InlineData("=> DeleteResult.NoContent()", "=> throw null!")]
    [InlineData("[Returns(204)]", "// A comment.\n[Returns(204)]")]
    public void An_edit_to_a_body_or_a_comment_reads_no_attribute_again(string before, string after)
    {
        var second = First.Edit(before, after);

        Assert.Equal(0, second.Emitted);
        Assert.All(second.Result.TrackedSteps["Unions"].SelectMany(step => step.Outputs), output =>
            Assert.Equal(IncrementalStepRunReason.Cached, output.Reason)
        );
    }

    [Fact]
    public void An_edit_to_an_unrelated_declaration_generates_nothing() => Assert.Equal(0, First.Edit("int Value", "long Value").Emitted);

    [Theory]
    [InlineData("[Returns(204)]", "[Returns(204), Returns(423)]", "DeleteResult")]
    [InlineData("Missing = 404", "Missing = 423", "GetResult")]
    [InlineData("Returns(202)", "Returns(423)", "PingResult")]
    [InlineData("Local = 410", "Local = 423", "PingResult")]
    public void An_edit_to_the_cases_of_one_union_generates_only_that_union(string before, string after, string union)
    {
        var second = First.Edit(before, after);

        Assert.Equal(1, second.Emitted);
        Assert.Contains("LockedCase", second.SourceOf(union));
    }

    [Fact]
    public void An_edit_to_a_body_type_reaches_the_union() =>
        Assert.Contains("internal static OkCase Ok", First.Edit("public class Item", "internal class Item").SourceOf("GetResult"));

    [Fact]
    public void Models_hold_nothing_of_the_compiler()
    {
        var models = First.Result.TrackedSteps["Unions"].SelectMany(step => step.Outputs).Select(output => output.Value).ToList();

        Assert.Equal(3, models.Count);
        Assert.Empty(models.SelectMany(CompilerObjectsIn));
    }

    [Fact]
    public void The_search_of_the_models_finds_a_symbol_inside_a_struct()
    {
        var symbol = First.Input.ObjectType;

        Assert.Same(symbol, Assert.Single(CompilerObjectsIn(new { Types = (1, ImmutableArray.Create(symbol)) })));
    }

    [Fact]
    public void The_tests_run_on_the_Roslyn_that_was_asked_for() =>
        Assert.Equal(
            typeof(IncrementalTests)
                .Assembly.GetCustomAttributes<AssemblyMetadataAttribute>()
                .Single(metadata => metadata.Key == "RoslynVersion")
                .Value,
            typeof(CSharpCompilation).Assembly.GetName().Version.ToString(3)
        );

    private static IEnumerable<object> CompilerObjectsIn(object value)
    {
        // A primitive has one field, of its own type.
        if (value is null or string || value.GetType().IsPrimitive)
        {
            return [];
        }

        if (value is ISymbol or SyntaxNode or SyntaxTree or SyntaxReference or Compilation or SemanticModel or AttributeData or Location)
        {
            return [value];
        }

        if (value is Array items)
        {
            return items.Cast<object>().SelectMany(CompilerObjectsIn);
        }

        var fields = value.GetType().GetFields(BindingFlags.Instance | BindingFlags.Public | BindingFlags.NonPublic);
        return fields.SelectMany(field => CompilerObjectsIn(field.GetValue(value)));
    }
}
