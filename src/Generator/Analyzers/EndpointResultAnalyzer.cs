using Microsoft.CodeAnalysis.CSharp;
using Microsoft.CodeAnalysis.CSharp.Syntax;
using Microsoft.CodeAnalysis.Diagnostics;
using Microsoft.CodeAnalysis.Operations;
using ResultGen.Generator.Declarations;
using ResultGen.Generator.Diagnostics;
using ResultGen.Generator.Language;
using ResultGen.Generator.Parsing;

namespace ResultGen.Generator.Analyzers;

/// <summary>Reports what an endpoint may not return although a helper may: null in place of a union, and a union from a Razor page.</summary>
[DiagnosticAnalyzer(LanguageNames.CSharp)]
public sealed class EndpointResultAnalyzer : ResultGenAnalyzer
{
    private const int NoContent = 204;

    /// <inheritdoc/>
    public override ImmutableArray<DiagnosticDescriptor> SupportedDiagnostics { get; } =
        ImmutableArray.Create(Catalogue.NullReturned, Catalogue.UnionFromPage);

    private protected override void Start(CompilationStartAnalysisContext context)
    {
        var host = Host.Detect(context.Compilation);
        if (host == Host.None)
        {
            return;
        }

        var caseSets = new CaseSetReader(context.Compilation);
        context.RegisterSyntaxNodeAction(node => CheckMethod(node, caseSets, host), SyntaxKind.MethodDeclaration);
        context.RegisterOperationAction(CheckHandler, OperationKind.Invocation);
    }

    private static void CheckMethod(SyntaxNodeAnalysisContext context, CaseSetReader caseSets, Host host)
    {
        if (context.ContainingSymbol is not IMethodSymbol method || UnionTarget.FromGenerated(method.ReturnType.Awaited()) is not { } union)
        {
            return;
        }

        if (ActionMethods.IsPageHandler(method))
        {
            var location = FunctionSyntax.AwaitedReturnType(context.Node)!.GetLocation();
            context.ReportDiagnostic(Diagnostic.Create(Catalogue.UnionFromPage, location, method.Name));
            return;
        }

        if (!NullReturns.MayBeIn(context.Node, method) || !ActionMethods.IsAction(method))
        {
            return;
        }

        // MVC sends a null as 204. The other frameworks throw.
        if (host == Host.AspNetCore && caseSets.Read(union).Covering(NoContent).Any())
        {
            return;
        }

        foreach (var returned in NullReturns.In(context.Node, method, context.SemanticModel))
        {
            context.ReportDiagnostic(NullReturned(returned.GetLocation(), method, union));
        }
    }

    private static void CheckHandler(OperationAnalysisContext context)
    {
        if (MappedHandler.TryRead((IInvocationOperation)context.Operation) is not { Union: { } union } handler)
        {
            return;
        }

        var syntax = handler.Method.DeclaringSyntaxReferences.FirstOrDefault()?.GetSyntax(context.CancellationToken);
        if (syntax is null || !context.Compilation.ContainsSyntaxTree(syntax.SyntaxTree) || !NullReturns.MayBeIn(syntax, handler.Method))
        {
            return;
        }

        var nulls = NullReturns.In(syntax, handler.Method, context.Operation.SemanticModel!);

        // A method is an endpoint only because it is mapped here, so the warning is here too.
        var locations =
            syntax is LambdaExpressionSyntax
                ? nulls.Select(returned => returned.GetLocation())
                : nulls.Take(1).Select(_ => handler.Location);
        foreach (var location in locations)
        {
            context.ReportDiagnostic(NullReturned(location, handler.Method, union));
        }
    }

    private static Diagnostic NullReturned(Location location, IMethodSymbol function, UnionTarget union) =>
        Diagnostic.Create(
            Catalogue.NullReturned,
            location,
            Wording.NameOf(function),
            "is none of the responses that it declares",
            $"Return a case of {union.Named.Name}"
        );
}
