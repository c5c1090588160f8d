using Microsoft.CodeAnalysis.CSharp;
using Microsoft.CodeAnalysis.CSharp.Syntax;
using ResultGen.Generator.Language;
using ResultGen.Generator.Responses;
using ResultGen.Migration.Discovery;

namespace ResultGen.Migration.Rewriting;

/// <summary>
/// Finds the usual guards of code that has no annotations: <c>if (x == null) return ...;</c>, <c>if (x != null) ...</c>, or
/// an earlier read of <c>x.Id</c>.
/// </summary>
internal sealed class NullGuards
{
    private readonly ExpressionSyntax variable;
    private readonly SemanticModel model;
    private readonly Dereferences dereferences;

    private NullGuards(ExpressionSyntax variable, SemanticModel model)
    {
        this.variable = variable;
        this.model = model;
        dereferences = new(IsVariable, model);
    }

    /// <summary>
    /// Whether the value is a variable, or a member of one, that a guard has shown not to be null and that is not written after it.
    /// </summary>
    public static bool Protect(ExpressionSyntax value, SemanticModel model) =>
        RootOf(value) is { } root
        && model.GetSymbolInfo(root).Symbol is ILocalSymbol or IParameterSymbol
        && new NullGuards(value, model).HasGuard();

    private static IdentifierNameSyntax? RootOf(ExpressionSyntax value) =>
        value is MemberAccessExpressionSyntax member ? RootOf(member.Expression) : value as IdentifierNameSyntax;

    private static bool IsNull(ExpressionSyntax expression) => expression.IsKind(SyntaxKind.NullLiteralExpression);

    private static bool IsWritten(ExpressionSyntax use) =>
        use is IdentifierNameSyntax name ? Locals.IsWritten(name) : (use.Parent as AssignmentExpressionSyntax)?.Left == use;

    private bool HasGuard()
    {
        var path = variable.AncestorsAndSelf().TakeWhile(node => !FunctionSyntax.IsFunction(node)).ToList();
        if (path.Select(GuardAround).FirstOrDefault(found => found is not null) is not { } guard)
        {
            return false;
        }

        var laterCode = path[^1].DescendantNodes().OfType<ExpressionSyntax>().Where(use => use.SpanStart >= guard.SpanStart);
        return !laterCode.Where(IsWritten).Any(IsVariableOrItsOwner);
    }

    private SyntaxNode? GuardAround(SyntaxNode node) =>
        node.Parent switch
        {
            IfStatementSyntax test when IsSafeBranch(node, test.Condition, whenTrue: test.Statement) => test,
            ConditionalExpressionSyntax test when IsSafeBranch(node, test.Condition, test.WhenTrue) => test,
            SwitchStatementSyntax choice when node != choice.Expression && dereferences.AreIn(choice) => choice,
            SwitchExpressionSyntax choice when node != choice.GoverningExpression && dereferences.AreIn(choice) => choice,
            ArgumentListSyntax siblings when dereferences.AreIn(siblings) => siblings,
            BlockSyntax block => block.Statements.TakeWhile(statement => statement != node).LastOrDefault(StopsNull),
            _ => null,
        };

    private bool StopsNull(StatementSyntax statement) => LeavesOnNull(statement) || dereferences.AreIn(statement);

    private bool IsSafeBranch(SyntaxNode branch, ExpressionSyntax condition, SyntaxNode whenTrue) =>
        branch != condition && (RulesOutNull(condition, outcome: branch == whenTrue) || dereferences.AreIn(condition));

    private bool LeavesOnNull(StatementSyntax statement) =>
        statement is IfStatementSyntax test
        && RulesOutNull(test.Condition, outcome: false)
        && model.AnalyzeControlFlow(test.Statement) is { EndPointIsReachable: false };

    /// <summary>Whether the variable is not null when the condition has this outcome.</summary>
    private bool RulesOutNull(ExpressionSyntax condition, bool outcome)
    {
        // Both sides of a true && are true, and both sides of a false || are false.
        var junction = outcome ? SyntaxKind.LogicalAndExpression : SyntaxKind.LogicalOrExpression;
        var comparison = outcome ? SyntaxKind.NotEqualsExpression : SyntaxKind.EqualsExpression;
        return condition switch
        {
            ParenthesizedExpressionSyntax parenthesized => RulesOutNull(parenthesized.Expression, outcome),
            PrefixUnaryExpressionSyntax negation when negation.IsKind(SyntaxKind.LogicalNotExpression) => RulesOutNull(
                negation.Operand,
                !outcome
            ),
            InvocationExpressionSyntax call => !outcome && IsTestForNoText(call),
            BinaryExpressionSyntax both when both.IsKind(junction) => RulesOutNull(both.Left, outcome) || RulesOutNull(both.Right, outcome),
            BinaryExpressionSyntax test when test.IsKind(comparison) => ComparesWithNull(test),
            IsPatternExpressionSyntax test when IsVariable(test.Expression) => RulesOutNull(test.Pattern, outcome),
            _ => false,
        };
    }

    private static bool RulesOutNull(PatternSyntax pattern, bool outcome) =>
        pattern switch
        {
            ConstantPatternSyntax constant => !outcome && IsNull(constant.Expression),
            UnaryPatternSyntax negation => RulesOutNull(negation.Pattern, !outcome),
            RecursivePatternSyntax or DeclarationPatternSyntax => outcome,
            _ => false,
        };

    private bool ComparesWithNull(BinaryExpressionSyntax test) =>
        IsNull(test.Right) ? IsVariable(test.Left) : IsNull(test.Left) && IsVariable(test.Right);

    private bool IsTestForNoText(InvocationExpressionSyntax call) =>
        Endpoints.CalledName(call) is "IsNullOrEmpty" or "IsNullOrWhiteSpace"
        && call.ArgumentList.Arguments is [var text]
        && IsVariable(text.Expression);

    private bool IsVariable(ExpressionSyntax expression) => SyntaxFactory.AreEquivalent(expression, variable);

    private bool IsVariableOrItsOwner(ExpressionSyntax expression) =>
        variable
            .DescendantNodesAndSelf()
            .Any(part => part.SpanStart == variable.SpanStart && SyntaxFactory.AreEquivalent(part, expression));
}
