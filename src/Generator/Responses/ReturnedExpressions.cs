using Microsoft.CodeAnalysis.CSharp;
using Microsoft.CodeAnalysis.CSharp.Syntax;
using ResultGen.Generator.Declarations;
using ResultGen.Generator.Language;

namespace ResultGen.Generator.Responses;

/// <summary>
/// Finds the expressions whose value a function returns. It walks syntax, because a helper call that does not convert
/// to the union leaves no usable tree of operations around it.
/// </summary>
internal static class ReturnedExpressions
{
    /// <summary>The expression after each <c>return</c> or <c>=&gt;</c> of the function itself.</summary>
    public static IEnumerable<ExpressionSyntax> In(SyntaxNode function)
    {
        var arrow = function switch
        {
            MethodDeclarationSyntax method => method.ExpressionBody?.Expression,
            LocalFunctionStatementSyntax local => local.ExpressionBody?.Expression,
            AnonymousFunctionExpressionSyntax lambda => lambda.ExpressionBody,
            _ => null,
        };
        if (arrow is not null)
        {
            return [arrow];
        }

        var statements = FunctionSyntax.OwnNodes(function).OfType<ReturnStatementSyntax>();
        return statements.Select(statement => statement.Expression).OfType<ExpressionSyntax>();
    }

    /// <summary>
    /// The alternatives of an expression: the arms of <c>?:</c>, <c>??</c> and <c>switch</c>, without casts and completed
    /// tasks.
    /// </summary>
    public static IEnumerable<ExpressionSyntax> Branches(ExpressionSyntax expression, SemanticModel model)
    {
        var pending = new Stack<ExpressionSyntax>([expression]);
        while (pending.Count > 0)
        {
            var current = pending.Pop();
            if (Inner(current, model) is not { } inner)
            {
                yield return current;
                continue;
            }

            foreach (var branch in inner.Reverse())
            {
                pending.Push(branch);
            }
        }
    }

    /// <summary>
    /// The branches of an expression, with a local replaced by everything that is assigned to it. A local that may be
    /// changed in any other way is left as it is.
    /// </summary>
    public static List<ExpressionSyntax> Sources(ExpressionSyntax expression, SemanticModel model)
    {
        var sources = new List<ExpressionSyntax>();
        AddSources(expression, model, sources, new(SymbolEqualityComparer.Default));
        return sources;
    }

    /// <summary>One step of <see cref="Branches"/>; null if the expression is a branch itself.</summary>
    public static IEnumerable<ExpressionSyntax>? Inner(ExpressionSyntax expression, SemanticModel model) =>
        expression switch
        {
            ParenthesizedExpressionSyntax parenthesized => [parenthesized.Expression],
            PostfixUnaryExpressionSyntax forgiven when forgiven.IsKind(SyntaxKind.SuppressNullableWarningExpression) => [forgiven.Operand],
            ConditionalExpressionSyntax conditional => [conditional.WhenTrue, conditional.WhenFalse],
            BinaryExpressionSyntax coalesce when coalesce.IsKind(SyntaxKind.CoalesceExpression) => [coalesce.Left, coalesce.Right],
            SwitchExpressionSyntax choice => choice.Arms.Select(arm => arm.Expression),
            ThrowExpressionSyntax => [],
            CastExpressionSyntax cast when IsReturnType(model.GetTypeInfo(cast.Type).Type) => [cast.Expression],
            AwaitExpressionSyntax awaited when Inner(awaited.Expression, model) is not null => [awaited.Expression],
            _ => ResultOfCompletedTask(expression, model) is { } result ? [result] : null,
        };

    private static void AddSources(
        ExpressionSyntax expression,
        SemanticModel model,
        List<ExpressionSyntax> sources,
        HashSet<ISymbol> followed
    )
    {
        foreach (var branch in Branches(expression, model))
        {
            var local = branch is IdentifierNameSyntax ? model.GetSymbolInfo(branch).Symbol as ILocalSymbol : null;
            if (local is null || Locals.AssignedValues(local, model) is not { } values)
            {
                sources.Add(branch);
                continue;
            }

            var isFirstVisit = followed.Add(local);
            if (isFirstVisit)
            {
                values.ForEach(value => AddSources(value, model, sources, followed));
            }
        }
    }

    private static bool IsReturnType(ITypeSymbol? type) =>
        type is not null && (KnownTypes.IsCheckOnly(type) || UnionTarget.FromType(type) is not null);

    private static ExpressionSyntax? ResultOfCompletedTask(ExpressionSyntax expression, SemanticModel model)
    {
        if (expression is InvocationExpressionSyntax { ArgumentList.Arguments: [var argument] } call)
        {
            return IsFromResult(call, model) ? argument.Expression : null;
        }

        if (expression is ObjectCreationExpressionSyntax { ArgumentList.Arguments: [var result] } creation)
        {
            return model.GetSymbolInfo(creation.Type).Symbol.Is(KnownTypes.ValueTask) ? result.Expression : null;
        }

        return null;
    }

    private static bool IsFromResult(InvocationExpressionSyntax call, SemanticModel model) =>
        call.Expression is MemberAccessExpressionSyntax { Name.Identifier.ValueText: "FromResult" } member
        && model.GetSymbolInfo(member.Expression).Symbol.IsTask();
}
