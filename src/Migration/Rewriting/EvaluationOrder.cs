using Microsoft.CodeAnalysis.CSharp;
using Microsoft.CodeAnalysis.CSharp.Syntax;

namespace ResultGen.Migration.Rewriting;

/// <summary>Tells whether two expressions give the same values in either order.</summary>
internal static class EvaluationOrder
{
    public static bool CanSwap(ExpressionSyntax left, ExpressionSyntax right, SemanticModel model) =>
        !MayDisturb(left, right, model) && !MayDisturb(right, left, model);

    /// <summary>Whether the arguments of one call can be evaluated in this order instead of the written one.</summary>
    public static bool CanReorder(IEnumerable<ExpressionSyntax> newOrder, SemanticModel model)
    {
        var variables = newOrder.Where(argument => !model.GetConstantValue(argument).HasValue).ToList();
        var overtaken = variables.SelectMany(
            (first, index) =>
                variables.Skip(index + 1).Where(second => second.SpanStart < first.SpanStart).Select(second => (first, second))
        );
        return overtaken.All(pair => CanSwap(pair.first, pair.second, model));
    }

    private static bool MayDisturb(ExpressionSyntax first, ExpressionSyntax second, SemanticModel model)
    {
        var nodes = Evaluated(first, model).ToList();
        if (nodes.Exists(node => WritesVariable(node) || MayWriteCaptured(node, model)))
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
            SyntaxKind.Argument => ((ArgumentSyntax)node).RefKindKeyword.Kind() is SyntaxKind.RefKeyword or SyntaxKind.OutKeyword,
            _ => node is AssignmentExpressionSyntax { Parent: not InitializerExpressionSyntax },
        };

    private static bool MayWriteCaptured(SyntaxNode node, SemanticModel model) =>
        node is InvocationExpressionSyntax call
        && model.GetSymbolInfo(call).Symbol is IMethodSymbol { MethodKind: MethodKind.LocalFunction, IsStatic: false };

    private static bool ReadsSharedState(SimpleNameSyntax name, SemanticModel model) =>
        name.Parent is not NameEqualsSyntax && model.GetSymbolInfo(name).Symbol is IPropertySymbol or IFieldSymbol or IMethodSymbol;

    /// <summary>The nodes of an expression, without its constants.</summary>
    private static IEnumerable<SyntaxNode> Evaluated(ExpressionSyntax expression, SemanticModel model)
    {
        bool IsVariable(SyntaxNode node) => node is not ExpressionSyntax part || !model.GetConstantValue(part).HasValue;

        return expression.DescendantNodesAndSelf(IsVariable).Where(IsVariable);
    }
}
