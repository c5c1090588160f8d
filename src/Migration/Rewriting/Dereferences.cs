using Microsoft.CodeAnalysis.CSharp;
using Microsoft.CodeAnalysis.CSharp.Syntax;
using ResultGen.Generator.Language;
using ResultGen.Migration.Discovery;

namespace ResultGen.Migration.Rewriting;

/// <summary>Finds code that throws if a value is null, so that whatever follows has no null.</summary>
internal sealed class Dereferences(Func<ExpressionSyntax, bool> isValue, SemanticModel model)
{
    /// <summary>Whether the code cannot run to its end with a null.</summary>
    public bool AreIn(SyntaxNode code) => ThrowsOnNull(code) || PartsAlwaysEvaluated(code).Any(AreIn);

    private IEnumerable<SyntaxNode> PartsAlwaysEvaluated(SyntaxNode code) =>
        code switch
        {
            IfStatementSyntax test => [test.Condition],
            SwitchStatementSyntax choice => [choice.Expression],
            CommonForEachStatementSyntax loop => [loop.Expression],
            StatementSyntax and not (ExpressionStatementSyntax or LocalDeclarationStatementSyntax) => [],
            ConditionalExpressionSyntax test => [test.Condition],
            ConditionalAccessExpressionSyntax access => [access.Expression],
            SwitchExpressionSyntax choice => [choice.GoverningExpression],
            BinaryExpressionSyntax lazy when MaySkipItsRight(lazy) => [lazy.Left],
            AssignmentExpressionSyntax lazy when MaySkipItsRight(lazy) => [lazy.Left],
            AnonymousFunctionExpressionSyntax or QueryExpressionSyntax => [],
            InvocationExpressionSyntax call when MayNotRun(call) => [],
            _ => code.ChildNodes(),
        };

    private static bool MaySkipItsRight(ExpressionSyntax code) =>
        code.Kind()
            is SyntaxKind.LogicalAndExpression
                or SyntaxKind.LogicalOrExpression
                or SyntaxKind.CoalesceExpression
                or SyntaxKind.CoalesceAssignmentExpression;

    // nameof, and such methods as Debug.Assert.
    private bool MayNotRun(InvocationExpressionSyntax call) =>
        model.GetSymbolInfo(call).Symbol is not { } method || method.HasAttribute("System.Diagnostics.ConditionalAttribute");

    private bool ThrowsOnNull(SyntaxNode code) =>
        code switch
        {
            MemberAccessExpressionSyntax access => isValue(access.Expression) && NeedsInstance(model.GetSymbolInfo(access).Symbol),
            ElementAccessExpressionSyntax access => isValue(access.Expression),
            CommonForEachStatementSyntax loop => isValue(loop.Expression),
            InvocationExpressionSyntax { ArgumentList.Arguments: [var first, ..] } call => Endpoints.CalledName(call) == "ThrowIfNull"
                && isValue(first.Expression),
            _ => false,
        };

    // An extension method may accept null, but those of LINQ do not.
    private static bool NeedsInstance(ISymbol? member) =>
        member is IMethodSymbol { IsExtensionMethod: true } ? member.ContainingNamespace.Is("System.Linq") : member is { IsStatic: false };
}
