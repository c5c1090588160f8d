using Microsoft.CodeAnalysis.CSharp;
using Microsoft.CodeAnalysis.CSharp.Syntax;

namespace ResultGen.Generator.Analyzers;

/// <summary>The parts of an expression that each have to convert to the type of the whole.</summary>
internal static class Choices
{
    /// <summary>Null if the expression is no choice. The left of <c>??</c> is left out, since a factory around it would never be null.</summary>
    public static IEnumerable<ExpressionSyntax>? Of(ExpressionSyntax expression) =>
        expression switch
        {
            ParenthesizedExpressionSyntax parenthesized => [parenthesized.Expression],
            ConditionalExpressionSyntax conditional => [conditional.WhenTrue, conditional.WhenFalse],
            SwitchExpressionSyntax choice => choice.Arms.Select(arm => arm.Expression),
            BinaryExpressionSyntax coalesce when coalesce.IsKind(SyntaxKind.CoalesceExpression) => [coalesce.Right],
            _ => null,
        };
}
