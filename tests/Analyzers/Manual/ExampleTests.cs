using Microsoft.CodeAnalysis.Diagnostics;

namespace ResultGen.Analyzers.Tests.Manual;

/// <summary>Compiles the examples of docs/diagnostics.md.</summary>
public sealed class ExampleTests
{
    private static readonly string[] AllIds =
    [
        .. Build.Analyzers.SelectMany(analyzer => analyzer.SupportedDiagnostics).Select(descriptor => descriptor.Id).Distinct(),
    ];

    public static TheoryData<string> Ids => [.. AllIds];

    public static TheoryData<string> IdsWithCodeAsCure => [.. AllIds.Where(id => ManualSection.For(id).Examples.Count > 1)];

    [Theory]
    [MemberData(nameof(Ids))]
    public async Task The_first_example_causes_its_diagnostic_on_the_marked_lines_and_no_other(string id)
    {
        var section = ManualSection.For(id);
        var example = section.Examples[0];
        var marked = example.Split('\n').Where(line => line.EndsWith("// " + id, StringComparison.Ordinal)).Select(line => line.Trim());

        var diagnostics = await DiagnosticsAsync(section, example);

        var ours = diagnostics.FindAll(diagnostic => diagnostic.Id.StartsWith("RG", StringComparison.Ordinal));
        Assert.NotEmpty(ours);
        Assert.Equal(marked.Select(line => $"{id}: {line}"), ours.Select(diagnostic => $"{diagnostic.Id}: {LineOf(diagnostic)}"));
        Assert.All(diagnostics.Except(ours), fromCompiler => Assert.Contains(fromCompiler.Id, section.Text, StringComparison.Ordinal));
    }

    [Theory]
    [MemberData(nameof(IdsWithCodeAsCure))]
    public async Task Each_cure_compiles_with_no_diagnostic(string id)
    {
        var section = ManualSection.For(id);
        foreach (var cure in section.Examples.Skip(1))
        {
            Assert.Empty(await DiagnosticsAsync(section, cure));
        }
    }

    /// <summary>The migration has a suggestion for every action that returns no union, so those count only in their own sections.</summary>
    private static async Task<List<Diagnostic>> DiagnosticsAsync(ManualSection section, string example)
    {
        var project = ExampleProject.Create(example, section.Project);
        var build = project.Build();
        var shown = await build.DiagnosticsAsync();
        Assert.DoesNotContain(build.Output.GetDeclarationDiagnostics(), diagnostic => diagnostic.Severity == DiagnosticSeverity.Error);

        shown.RemoveAll(diagnostic => IsAboutMigration(diagnostic.Id));
        if (IsAboutMigration(section.Id))
        {
            var analyzed = build.Output.WithAnalyzers(Build.Analyzers, new AnalyzerOptions([], project.BuildProperties));
            var withHidden = await analyzed.GetAnalyzerDiagnosticsAsync();
            shown.AddRange(withHidden.Where(diagnostic => diagnostic.Id == section.Id));
        }

        return shown;
    }

    private static bool IsAboutMigration(string id) => id.StartsWith("RG01", StringComparison.Ordinal);

    private static string LineOf(Diagnostic diagnostic) =>
        diagnostic.Location.SourceTree.GetText().Lines.GetLineFromPosition(diagnostic.Location.SourceSpan.Start).ToString().Trim();
}
