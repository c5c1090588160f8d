namespace ResultGen.Analyzers.Tests.Diagnostics;

/// <summary>Several declarations name one union.</summary>
public sealed class SharedUnionTests
{
    private const string Cases = "[Returns(200), Returns(404)]";
    private const string Interface = $"namespace Contracts; public interface IItems {{ {Cases} GetResult Get(); }}";
    private const string First = $"public class ItemsController {{ {Cases} public GetResult Get() => GetResult.Ok(); }}";

    [Theory]
    [InlineData(Interface, $"class Items : IItems {{ {Cases} public GetResult Get() => GetResult.Ok(); }}")]
    [InlineData(Interface, $"class Items : IItems {{ {Cases} GetResult IItems.Get() => GetResult.Ok(); }}")]
    [InlineData(
        Interface,
        $"class Items : IItems {{ {Cases} GetResult Find() => GetResult.Ok(); {Cases} public GetResult Get() => Find(); }}"
    )]
    [InlineData(
        $"namespace Contracts; public interface IItems<T> {{ {Cases} Task<GetResult<T>> Get(); }}",
        $"class Items : IItems<Item> {{ {Cases} public Task<GetResult<Item>> Get() => throw null!; }}"
    )]
    [InlineData(
        $"namespace Contracts; internal interface IItems {{ {Cases} GetResult Get(); }}",
        $"public class Items : IItems {{ {Cases} public GetResult Get() => GetResult.Ok(); }}"
    )]
    [InlineData(
        $"namespace Contracts; public abstract class Base {{ {Cases} public abstract GetResult Get(); }}",
        $"class Items : Base {{ {Cases} public override GetResult Get() => GetResult.Ok(); }}"
    )]
    public async Task An_implementation_in_another_namespace_has_the_union_of_what_it_implements(string contract, string type)
    {
        var implementation = "using Contracts; namespace Web; " + type;
        foreach (var project in new TestProject[] { new(contract, implementation), new(implementation, contract) })
        {
            var build = await project.Build().CleanAsync();

            Assert.StartsWith("Contracts.GetResult", Assert.Single(build.Result.GeneratedSources).HintName, StringComparison.Ordinal);
        }
    }

    [Theory]
    [InlineData(Interface, "Contracts.IItems", "Contracts.GetResult Contracts.IItems.Get() => Contracts.GetResult.Ok();", "")]
    [InlineData(
        $"namespace Contracts; public interface IItems {{ {Cases} GetResult Get() => GetResult.Ok(); }}",
        "Contracts.IItems",
        "",
        ""
    )]
    [InlineData(
        Interface + " public class Base : IItems { public GetResult Get() => GetResult.Ok(); }",
        "Contracts.Base, Contracts.IItems",
        "",
        "new"
    )]
    public async Task A_namesake_that_the_interface_does_not_need_keeps_its_own_union(
        string contract,
        string bases,
        string member,
        string modifier
    )
    {
        var namesake =
            $"namespace Web; class Items : {bases} {{ {member} [Returns(410)] public {modifier} GetResult Get() => GetResult.Gone(); }}";

        var build = await new TestProject(contract, namesake).Build().CleanAsync();

        Assert.Equal(2, build.Result.GeneratedSources.Length);
    }

    [Fact]
    public async Task An_implementation_that_cannot_see_the_union_is_told_of_the_missing_using_directive()
    {
        var implementation = $"namespace Web; class Items : Contracts.IItems {{ {Cases} public GetResult Get() => throw null!; }}";

        var diagnostics = await new TestProject(Interface, implementation).Build().DiagnosticsAsync();

        Assert.Contains(diagnostics, diagnostic => diagnostic.Id == "CS0246");
    }

    [Fact]
    public Task An_implementation_is_not_told_to_remove_a_case_of_its_interface() =>
        Markup.CheckAsync(
            new TestProject(
                Interface,
                $"using Contracts; namespace Web; class Items : IItems {{ {Cases} public GetResult Get() => GetResult.Ok(); }}"
            ),
            "RG0021"
        );

    [Fact]
    public async Task An_implementation_with_other_cases_is_held_against_its_interface()
    {
        const string Implementation =
            "using Contracts; namespace Web; class Items : IItems { [Returns(200)] public {|RG0010:GetResult|} Get() => GetResult.Ok(); }";

        var messages = await Markup.CheckAsync(new TestProject(Implementation, Interface));

        Assert.Contains("only IItems.Get has 404", Assert.Single(messages));
    }

    [Theory]
    [InlineData("", "[Returns(200)]", "only ItemsController.Get has 404")]
    [InlineData("", "[Returns(200), Returns(404), Returns(409)]", "only OrdersController.Get has 409")]
    [InlineData(": Secured", Cases, "only OrdersController.Get has 403, which it gets from Secured")]
    [InlineData("", Cases + "[ReturnsCasesOf(typeof(Removed))]", "only OrdersController.Get has 410, which it gets from Removed")]
    [InlineData("", "[Returns(200, typeof(Item)), Returns(404)]", "they give 200 different bodies")]
    [InlineData("", "[Returns(200), Returns(404, Name = \"Lost\")]", "they give 404 different names")]
    [InlineData("", "[Returns(200), Returns(404, Description = \"Lost\")]", "they give 404 different values of Description")]
    [InlineData("", Cases + "[ReturnsHeader(404, \"Why\")]", "they give 404 different headers")]
    public async Task A_conflict_names_the_other_declaration_and_the_difference(string bases, string attributes, string difference)
    {
        var second = $$"""
            [Returns(403)] public class Secured;
            [Returns(410)] public partial class Removed : IResultUnion;
            public class OrdersController {{bases}} { {{attributes}} public {|RG0010:GetResult|} Get() => GetResult.Ok(); }
            """;

        var messages = await Markup.CheckAsync(new TestProject(First, second));

        Assert.Equal(
            $"OrdersController.Get and ItemsController.Get (Source0.cs, line 1) both declare the union GetResult, but {difference}. "
                + "Declare the same cases in both, or return a union with another name.",
            Assert.Single(messages)
        );
    }

    [Theory]
    [InlineData(
        "[Returns(403)] public class Secured; public class First : Secured { [Returns(200)] public R Get() => R.Ok(); }",
        "only First.Get has 403, which it gets from Secured"
    )]
    [InlineData("\n[Returns(200), Returns(404)] public partial class R : IResultUnion;", "and the class R (Source0.cs, line 2) both")]
    [InlineData("class First { Delegate Map() => [Returns(200), Returns(404)] R () => R.Ok(); }", "only the handler has 404")]
    public async Task The_other_declaration_may_be_a_class_or_a_lambda_or_have_a_base_class(string first, string expected)
    {
        var project = new TestProject(first, "public class Second { [Returns(200)] public {|RG0010:R|} Get() => R.Ok(); }");

        Assert.Contains(expected, Assert.Single(await Markup.CheckAsync(project)));
    }

    [Fact]
    public async Task A_conflict_with_a_compiled_union_names_its_assembly()
    {
        var library = new TestProject(First) { Name = "Shop" }
            .Build()
            .AsReference();
        var project = new TestProject("class Orders { [ResultGen.Returns(200)] public {|RG0010:GetResult|} Get() => GetResult.Ok(); }")
        {
            HasPrelude = false,
            ExtraReferences = [library],
        };

        Assert.StartsWith(
            "Orders.Get and the assembly Shop both",
            Assert.Single(await Markup.CheckAsync(project)),
            StringComparison.Ordinal
        );
    }

    [Fact]
    public async Task Two_files_that_order_the_cases_differently_get_a_warning()
    {
        const string Second = "public class Orders { [Returns(404), Returns(200)] public {|RG0027:GetResult|} Get() => GetResult.Ok(); }";

        Assert.Equal(
            "Orders.Get and ItemsController.Get (Source0.cs, line 1) list the cases of GetResult in different orders, "
                + "and Match follows only one of them. Use the same order in both: Ok, NotFound.",
            Assert.Single(await Markup.CheckAsync(new TestProject(First, Second)))
        );
    }

    [Theory]
    [InlineData(First + " class Other { [Returns(404), Returns(200)] GetResult Get() => GetResult.Ok(); }", "")]
    [InlineData(
        $"{Cases} public partial class GetResult : IResultUnion;",
        "class Other { [Returns(404), Returns(200)] GetResult Get() => GetResult.Ok(); }"
    )]
    [InlineData(
        "class One { [Returns(401, FromPipeline = true), Returns(200)] R Get() => R.Ok(); }",
        "class Other { [Returns(200), Returns(401, FromPipeline = true)] R Get() => R.Ok(); }"
    )]
    public Task An_order_that_does_not_depend_on_the_order_of_files_gets_no_warning(string first, string second) =>
        Markup.CheckAsync(new TestProject(first, second));
}
