using Microsoft.CodeAnalysis.Diagnostics;
using ResultGen.Generator.Analyzers;
using ResultGen.Generator.Contracts;
using ResultGen.Generator.Diagnostics;
using ResultGen.Generator.Migration.Planning;
using ResultGen.Generator.Parsing;

namespace ResultGen.Generator.Migration;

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
        ImmutableArray.Create(Catalogue.Convertible, Catalogue.NotConvertible, Catalogue.Declarable);

    private protected override void Start(CompilationStartAnalysisContext context)
    {
        if (Host.Of(context.Compilation) != Host.AspNetCore)
        {
            return;
        }

        var properties = BuildFlag(context.Options, "EnableRequestDelegateGenerator") is true
            ? ImmutableDictionary<string, string?>.Empty.Add(NeedsUnionLineKey, null)
            : null;
        var planner = new Planner(context.Compilation, [], []);
        context.RegisterSyntaxNodeAction(node => Check(node, planner, properties), FunctionSyntax.Kinds);
    }

    private static void Check(SyntaxNodeAnalysisContext context, Planner planner, ImmutableDictionary<string, string?>? properties)
    {
        planner.Project.Reuse(context.SemanticModel);
        if (planner.CandidateAt(context.Node) is not { IsEndpoint: true } function)
        {
            return;
        }

        context.ReportDiagnostic(
            planner.Decide(function).Obstacle is { } obstacle
                ? Diagnostic.Create(Catalogue.NotConvertible, function.Location, function.Name, obstacle)
                : Diagnostic.Create(Catalogue.Convertible, function.Location, properties, function.Name)
        );
        if (CheckOnlyCases.Of(function, planner.Contracts).Count > 0)
        {
            context.ReportDiagnostic(Diagnostic.Create(Catalogue.Declarable, function.Location, function.Name));
        }
    }
}
