using Microsoft.CodeAnalysis.Diagnostics;
using ResultGen.Generator.Declarations;
using ResultGen.Generator.Diagnostics;
using ResultGen.Generator.Language;
using ResultGen.Generator.Parsing;
using ResultGen.Generator.Responses;

namespace ResultGen.Generator.Analyzers;

/// <summary>A function that has declared cases, and all that its body sends.</summary>
internal sealed class CheckedFunction
{
    private const int Found = 302;

    private readonly SyntaxNodeAnalysisContext context;
    private readonly CaseSetReader caseSets;

    private CheckedFunction(
        SyntaxNodeAnalysisContext context,
        IMethodSymbol symbol,
        UnionTarget? union,
        CaseSet declared,
        CaseSetReader caseSets
    )
    {
        this.context = context;
        this.caseSets = caseSets;
        Symbol = symbol;
        Union = union;
        Declared = declared;
        Responses = new(Syntax, Model, symbol, caseSets);
    }

    public IMethodSymbol Symbol { get; }

    /// <summary>The union that it returns; null in check-only mode.</summary>
    public UnionTarget? Union { get; }

    public CaseSet Declared { get; }

    /// <inheritdoc cref="SharedUnionCheck.OverruledCases"/>
    public CaseSet Overruled => SharedUnionCheck.OverruledCases(Symbol, caseSets);

    public FunctionResponses Responses { get; }

    public SyntaxNode Syntax => context.Node;

    public SemanticModel Model => context.SemanticModel;

    public CancellationToken Cancellation => context.CancellationToken;

    public string Name => Wording.NameOf(Symbol);

    /// <summary>Null if the function neither returns a union nor is in check-only mode.</summary>
    public static CheckedFunction? TryRead(SyntaxNodeAnalysisContext context, CaseSetReader caseSets)
    {
        if (FunctionSyntax.Symbol(context.SemanticModel, context.Node, context.CancellationToken) is not { } symbol)
        {
            return null;
        }

        if (UnionTarget.ReturnedBy(symbol) is { IsGenerated: true } union)
        {
            return new(context, symbol, union, caseSets.ReadClosed(union), caseSets);
        }

        if (Host.IsCheckOnly(symbol.ReturnType.Awaited(), context.Compilation) && symbol.AnnotatedDeclaration() is { } declaration)
        {
            return new(context, symbol, union: null, caseSets.Read(declaration, union: null), caseSets);
        }

        return null;
    }

    /// <summary>A cookie handler redirects in place of a 401 or a 403.</summary>
    public bool MayRedirectInPlaceOf(SentResponse response) =>
        response.Content == ResponseContent.Authentication && Declared.Covering(Found).Any();

    public void Report(Diagnostic diagnostic) => context.ReportDiagnostic(diagnostic);
}
