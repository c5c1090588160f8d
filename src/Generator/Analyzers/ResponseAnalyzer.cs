using Microsoft.CodeAnalysis.Diagnostics;
using ResultGen.Generator.Diagnostics;
using ResultGen.Generator.Parsing;

namespace ResultGen.Generator.Analyzers;

/// <summary>Holds what a function returns against what it declares, for unions and in check-only mode.</summary>
[DiagnosticAnalyzer(LanguageNames.CSharp)]
public sealed class ResponseAnalyzer : ResultGenAnalyzer
{
    /// <inheritdoc/>
    public override ImmutableArray<DiagnosticDescriptor> SupportedDiagnostics { get; } =
        ImmutableArray.Create(
            Catalogue.UndeclaredStatus,
            Catalogue.WrongBody,
            Catalogue.HelperInUnion,
            Catalogue.UnusedCase,
            Catalogue.MissingHeader
        );

    private protected override void Start(CompilationStartAnalysisContext context)
    {
        var compilation = context.Compilation;
        var contracts = new ContractReader(compilation);
        var byReturnName = new Lazy<ILookup<string, SyntaxNode>>(() =>
            compilation.SyntaxTrees.SelectMany(tree => SourceOutline.Of(tree).Functions).ToLookup(KeyOf)
        );
        context.RegisterSyntaxNodeAction(node => Check(node, contracts, byReturnName), FunctionSyntax.Kinds);
    }

    private static void Check(SyntaxNodeAnalysisContext context, ContractReader contracts, Lazy<ILookup<string, SyntaxNode>> byReturnName)
    {
        var isPlainLambda = FunctionSyntax.ReturnType(context.Node) is null && FunctionSyntax.AttributeLists(context.Node).Count == 0;
        if (
            isPlainLambda
            || FunctionSyntax.Symbol(context.SemanticModel, context.Node, context.CancellationToken) is not { } function
            || CheckedFunction.Of(context, function, contracts) is not { } subject
        )
        {
            return;
        }

        StatusCheck.Run(subject);
        HeaderCheck.Run(subject);

        // Another function that names the union may be the one that returns the case.
        UnusedCaseCheck.Run(subject, contracts, isShared: () =>
            subject.Union is { } union
            && (union.Definition.IsAnnotated() || !union.IsIn(context.Compilation) || byReturnName.Value[KeyOf(context.Node)].Count() > 1)
        );
    }

    private static string KeyOf(SyntaxNode function) =>
        FunctionSyntax.NamespacePrefix(function) + FunctionSyntax.LastName(FunctionSyntax.AwaitedReturnType(function));
}
