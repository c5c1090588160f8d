using Microsoft.CodeAnalysis.Diagnostics;
using ResultGen.Generator.Declarations;
using ResultGen.Generator.Diagnostics;
using ResultGen.Generator.Language;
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
            Catalogue.UndeclaredIndirectly,
            Catalogue.WrongBody,
            Catalogue.HelperInUnion,
            Catalogue.UnusedCase,
            Catalogue.MissingHeader,
            Catalogue.NullReturned,
            Catalogue.ThrownResponse,
            Catalogue.RelayedOwnResponse
        );

    private protected override void Start(CompilationStartAnalysisContext context)
    {
        var caseSets = new CaseSetReader(context.Compilation);
        var unusedCases = new UnusedCaseCheck(context.Compilation, caseSets);
        var host = Host.Detect(context.Compilation);
        context.RegisterSyntaxNodeAction(node => Check(node, caseSets, unusedCases, host), FunctionSyntax.Kinds);
    }

    private static void Check(SyntaxNodeAnalysisContext context, CaseSetReader caseSets, UnusedCaseCheck unusedCases, Host host)
    {
        var isPlainLambda = FunctionSyntax.ReturnType(context.Node) is null && FunctionSyntax.AttributeLists(context.Node).Count == 0;
        if (isPlainLambda || CheckedFunction.TryRead(context, caseSets) is not { } function)
        {
            return;
        }

        new StatusCheck(function).Run();
        HeaderCheck.Run(function);
        NullBodyCheck.Run(function);
        unusedCases.Run(function);
        if (host == Host.WebApi)
        {
            new ResponseMessageCheck(function).Run();
        }
    }
}
