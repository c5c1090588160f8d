using Microsoft.CodeAnalysis.CSharp;
using Microsoft.CodeAnalysis.CSharp.Syntax;
using ResultGen.Generator.Responses;

namespace ResultGen.Migration.Rewriting;

/// <summary>The names of a union and its cases, once all are chosen.</summary>
internal sealed record UnionNames(string Name, Func<PlannedCase, string> NameOfCase)
{
    public string Factory(PlannedCase @case) => $"{Name}.{NameOfCase(@case)}";
}

/// <summary>A variable that is set before a returned expression, so that values are made in the order in which they were.</summary>
internal sealed record AddedLocal(string Name, Func<UnionNames, string> WriteValue);

/// <summary>The code that replaces one returned expression and sends the same response, or the reason why there is none.</summary>
/// <param name="Response">What the old code sends.</param>
/// <param name="Cases">Its case and then, if it tests the body, the case for null.</param>
/// <param name="Write">Gives the new code.</param>
internal sealed record ReturnRewrite(SentResponse Response, PlannedCase[] Cases, Func<UnionNames, string> Write)
{
    public ExpressionSyntax Expression => Response.Expression;

    /// <summary>The type that the expression had.</summary>
    public ITypeSymbol? OldType { get; init; }

    public IReadOnlyList<AddedLocal> Locals { get; init; } = [];

    /// <summary>Whether the new code is a <c>?:</c>, which needs parentheses inside another expression.</summary>
    public bool IsChoice { get; init; }

    public string? Obstacle { get; private init; }

    public static ReturnRewrite Refused(SentResponse response, string obstacle) =>
        new(response, [], _ => response.Expression.ToString()) { Obstacle = obstacle };

    /// <summary>The expression with the <c>!</c> that follows it, which speaks of the old value and not of a case around it.</summary>
    public static ExpressionSyntax WithSuppression(ExpressionSyntax expression)
    {
        var outside = expression.Ancestors().First(node => node is not ParenthesizedExpressionSyntax);
        return outside.IsKind(SyntaxKind.SuppressNullableWarningExpression) ? (ExpressionSyntax)outside : expression;
    }
}
