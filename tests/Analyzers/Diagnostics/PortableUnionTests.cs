namespace ResultGen.Analyzers.Tests.Diagnostics;

public sealed class PortableUnionTests
{
    public const string Contract =
        "[Returns(201, typeof(Item)), Returns(409, typeof(HttpProblem))] public partial class Add : IPortableUnion;";

    [Theory]
    [InlineData("public {|RG0031:Add|} Post() => Add.Conflict();")]
    [InlineData("public Task<{|RG0031:Add.CreatedCase|}> Post() => throw null!;")]
    [InlineData("public {|RG0031:ActionResult<Add>|} Post() => throw null!;")]
    [InlineData("[NonAction] public Add Post() => Add.Conflict(); private Add Help() => Add.Conflict();")]
    [InlineData("[ReturnsCasesOf(typeof(Add))] public PostResult Post() => Add.Conflict();")]
    public Task An_action_cannot_return_a_portable_union(string members) => Markup.CheckAsync(Contract + Markup.Controller(members));

    [Theory]
    [InlineData("{|RG0031:Post|}")]
    [InlineData("{|RG0031:() => Add.Conflict()|}")]
    [InlineData("[ReturnsCasesOf(typeof(Add))] PostResult () => Post()")]
    public Task A_handler_cannot_return_a_portable_union(string handler) =>
        Markup.CheckAsync(
            $$"""{{Contract}} class Api { static Add Post() => Add.Conflict(); void Map(WebApplication app) => app.MapPost("/", {{handler}}); }"""
        );

    [Fact]
    public async Task A_union_that_lists_both_interfaces_is_refused()
    {
        var build = new TestProject("[Returns(200)] public partial class Both : IPortableUnion, IResultUnion;").Build();

        Assert.Contains(await build.DiagnosticsAsync(), diagnostic =>
            diagnostic.ToString().Contains("either IPortableUnion or IResultUnion", StringComparison.Ordinal)
        );
    }

    [Fact]
    public async Task A_contracts_library_needs_no_web_framework_and_a_server_includes_its_union()
    {
        var library = await new TestProject(Contract) { Name = "Contracts", UsesAspNetCore = false }
            .Build()
            .CleanAsync();
        var server = new TestProject(
            """
            using Microsoft.AspNetCore.Mvc;
            using ResultGen;
            public class Api : ControllerBase
            {
                [ReturnsCasesOf(typeof(Add))] public PostResult Post() => Add.Conflict("Taken.");
                public {|RG0031:Add|} Put() => Add.Conflict();
            }
            """
        )
        {
            HasPrelude = false,
            ExtraReferences = [library.AsReference()],
        };

        Assert.Contains("[ReturnsCasesOf(typeof(Add))]", Assert.Single(await Markup.CheckAsync(server)));
    }
}
