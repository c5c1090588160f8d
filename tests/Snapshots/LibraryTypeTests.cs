namespace ResultGen.Snapshots.Tests;

/// <summary>Types that reach a union from another assembly.</summary>
public sealed class LibraryTypeTests
{
    private const string Experimental = "System.Diagnostics.CodeAnalysis.Experimental";

    [Theory]
    [InlineData("List<string?>", "")]
    [InlineData("List<string?>", ", Description = \"Names\"")]
    [InlineData("Dictionary<string, string?[]?>", ", Description = \"Names\"")]
    [InlineData("(int Id, string? Name)", "")]
    [InlineData("(int Id, string? Name)", ", Description = \"A pair\"")]
    [InlineData("List<(int Id, string? Name)>", ", Name = \"Ok\", ContentTypes = [\"application/json\"]")]
    [InlineData("List<dynamic>", ", Description = \"Rows\"")]
    [InlineData("List<string?>", ", Nullable = true", "?")]
    [InlineData("(int Id, string? Name)", ", Nullable = true", "?")]
    public async Task An_included_body_keeps_its_annotations_and_names(string body, string settings, string mark = "")
    {
        var ok = await IncludedCaseAsync($"Returns(200, typeof({body}){settings})");

        Assert.Equal(body + mark, Display(ok.GetMembers("Body").OfType<IPropertySymbol>().Single().Type));
    }

    [Theory]
    [InlineData(false, "WithTags")]
    [InlineData(true, "Ok")]
    public async Task An_included_header_keeps_its_annotations(bool isRequired, string method)
    {
        var required = isRequired ? "true" : "false";

        var ok = await IncludedCaseAsync(
            $"""
            Returns(200, typeof(List<string>)),
            ReturnsHeader(200, "Tags", typeof(List<string?>), Required = {required}),
            ReturnsHeader(200, "Other", typeof(List<string>), Required = true)
            """
        );

        var owner = isRequired ? ok.ContainingType : ok;
        var parameters = owner.GetMembers(method).OfType<IMethodSymbol>().Single().Parameters;
        Assert.Equal("List<string?>", Display(parameters.Single(parameter => parameter.Name is "tags" or "value").Type));
    }

    [Theory]
    [InlineData($"[assembly: {Experimental}(\"LIB1\")] public class Fresh {{ }}")]
    [InlineData($"[module: {Experimental}(\"LIB1\")] public class Fresh {{ }}")]
    [InlineData($"[{Experimental}(\"LIB1\")] public class Fresh {{ }}")]
    [InlineData($"public class Fresh : Microsoft.AspNetCore.Mvc.ProblemDetails {{ [{Experimental}(\"LIB1\")] public Fresh() {{ }} }}")]
    [InlineData("public class Fresh : Microsoft.AspNetCore.Mvc.ProblemDetails { [System.Obsolete(\"Old\")] public Fresh() { } }")]
    [InlineData("public class Fresh : Microsoft.AspNetCore.Mvc.ProblemDetails { [System.Obsolete(\"Old\", true)] public Fresh() { } }")]
    public async Task An_experimental_or_obsolete_part_of_a_library_gives_no_warning_in_generated_code(string library)
    {
        const string App = """
            #pragma warning disable LIB1
            public class Api { [Returns(400, typeof(Fresh))] public R Get(Fresh body) => R.BadRequest(body); }
            """;

        await new TestProject(App) { ExtraReferences = [Compile(library)] }
            .Build()
            .CleanAsync();
    }

    private static MetadataReference Compile(string source) =>
        new TestProject(source) { Name = "Library", HasPrelude = false }
            .Build()
            .AsReference();

    private static string Display(ITypeSymbol type) => type.ToDisplayString(SymbolDisplayFormat.MinimallyQualifiedFormat);

    private static async Task<INamedTypeSymbol> IncludedCaseAsync(string attributes)
    {
        var library = Compile($"using System.Collections.Generic; using ResultGen; [{attributes}] public partial class L : IResultUnion;");
        var app = new TestProject("public class Api { [ReturnsCasesOf(typeof(L))] public R Get(L given) => given; }")
        {
            ExtraReferences = [library],
        };

        var build = await app.Build().CleanAsync();
        return build.Output.GetTypeByMetadataName("R+OkCase");
    }
}
