using Microsoft.CodeAnalysis.CodeActions;
using Microsoft.CodeAnalysis.CodeFixes;
using Microsoft.CodeAnalysis.Diagnostics;
using Microsoft.CodeAnalysis.Text;

namespace ResultGen.Migration.Tests;

/// <summary>An API, and a second project that references it.</summary>
public sealed class SolutionTests : IDisposable
{
    private const string Usings = "using Microsoft.AspNetCore.Builder; using Microsoft.AspNetCore.Mvc;\n";
    private const string Api =
        "public class Api : ControllerBase { public IActionResult Tested() => Ok(); public IActionResult Other() => NotFound(); }";
    private const string Test = "public class ApiTests { public bool Passes() => new Api().Tested() is OkResult; }";

    private readonly AdhocWorkspace workspace = new();
    private readonly ConvertToUnionFix fix = new();

    public void Dispose() => workspace.Dispose();

    [Fact]
    public async Task Fix_All_leaves_an_action_that_another_project_calls()
    {
        var converted = await FixAllAsync(Solution(Test));

        Assert.Contains("public IActionResult Tested() => Ok();", converted);
        Assert.Contains("public OtherResult Other() => OtherResult.NotFound();", converted);
    }

    [Fact]
    public async Task The_single_fix_names_the_caller_and_offers_to_go_ahead()
    {
        var document = Solution(Test);
        var offered = new List<CodeAction>();

        await fix.RegisterCodeFixesAsync(
            new(document, (await DiagnosticsAsync(document.Project))[0], (action, _) => offered.Add(action), default)
        );

        Assert.Equal("Convert anyway, although ApiTests.Passes in Second depends on its return type", Assert.Single(offered).Title);
        Assert.Contains("public TestedResult Tested()", await TextAfterAsync(offered[0], document));
    }

    [Fact]
    public async Task The_settings_and_the_names_of_a_referencing_project_count_in_a_conversion()
    {
        var converted = await FixAllAsync(
            Solution("public class OtherResult { public void Use(WebApplication app) => app.UseStatusCodePages(); }")
        );

        Assert.Contains("public ApiOtherResult Other() => ApiOtherResult.NotFound(NotFound());", converted);
    }

    private static async Task<List<Diagnostic>> DiagnosticsAsync(Project project) =>
        [
            .. (await (await project.GetCompilationAsync()).WithAnalyzers(Build.Analyzers).GetAnalyzerDiagnosticsAsync())
                .Where(diagnostic => diagnostic.Id == "RG0100")
                .OrderBy(diagnostic => diagnostic.Location.SourceSpan.Start),
        ];

    private static async Task<string> TextAfterAsync(CodeAction action, Document document) =>
        (
            await (await action.GetOperationsAsync(default))
                .OfType<ApplyChangesOperation>()
                .Single()
                .ChangedSolution.GetDocument(document.Id)
                .GetTextAsync()
        ).ToString();

    private async Task<string> FixAllAsync(Document document)
    {
        var context = new FixAllContext(
            document,
            fix,
            FixAllScope.Project,
            null,
            fix.FixableDiagnosticIds,
            new Fixing.Known(await DiagnosticsAsync(document.Project)),
            default
        );
        return await TextAfterAsync(await fix.GetFixAllProvider().GetFixAsync(context), document);
    }

    private Document Solution(string second)
    {
        var template = new TestProject();
        Document Add(Solution solution, string name, string source) =>
            solution
                .AddProject(name, name, LanguageNames.CSharp)
                .WithCompilationOptions(template.Options)
                .WithParseOptions(template.ParseOptions)
                .AddMetadataReferences(template.References)
                .AddDocument(name + ".cs", SourceText.From(Usings + source), filePath: name + ".cs");

        var api = Add(workspace.CurrentSolution, "First", Api);
        return Add(api.Project.Solution, "Second", second).Project.AddProjectReference(new(api.Project.Id)).Solution.GetDocument(api.Id);
    }
}
