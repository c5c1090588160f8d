using Microsoft.CodeAnalysis.CSharp;
using Microsoft.CodeAnalysis.CSharp.Syntax;
using Microsoft.CodeAnalysis.Diagnostics;
using ResultGen.Generator.Answers;
using ResultGen.Generator.Contracts;
using ResultGen.Generator.Parsing;

namespace ResultGen.Generator.Analyzers;

/// <summary>A function that has a contract, and all that its body answers.</summary>
internal sealed class CheckedFunction
{
    private readonly SyntaxNodeAnalysisContext context;

    private CheckedFunction(SyntaxNodeAnalysisContext context, IMethodSymbol symbol, UnionTarget? union, Contract contract, ContractReader contracts)
    {
        this.context = context;
        Symbol = symbol;
        Union = union;
        Contract = contract;
        Reader = new(Model, symbol, contracts);
        Answers = [.. ReturnedExpressions.Of(Syntax).SelectMany(returned => ReturnedExpressions.Sources(returned, Model)).Distinct().Select(Reader.Read)];
        StatusAssignments = [.. FunctionSyntax.OwnNodes(Syntax).OfType<AssignmentExpressionSyntax>().Where(assignment => IsResponseMember(assignment.Left, "StatusCode"))];
    }

    public IMethodSymbol Symbol { get; }

    /// <summary>The union that it returns; null in check-only mode.</summary>
    public UnionTarget? Union { get; }

    public Contract Contract { get; }

    public AnswerReader Reader { get; }

    public List<Answer> Answers { get; }

    /// <summary>Each <c>Response.StatusCode = ...</c>.</summary>
    public List<AssignmentExpressionSyntax> StatusAssignments { get; }

    public SyntaxNode Syntax => context.Node;

    public SemanticModel Model => context.SemanticModel;

    public static CheckedFunction? Of(SyntaxNodeAnalysisContext context, IMethodSymbol symbol, ContractReader contracts)
    {
        if (UnionTarget.Of(symbol) is { IsGenerated: true } union)
        {
            return new(context, symbol, union, contracts.Closed(union), contracts);
        }

        return KnownTypes.IsCheckOnly(symbol.ReturnType.Awaited()) && symbol.AnnotatedDeclaration() is { } declaration
            ? new(context, symbol, null, contracts.Read(declaration, null), contracts)
            : null;
    }

    /// <summary>Whether an expression is that member of an <c>HttpResponse</c>.</summary>
    public bool IsResponseMember(ExpressionSyntax expression, string name) =>
        expression is MemberAccessExpressionSyntax member && member.Name.Identifier.ValueText == name
        && Model.GetSymbolInfo(member).Symbol?.ContainingType.IsOrInherits("Microsoft.AspNetCore.Http.HttpResponse") == true;

    public void Report(DiagnosticDescriptor descriptor, Location? location, ImmutableDictionary<string, string?>? properties, params object?[] arguments) =>
        context.ReportDiagnostic(Diagnostic.Create(descriptor, location, properties, arguments));
}
