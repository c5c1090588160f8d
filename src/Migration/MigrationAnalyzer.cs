using Microsoft.CodeAnalysis.Diagnostics;
using ResultGen.Generator.Analyzers;
using ResultGen.Generator.Declarations;
using ResultGen.Generator.Language;
using ResultGen.Migration.Planning;

namespace ResultGen.Migration;

/// <summary>
/// Suggests a union for each action and handler that returns a framework result, or says why it cannot have one. It
/// reports no warning, so the command-line compiler does not run it.
/// </summary>
[DiagnosticAnalyzer(LanguageNames.CSharp)]
public sealed class MigrationAnalyzer : ResultGenAnalyzer
{
    /// <summary>The property that tells the fix that the request delegate generator is on.</summary>
    internal const string NeedsUnionLineKey = "NeedsUnionLine";

    /// <inheritdoc/>
    public override ImmutableArray<DiagnosticDescriptor> SupportedDiagnostics { get; } =
        ImmutableArray.Create(MigrationCatalogue.Convertible, MigrationCatalogue.NotConvertible, MigrationCatalogue.Declarable);

    private protected override void Start(CompilationStartAnalysisContext context)
    {
        if (Host.Detect(context.Compilation) != Host.AspNetCore)
        {
            return;
        }

        var properties = ImmutableDictionary<string, string?>.Empty;
        if (BuildSettings.GeneratesRequestDelegates(context.Options))
        {
            properties = properties.Add(NeedsUnionLineKey, null);
        }

        var planner = new Planner(context.Compilation, related: [], callers: []);
        context.RegisterSyntaxNodeAction(node => Check(node, planner, properties), FunctionSyntax.Kinds);
    }

    private static void Check(SyntaxNodeAnalysisContext context, Planner planner, ImmutableDictionary<string, string?> properties)
    {
        planner.Project.Reuse(context.SemanticModel);
        if (planner.CandidateAt(context.Node) is not { IsEndpoint: true } function)
        {
            return;
        }

        if (planner.Decide(function).Obstacle is { } obstacle)
        {
            context.ReportDiagnostic(Diagnostic.Create(MigrationCatalogue.NotConvertible, function.Location, function.Name, obstacle));
        }
        else
        {
            context.ReportDiagnostic(Diagnostic.Create(MigrationCatalogue.Convertible, function.Location, properties, function.Name));
        }

        if (CheckOnlyCases.Plan(function, planner.CaseSets).Count > 0)
        {
            context.ReportDiagnostic(Diagnostic.Create(MigrationCatalogue.Declarable, function.Location, function.Name));
        }
    }
}
