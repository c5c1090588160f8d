using Microsoft.CodeAnalysis.CSharp;
using Microsoft.CodeAnalysis.CSharp.Syntax;

namespace ResultGen.Migration.Rewriting;

/// <summary>Tells whether two expressions give the same values in either order.</summary>
internal static class EvaluationOrder
{
    public static bool CanSwap(ExpressionSyntax left, ExpressionSyntax right, SemanticModel model) =>
        !MayDisturb(left, right, model) && !MayDisturb(right, left, model);

    private static bool MayDisturb(ExpressionSyntax first, ExpressionSyntax second, SemanticModel model)
    {
        var nodes = Evaluated(first, model).ToList();
        if (nodes.Exists(WritesVariable))
        {
            return true;
        }

        var runsOtherCode = nodes.Exists(node => node is InvocationExpressionSyntax or AwaitExpressionSyntax);
        return runsOtherCode && Evaluated(second, model).OfType<SimpleNameSyntax>().Any(name => ReadsSharedState(name, model));
    }

    private static bool WritesVariable(SyntaxNode node) =>
        node.Kind() switch
        {
            SyntaxKind.DeclarationExpression or SyntaxKind.DeclarationPattern => true,
            SyntaxKind.PreIncrementExpression or SyntaxKind.PostIncrementExpression => true,
            SyntaxKind.PreDecrementExpression or SyntaxKind.PostDecrementExpression => true,
            _ => node is AssignmentExpressionSyntax { Parent: not InitializerExpressionSyntax },
        };

    private static bool ReadsSharedState(SimpleNameSyntax name, SemanticModel model) =>
        name.Parent is not NameEqualsSyntax && model.GetSymbolInfo(name).Symbol is IPropertySymbol or IFieldSymbol or IMethodSymbol;

    /// <summary>The nodes of an expression, without its constants.</summary>
    private static IEnumerable<SyntaxNode> Evaluated(ExpressionSyntax expression, SemanticModel model)
    {
        bool IsVariable(SyntaxNode node) => node is not ExpressionSyntax part || !model.GetConstantValue(part).HasValue;

        return expression.DescendantNodesAndSelf(IsVariable).Where(IsVariable);
    }
}
