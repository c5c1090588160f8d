namespace ResultGen.Snapshots.Tests;

/// <summary>What generated code tells coverage tools and hot reload. The scripts in .ci/checks run the real tools.</summary>
public sealed class ToolingTests
{
    private const string Excluded = "ExcludeFromCodeCoverageAttribute";
    private const string Generated = "GeneratedCodeAttribute";

    private static readonly Build Api = new TestProject(
        """
        [Returns(429)]
        public class Api
        {
            [Returns(200, typeof(Item)), Returns(404)]
            public GetResult Get() => new Item();
        }
        """
    ).Build();

    [Theory]
    [InlineData("")]
    [InlineData("[System.Diagnostics.CodeAnalysis.ExcludeFromCodeCoverage]")]
    [InlineData("[System.CodeDom.Compiler.GeneratedCode(\"Tool\", \"1\")]")]
    public async Task A_partial_union_without_members_has_each_coverage_mark_once(string ownMark)
    {
        var build = await new TestProject($"{ownMark} [Returns(404)] public partial class U : IResultUnion;").Build().CleanAsync();

        Assert.Equal([Excluded, Generated], MarksOn(build.Output.GetTypeByMetadataName("U")));
    }

    [Fact]
    public async Task A_member_that_the_user_wrote_in_a_union_is_the_only_code_left_in_coverage()
    {
        var build = await new TestProject(
            """
            [Returns(410)]
            public partial class Other : IResultUnion;

            [Returns(200, typeof(Item)), Returns(StatusRange.Error, typeof(ProblemDetails)), ReturnsCasesOf(typeof(Other))]
            public partial class U : IResultUnion
            {
                public bool IsFine() => StatusCode == 200;
            }
            """
        ).Build().CleanAsync();
        var union = build.Output.GetTypeByMetadataName("U");
        var methods = union.GetMembers().OfType<IMethodSymbol>().Where(method => !method.IsImplicitlyDeclared);

        Assert.Empty(MarksOn(union));
        Assert.Equal("IsFine", Assert.Single(methods, method => !MarksOn(method).Contains(Excluded)).Name);
        Assert.All(union.GetTypeMembers(), @case => Assert.Equal([Excluded, Generated], MarksOn(@case)));
    }

    [Theory]
    [InlineData("Returns(404)", "Returns(404), Returns(409)")]
    [InlineData("Returns(200, typeof(Item)), Returns(404)", "Returns(404), Returns(200, typeof(Item))")]
    [InlineData("Returns(404)", "Returns(410, Name = \"NotFound\")")]
    [InlineData("Returns(404)", "Returns(404, typeof(Error))")]
    [InlineData("Returns(404)", "Returns(404, Catches = [typeof(IOException)])")]
    [InlineData("Returns(404)", "Returns(404), ReturnsHeader(404, \"Why\")")]
    [InlineData("typeof(Item)", "typeof(Item), ContentTypes = [\"text/csv\"]")]
    [InlineData("Returns(429)", "Returns(429), Returns(401, FromPipeline = true)")]
    public void An_edit_to_the_cases_changes_the_constant_that_stops_hot_reload(string before, string after) =>
        Assert.NotEqual(HashIn(Api), HashIn(Api.Edit(before, after)));

    [Fact]
    public void A_new_method_keeps_the_constant_that_stops_hot_reload() =>
        Assert.Equal(HashIn(Api), HashIn(Api.Edit("=> new Item();", "=> Load(); private Item Load() => new();")));

    private static IEnumerable<string> MarksOn(ISymbol symbol) =>
        symbol
            .GetAttributes()
            .Select(attribute => attribute.AttributeClass.Name)
            .Where(name => name is Excluded or Generated)
            .Order(StringComparer.Ordinal);

    private static object HashIn(Build build)
    {
        var fields = build.Output.GetTypeByMetadataName("GetResult").GetMembers().OfType<IFieldSymbol>();
        return Assert.Single(fields, field => field.IsConst).ConstantValue;
    }
}
