using Microsoft.CodeAnalysis.CSharp;
using Microsoft.CodeAnalysis.CSharp.Syntax;
using Microsoft.CodeAnalysis.Diagnostics;
using Microsoft.CodeAnalysis.Operations;
using ResultGen.Generator.Diagnostics;
using ResultGen.Generator.Language;

namespace ResultGen.Generator.Analyzers;

/// <summary>
/// Warns of <c>Catches</c> in an app that routes by <c>UseMvc</c> and never calls <c>AddResultGen</c>.
/// Such an app builds no endpoints, so no code of ResultGen runs at start-up that could say so.
/// </summary>
[DiagnosticAnalyzer(LanguageNames.CSharp)]
public sealed class UseMvcAnalyzer : ResultGenAnalyzer
{
    private const string MvcRouting = "Microsoft.AspNetCore.Builder.MvcApplicationBuilderExtensions";

    /// <inheritdoc/>
    public override ImmutableArray<DiagnosticDescriptor> SupportedDiagnostics { get; } =
        ImmutableArray.Create(Catalogue.CatchesUnderUseMvc);

    private protected override void Start(CompilationStartAnalysisContext context) =>
        context.RegisterOperationAction(CheckCall, OperationKind.Invocation);

    private static void CheckCall(OperationAnalysisContext context)
    {
        var method = ((IInvocationOperation)context.Operation).TargetMethod;
        var isUseMvc = method.Name is "UseMvc" or "UseMvcWithDefaultRoute" && method.ContainingType.Is(MvcRouting);
        if (!isUseMvc)
        {
            return;
        }

        var roots = context.Compilation.SyntaxTrees.Select(tree => tree.GetRoot(context.CancellationToken)).ToList();
        if (roots.Exists(DeclaresCatches) && !roots.Exists(NamesAddResultGen))
        {
            context.ReportDiagnostic(Diagnostic.Create(Catalogue.CatchesUnderUseMvc, context.Operation.Syntax.GetLocation(), method.Name));
        }
    }

    private static bool DeclaresCatches(SyntaxNode root) =>
        root.DescendantNodes()
            .OfType<AttributeArgumentSyntax>()
            .Any(argument => argument.NameEquals?.Name.Identifier.ValueText == "Catches");

    private static bool NamesAddResultGen(SyntaxNode root) =>
        root.DescendantTokens().Any(token => token.IsKind(SyntaxKind.IdentifierToken) && token.ValueText == "AddResultGen");
}
