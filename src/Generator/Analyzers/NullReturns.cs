using Microsoft.CodeAnalysis.CSharp;
using Microsoft.CodeAnalysis.CSharp.Syntax;
using ResultGen.Generator.Language;
using ResultGen.Generator.Responses;

namespace ResultGen.Generator.Analyzers;

/// <summary>Finds where a function returns null in place of its union.</summary>
internal static class NullReturns
{
    /// <summary>A test that binds nothing, for the many functions that have no null.</summary>
    public static bool MayBeIn(SyntaxNode syntax, IMethodSymbol function) =>
        IsDeclaredNullable(function)
        || ReturnedExpressions.In(syntax).Any(returned => returned.DescendantNodesAndSelf().Any(IsWrittenNull));

    /// <param name="syntax">The function's declaration.</param>
    /// <param name="function">The function.</param>
    /// <param name="nearby">The model of any file of the project.</param>
    public static IEnumerable<ExpressionSyntax> In(SyntaxNode syntax, IMethodSymbol function, SemanticModel nearby)
    {
        var model = nearby.SyntaxTree == syntax.SyntaxTree ? nearby : nearby.Compilation.GetSemanticModel(syntax.SyntaxTree);
        foreach (var returned in ReturnedExpressions.In(syntax))
        {
            foreach (var branch in ReturnedExpressions.Branches(returned, model))
            {
                if (!HasFallback(branch, returned) && IsNullUnion(branch, function, model))
                {
                    yield return branch;
                }
            }
        }
    }

    private static bool IsDeclaredNullable(IMethodSymbol function) =>
        function.ReturnType.Awaited().NullableAnnotation == NullableAnnotation.Annotated;

    public static bool IsWrittenNull(SyntaxNode node) =>
        node.Kind() is SyntaxKind.NullLiteralExpression or SyntaxKind.DefaultLiteralExpression or SyntaxKind.DefaultExpression;

    public static bool HasFallback(ExpressionSyntax branch, ExpressionSyntax returned) =>
        branch.AncestorsAndSelf().TakeWhile(node => node != returned).Any(IsLeftOfCoalesce);

    private static bool IsLeftOfCoalesce(SyntaxNode node) =>
        node.Parent is BinaryExpressionSyntax binary && binary.IsKind(SyntaxKind.CoalesceExpression) && binary.Left == node;

    // A null body becomes a case through the union's conversion. Where the return type is not nullable, the compiler follows the flow.
    private static bool IsNullUnion(ExpressionSyntax branch, IMethodSymbol function, SemanticModel model)
    {
        var info = model.GetTypeInfo(branch);
        var type = info.Type ?? info.ConvertedType;
        if (type is not null && !type.Awaited().IsOrInherits(KnownTypes.ResultUnion))
        {
            return false;
        }

        if (IsWrittenNull(branch))
        {
            return true;
        }

        var isForgiven = branch.Parent.IsKind(SyntaxKind.SuppressNullableWarningExpression);
        return IsDeclaredNullable(function) && !isForgiven && info.Nullability.FlowState == NullableFlowState.MaybeNull;
    }
}
