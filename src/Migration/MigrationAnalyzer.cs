using Microsoft.CodeAnalysis.CSharp;
using Microsoft.CodeAnalysis.CSharp.Syntax;
using Microsoft.CodeAnalysis.Diagnostics;
using ResultGen.Generator.Analyzers;
using ResultGen.Generator.Declarations;
using ResultGen.Generator.Diagnostics;
using ResultGen.Generator.Language;
using ResultGen.Migration.Discovery;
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
        var host = Host.Detect(context.Compilation);
        if (host == Host.None)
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
        if (host == Host.AspNetCore)
        {
            context.RegisterSyntaxNodeAction(node => CheckMapping(node, planner), SyntaxKind.InvocationExpression);
        }
    }

    private static void Check(SyntaxNodeAnalysisContext context, Planner planner, ImmutableDictionary<string, string?> properties)
    {
        using var watching = Cancellation.Watch(context.CancellationToken);
        planner.Project.Reuse(context.SemanticModel);
        if (planner.CandidateAt(context.Node) is not { IsEndpoint: true } function)
        {
            CheckPlainAction(context, planner.Project.IsWebApi);
            return;
        }

        var plan = planner.Decide(function);
        if (plan.Obstacle is null)
        {
            context.ReportDiagnostic(Diagnostic.Create(MigrationCatalogue.Convertible, function.Location, properties, function.Name));
        }

        // A clash of schemas gets both, so that the command can warn of it and an editor can offer to go ahead.
        Report(context, function.Location, function.Name, plan.Obstacle ?? planner.Schemas.FindClash(planner.Together(plan)));

        if (CheckOnlyCases.Plan(function, planner).Count > 0)
        {
            context.ReportDiagnostic(Diagnostic.Create(MigrationCatalogue.Declarable, function.Location, function.Name));
        }
    }

    private static void CheckPlainAction(SyntaxNodeAnalysisContext context, bool isWebApi)
    {
        if (context.Node is not MethodDeclarationSyntax method || context.SemanticModel.GetDeclaredSymbol(method) is not { } action)
        {
            return;
        }

        if (isWebApi ? WebApiEndpoints.IsAction(action) : Endpoints.IsAction(action))
        {
            var obstacle = isWebApi ? PlainEndpoints.AboutWebApiAction(action) : PlainEndpoints.AboutAction(action);
            Report(context, method.Identifier.GetLocation(), action.Name, obstacle);
        }
    }

    private static void CheckMapping(SyntaxNodeAnalysisContext context, Planner planner)
    {
        using var watching = Cancellation.Watch(context.CancellationToken);
        var model = context.SemanticModel;
        if (Endpoints.HandlerOf((InvocationExpressionSyntax)context.Node, model) is not { } handler)
        {
            return;
        }

        var method = Endpoints.SymbolOf(handler, model) as IMethodSymbol;
        var declarations = method?.DeclaringSyntaxReferences.Select(source => source.GetSyntax(context.CancellationToken)) ?? [];
        if (!declarations.Any(declaration => planner.CandidateAt(declaration) is { IsEndpoint: true }))
        {
            var location = (handler as LambdaExpressionSyntax)?.ArrowToken.GetLocation() ?? handler.GetLocation();
            Report(context, location, method is null ? "The handler" : Wording.NameOf(method), PlainEndpoints.AboutHandler(handler, model));
        }
    }

    private static void Report(SyntaxNodeAnalysisContext context, Location location, string name, string? obstacle)
    {
        if (obstacle is not null)
        {
            context.ReportDiagnostic(Diagnostic.Create(MigrationCatalogue.NotConvertible, location, name, obstacle));
        }
    }
}
