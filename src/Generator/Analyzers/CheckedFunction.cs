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
    private readonly Action<Diagnostic>? report;

    private CheckedFunction(
        SyntaxNodeAnalysisContext context,
        IMethodSymbol symbol,
        UnionTarget? union,
        Contract contract,
        ContractReader contracts
    )
        : this(context.Node, context.SemanticModel, symbol, contracts)
    {
        report = context.ReportDiagnostic;
        Union = union;
        Contract = contract;
    }

    /// <summary>Reads a function that has no contract yet.</summary>
    public CheckedFunction(SyntaxNode syntax, SemanticModel model, IMethodSymbol symbol, ContractReader contracts)
    {
        Syntax = syntax;
        Model = model;
        Symbol = symbol;
        Reader = new(Model, symbol, contracts);
        Answers =
        [
            .. ReturnedExpressions
                .Of(Syntax)
                .SelectMany(returned => ReturnedExpressions.Sources(returned, Model))
                .Distinct()
                .Select(Reader.Read),
        ];
        StatusAssignments =
        [
            .. FunctionSyntax
                .OwnNodes(Syntax)
                .OfType<AssignmentExpressionSyntax>()
                .Where(assignment => IsResponseMember(assignment.Left, "StatusCode")),
        ];
    }

    public IMethodSymbol Symbol { get; }

    /// <summary>The union that it returns; null in check-only mode.</summary>
    public UnionTarget? Union { get; }

    public Contract Contract { get; } = Contract.Empty;

    public AnswerReader Reader { get; }

    public List<Answer> Answers { get; }

    /// <summary>Each <c>Response.StatusCode = ...</c>.</summary>
    public List<AssignmentExpressionSyntax> StatusAssignments { get; }

    public SyntaxNode Syntax { get; }

    public SemanticModel Model { get; }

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
        expression is MemberAccessExpressionSyntax member
        && member.Name.Identifier.ValueText == name
        && Model.GetSymbolInfo(member).Symbol?.ContainingType.IsOrInherits("Microsoft.AspNetCore.Http.HttpResponse") == true;

    public void Report(
        DiagnosticDescriptor descriptor,
        Location? location,
        ImmutableDictionary<string, string?>? properties,
        params object?[] arguments
    ) => report?.Invoke(Diagnostic.Create(descriptor, location, properties, arguments));
}
