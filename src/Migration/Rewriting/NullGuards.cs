using Microsoft.CodeAnalysis.CSharp;
using Microsoft.CodeAnalysis.CSharp.Syntax;
using ResultGen.Generator.Language;
using ResultGen.Generator.Responses;

namespace ResultGen.Migration.Rewriting;

/// <summary>
/// Finds the usual guards of code that has no annotations: <c>if (x == null) return ...;</c>, <c>if (x != null) ...</c>, or
/// a read of <c>x.Id</c> in the same call.
/// </summary>
internal sealed class NullGuards
{
    private readonly IdentifierNameSyntax variable;
    private readonly SemanticModel model;

    private NullGuards(IdentifierNameSyntax variable, SemanticModel model)
    {
        this.variable = variable;
        this.model = model;
    }

    /// <summary>Whether the value is a variable that a guard has shown not to be null, and that is not written after it.</summary>
    public static bool Protect(ExpressionSyntax value, SemanticModel model) =>
        value is IdentifierNameSyntax variable
        && model.GetSymbolInfo(value).Symbol is ILocalSymbol or IParameterSymbol
        && new NullGuards(variable, model).HasGuard();

    private static bool IsNull(ExpressionSyntax expression) => expression.IsKind(SyntaxKind.NullLiteralExpression);

    private static bool AlwaysEvaluatesItsParts(SyntaxNode node) =>
        node switch
        {
            ConditionalExpressionSyntax or BinaryExpressionSyntax or SwitchExpressionSyntax => false,
            InvocationExpressionSyntax or AnonymousFunctionExpressionSyntax => false,
            _ => true,
        };

    private bool HasGuard()
    {
        var path = variable.AncestorsAndSelf().TakeWhile(node => !FunctionSyntax.IsFunction(node)).ToList();
        if (path.Select(GuardAround).FirstOrDefault(found => found is not null) is not { } guard)
        {
            return false;
        }

        var laterUses = path[^1].DescendantNodes().OfType<IdentifierNameSyntax>().Where(use => use.SpanStart > guard.SpanStart);
        return !laterUses.Where(IsVariable).Any(Locals.IsWritten);
    }

    private SyntaxNode? GuardAround(SyntaxNode node) =>
        node.Parent switch
        {
            IfStatementSyntax test when IsSafeBranch(node, test.Condition, whenTrue: test.Statement) => test,
            ConditionalExpressionSyntax test when IsSafeBranch(node, test.Condition, test.WhenTrue) => test,
            ArgumentListSyntax siblings when node == variable.Parent && Dereferences(siblings) => siblings,
            BlockSyntax block => block.Statements.TakeWhile(statement => statement != node).LastOrDefault(LeavesOnNull),
            _ => null,
        };

    private bool IsSafeBranch(SyntaxNode branch, ExpressionSyntax condition, SyntaxNode whenTrue) =>
        branch != condition && RulesOutNull(condition, outcome: branch == whenTrue);

    private bool LeavesOnNull(StatementSyntax statement) =>
        statement is IfStatementSyntax test
        && RulesOutNull(test.Condition, outcome: false)
        && model.AnalyzeControlFlow(test.Statement) is { EndPointIsReachable: false };

    private bool Dereferences(ArgumentListSyntax arguments) =>
        arguments
            .DescendantNodes(AlwaysEvaluatesItsParts)
            .OfType<MemberAccessExpressionSyntax>()
            .Where(access => IsVariable(access.Expression))
            .Any(access => model.GetSymbolInfo(access).Symbol is IPropertySymbol or IFieldSymbol);

    /// <summary>Whether the variable is not null when the condition has this outcome.</summary>
    private bool RulesOutNull(ExpressionSyntax condition, bool outcome)
    {
        // Both sides of a true && are true, and both sides of a false || are false.
        var junction = outcome ? SyntaxKind.LogicalAndExpression : SyntaxKind.LogicalOrExpression;
        var comparison = outcome ? SyntaxKind.NotEqualsExpression : SyntaxKind.EqualsExpression;
        return condition switch
        {
            ParenthesizedExpressionSyntax parenthesized => RulesOutNull(parenthesized.Expression, outcome),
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
            UnaryPatternSyntax { Pattern: ConstantPatternSyntax negated } => outcome && IsNull(negated.Expression),
            _ => false,
        };

    private bool ComparesWithNull(BinaryExpressionSyntax test) =>
        IsNull(test.Right) ? IsVariable(test.Left) : IsNull(test.Left) && IsVariable(test.Right);

    private bool IsVariable(ExpressionSyntax expression) =>
        expression is IdentifierNameSyntax name && name.Identifier.ValueText == variable.Identifier.ValueText;
}
