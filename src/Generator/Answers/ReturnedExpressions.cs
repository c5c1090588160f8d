using Microsoft.CodeAnalysis.CSharp;
using Microsoft.CodeAnalysis.CSharp.Syntax;
using ResultGen.Generator.Contracts;
using ResultGen.Generator.Parsing;

namespace ResultGen.Generator.Answers;

/// <summary>
/// Finds the expressions whose value a function returns. It walks syntax, because a helper call that does not convert
/// to the union leaves no usable tree of operations around it.
/// </summary>
internal static class ReturnedExpressions
{
    /// <summary>The expression after each <c>return</c> or <c>=&gt;</c> of the function itself.</summary>
    public static IEnumerable<ExpressionSyntax> Of(SyntaxNode function)
    {
        var arrow = function switch
        {
            MethodDeclarationSyntax method => method.ExpressionBody?.Expression,
            LocalFunctionStatementSyntax local => local.ExpressionBody?.Expression,
            AnonymousFunctionExpressionSyntax lambda => lambda.ExpressionBody,
            _ => null,
        };
        return arrow is not null
            ? [arrow]
            : FunctionSyntax
                .OwnNodes(function)
                .OfType<ReturnStatementSyntax>()
                .Select(statement => statement.Expression)
                .OfType<ExpressionSyntax>();
    }

    /// <summary>The alternatives of an expression: the arms of <c>?:</c>, <c>??</c> and <c>switch</c>, without casts and completed tasks.</summary>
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
    public static IEnumerable<ExpressionSyntax> Sources(ExpressionSyntax expression, SemanticModel model)
    {
        var followed = new HashSet<ISymbol>(SymbolEqualityComparer.Default);
        IEnumerable<ExpressionSyntax> Follow(ExpressionSyntax from) =>
            Branches(from, model)
                .SelectMany(branch =>
                    branch is IdentifierNameSyntax
                    && model.GetSymbolInfo(branch).Symbol is ILocalSymbol local
                    && AssignedValues(local, model) is { } values
                        ? followed.Add(local)
                            ? values.SelectMany(Follow).ToList()
                            : []
                        : [branch]
                );
        return Follow(expression);
    }

    /// <summary>The names that refer to a local.</summary>
    public static IEnumerable<IdentifierNameSyntax> Uses(ILocalSymbol local, SemanticModel model) =>
        local
            .DeclaringSyntaxReferences.Select(reference =>
                reference
                    .GetSyntax()
                    .Ancestors()
                    .First(node => node is BlockSyntax or MemberDeclarationSyntax and not GlobalStatementSyntax or CompilationUnitSyntax)
            )
            .SelectMany(scope => scope.DescendantNodes())
            .OfType<IdentifierNameSyntax>()
            .Where(name =>
                name.Identifier.ValueText == local.Name && SymbolEqualityComparer.Default.Equals(model.GetSymbolInfo(name).Symbol, local)
            );

    /// <summary>The value in <c>name.StatusCode = value</c>.</summary>
    public static ExpressionSyntax? StatusSetThrough(IdentifierNameSyntax name) =>
        name.Parent
            is MemberAccessExpressionSyntax
            {
                Name.Identifier.ValueText: "StatusCode",
                Parent: AssignmentExpressionSyntax assignment
            } target
        && assignment.Left == target
            ? assignment.Right
            : null;

    /// <summary>All that is assigned to a local, or null if it may be changed in another way.</summary>
    public static List<ExpressionSyntax>? AssignedValues(ILocalSymbol local, SemanticModel model)
    {
        if (local.DeclaringSyntaxReferences.FirstOrDefault()?.GetSyntax() is not VariableDeclaratorSyntax declarator)
        {
            return null;
        }

        var values = declarator.Initializer is { } initializer ? [initializer.Value] : new List<ExpressionSyntax>();
        foreach (var use in Uses(local, model))
        {
            if (use.Parent is AssignmentExpressionSyntax assignment && assignment.Left == use)
            {
                values.Add(assignment.Right);
            }
            else if (
                StatusSetThrough(use) is not null
                || use.Parent is ArgumentSyntax { RefKindKeyword.RawKind: not 0 } or ArgumentSyntax { Parent: TupleExpressionSyntax }
            )
            {
                return null;
            }
        }

        // A null only holds the place until a result is assigned.
        return values.FindAll(value => !IsPlaceholder(value));
    }

    private static bool IsPlaceholder(ExpressionSyntax value) =>
        value is PostfixUnaryExpressionSyntax forgiven
            ? IsPlaceholder(forgiven.Operand)
            : value.Kind() is SyntaxKind.NullLiteralExpression or SyntaxKind.DefaultLiteralExpression;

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
            CastExpressionSyntax cast when IsResult(model.GetTypeInfo(cast.Type).Type) => [cast.Expression],
            AwaitExpressionSyntax { Expression: var task } when Inner(task, model) is not null => [task],
            InvocationExpressionSyntax { ArgumentList.Arguments: [var argument] } call when IsFromResult(call, model) =>
            [
                argument.Expression,
            ],
            ObjectCreationExpressionSyntax { ArgumentList.Arguments: [var argument] } creation
                when model.GetSymbolInfo(creation.Type).Symbol.Is("System.Threading.Tasks.ValueTask") => [argument.Expression],
            _ => null,
        };

    private static bool IsResult(ITypeSymbol? type) =>
        type is not null && (KnownTypes.IsCheckOnly(type) || UnionTarget.Of(type) is not null);

    private static bool IsFromResult(InvocationExpressionSyntax call, SemanticModel model) =>
        call.Expression is MemberAccessExpressionSyntax { Name.Identifier.ValueText: "FromResult" } member
        && model.GetSymbolInfo(member.Expression).Symbol is var owner
        && (owner.Is("System.Threading.Tasks.Task") || owner.Is("System.Threading.Tasks.ValueTask"));
}
