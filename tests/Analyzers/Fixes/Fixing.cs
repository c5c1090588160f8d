using System.Reflection;
using Microsoft.CodeAnalysis.CodeActions;
using Microsoft.CodeAnalysis.CodeFixes;
using Microsoft.CodeAnalysis.Diagnostics;
using Microsoft.CodeAnalysis.Text;
using ResultGen.Generator;

namespace ResultGen.Analyzers.Tests.Fixes;

/// <summary>Applies code fixes in a workspace that runs the generator, as an editor does.</summary>
internal static class Fixing
{
    /// <summary>It names a file, because a newer Roslyn cannot search a solution that has a reference of another kind.</summary>
    public static readonly AnalyzerFileReference GeneratorReference = new(typeof(UnionGenerator).Assembly.Location, new LoadedGenerator());

    /// <summary>The sources of <see cref="BuildAfterAsync"/>, or null if no fix is offered.</summary>
    public static async Task<string[]> ApplyAsync(CodeFixProvider fix, TestProject source) => (await BuildAfterAsync(fix, source))?.Sources;

    /// <summary>Applies Fix All and asserts that the result builds. With one diagnostic, the single fix must give the same.</summary>
    /// <returns>The build of the new sources, or null if no fix is offered.</returns>
    public static async Task<Build> BuildAfterAsync(CodeFixProvider fix, TestProject source, string caller = null)
    {
        using var workspace = new AdhocWorkspace();
        var project = workspace
            .AddProject(source.Name, LanguageNames.CSharp)
            .WithCompilationOptions(source.Options)
            .WithParseOptions(source.ParseOptions)
            .AddMetadataReferences(source.References)
            .AddAnalyzerReference(GeneratorReference);
        project = source.Files.Aggregate(project, (current, file) =>
            current.AddDocument(file.Path, SourceText.From(file.Text), filePath: file.Path).Project
        );
        if (caller is not null)
        {
            project = WithCaller(project, caller);
        }

        var analyzed = (await project.GetCompilationAsync()).WithAnalyzers(
            Build.Analyzers,
            new AnalyzerOptions([], source.BuildProperties)
        );
        var diagnostics = (await analyzed.GetAnalyzerDiagnosticsAsync())
            .Where(diagnostic => fix.FixableDiagnosticIds.Contains(diagnostic.Id))
            .ToList();
        Assert.NotEmpty(diagnostics);

        var offered = new List<CodeAction>();
        var document = project.GetDocument(diagnostics[0].Location.SourceTree);
        await fix.RegisterCodeFixesAsync(new(document, diagnostics[0], (action, _) => offered.Add(action), default));
        if (offered.Count == 0)
        {
            return null;
        }

        async Task<string[]> SourcesAfterAsync(CodeAction action)
        {
            var solution = (await action.GetOperationsAsync(default)).OfType<ApplyChangesOperation>().Single().ChangedSolution;
            return await Task.WhenAll(
                project
                    .DocumentIds.Take(source.Sources.Length)
                    .Select(async id => (await solution.GetDocument(id).GetTextAsync()).ToString())
            );
        }

        var context = new FixAllContext(
            document,
            fix,
            FixAllScope.Solution,
            offered[0].EquivalenceKey,
            fix.FixableDiagnosticIds,
            new Known(diagnostics),
            default
        );
        var sources = await SourcesAfterAsync(await fix.GetFixAllProvider().GetFixAsync(context));
        if (diagnostics.Count == 1)
        {
            Assert.Equal(sources, await SourcesAfterAsync(offered[0]));
        }

        return await (source with { Sources = sources }).Build().CleanAsync();
    }

    /// <summary>The project, in a solution where another one references it.</summary>
    private static Project WithCaller(Project project, string source) =>
        project
            .Solution.AddProject("Caller", "Caller", LanguageNames.CSharp)
            .AddMetadataReferences(project.MetadataReferences)
            .AddProjectReference(new(project.Id))
            .AddDocument("Caller.cs", source)
            .Project.Solution.GetProject(project.Id);

    private sealed class LoadedGenerator : IAnalyzerAssemblyLoader
    {
        public void AddDependencyLocation(string fullPath) { }

        public Assembly LoadFromPath(string fullPath) => typeof(UnionGenerator).Assembly;
    }

    internal sealed class Known(IEnumerable<Diagnostic> diagnostics) : FixAllContext.DiagnosticProvider
    {
        public override Task<IEnumerable<Diagnostic>> GetAllDiagnosticsAsync(Project project, CancellationToken cancellationToken) =>
            Task.FromResult(diagnostics);

        public override Task<IEnumerable<Diagnostic>> GetDocumentDiagnosticsAsync(Document document, CancellationToken cancellationToken) =>
            Task.FromResult(diagnostics.Where(diagnostic => diagnostic.Location.SourceTree.FilePath == document.FilePath));

        public override Task<IEnumerable<Diagnostic>> GetProjectDiagnosticsAsync(Project project, CancellationToken cancellationToken) =>
            Task.FromResult<IEnumerable<Diagnostic>>([]);
    }
}
