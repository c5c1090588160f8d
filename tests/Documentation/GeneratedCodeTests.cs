using System.Text.RegularExpressions;
using ResultGen.Documentation.Tests.Exchanges;
using ResultGen.Documentation.Tests.Pages;

namespace ResultGen.Documentation.Tests;

/// <summary>Holds excerpts of generated code to the files that the build of a sample with EmitCompilerGeneratedFiles has written.</summary>
public partial class GeneratedCodeTests
{
    [Fact]
    public void Every_excerpt_of_generated_code_is_what_the_generator_writes()
    {
        var excerpts = Page.OfManual.SelectMany(Example.AllOn).Where(example => example.GeneratedIn is not null).ToList();

        Assert.NotEmpty(excerpts);
        Assert.All(excerpts, excerpt => Assert.True(IsGenerated(excerpt), "No generated file has these lines in this order."));
    }

    [Theory]
    [InlineData("public static CreatedCase Created(Book body) => new CreatedCase(body);")]
    [InlineData("public Order Body\n// ...\npublic static CreatedCase Created(Order body)")]
    public void An_excerpt_with_another_line_or_order_is_not_taken_for_generated_code(string code) =>
        Assert.False(IsGenerated(new Example(code, "Bookshop")));

    /// <summary>An excerpt leaves out the namespaces of types, and has <c>// ...</c> where it leaves out lines.</summary>
    private static bool IsGenerated(Example excerpt)
    {
        var folder = Path.Combine(RunningSample.FolderOf(excerpt.GeneratedIn), "obj", Repository.Configuration, "net10.0", "generated");
        var pattern = Ellipsis.Mark + excerpt.Code.Replace("// ...", Ellipsis.Mark, StringComparison.Ordinal) + Ellipsis.Mark;
        return Directory
            .EnumerateFiles(folder, "*.cs", SearchOption.AllDirectories)
            .Select(file => Example.WithoutIndentation(Namespace().Replace(File.ReadAllText(file), "")))
            .Any(generated => Ellipsis.MatchesText(pattern, generated));
    }

    [GeneratedRegex(@"global::(\w+\.)*")]
    private static partial Regex Namespace();
}
