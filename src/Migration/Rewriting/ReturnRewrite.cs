using Microsoft.CodeAnalysis.CSharp.Syntax;

namespace ResultGen.Migration.Rewriting;

/// <summary>Gives the qualified factory of a case, as in <c>GetResult.Ok</c>, once all names are chosen.</summary>
internal delegate string FactoryOf(PlannedCase @case);

/// <summary>The code that replaces one returned expression and sends the same response, or the reason why there is none.</summary>
internal sealed record ReturnRewrite(ExpressionSyntax Expression, PlannedCase[] Cases, Func<FactoryOf, string> Write)
{
    public string? Obstacle { get; private init; }

    public static ReturnRewrite Refused(ExpressionSyntax expression, string obstacle) =>
        new(expression, [], _ => expression.ToString()) { Obstacle = obstacle };
}
