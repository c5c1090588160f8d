using Microsoft.CodeAnalysis.CSharp;
using Microsoft.CodeAnalysis.CSharp.Syntax;
using ResultGen.Generator.Answers;
using ResultGen.Generator.Contracts;

namespace ResultGen.Generator.Migration.Replies;

/// <summary>Tells whether a value may be null. Nullable annotations are trusted; code without them has to show it.</summary>
internal static class Nullness
{
    public static bool MayBeNull(this ExpressionSyntax value, SemanticModel model)
    {
        var info = model.GetTypeInfo(value);
        return value switch
        {
            _ when info.Type is { IsValueType: true } type => !SymbolEqualityComparer.Default.Equals(type, type.WithoutNullable()),
            _ when model.GetConstantValue(value) is { HasValue: true } constant => constant.Value is null,
            BaseObjectCreationExpressionSyntax
            or AnonymousObjectCreationExpressionSyntax
            or ArrayCreationExpressionSyntax
            or ImplicitArrayCreationExpressionSyntax
            or CollectionExpressionSyntax
            or InterpolatedStringExpressionSyntax
            or QueryExpressionSyntax
            or WithExpressionSyntax
            or ThrowExpressionSyntax => false,
            BinaryExpressionSyntax { RawKind: (int)SyntaxKind.AddExpression } when info.Type?.SpecialType == SpecialType.System_String =>
                false,
            BinaryExpressionSyntax { RawKind: (int)SyntaxKind.CoalesceExpression } coalesce => coalesce.Right.MayBeNull(model),
            ParenthesizedExpressionSyntax parenthesized => parenthesized.Expression.MayBeNull(model),
            ConditionalExpressionSyntax choice => choice.WhenTrue.MayBeNull(model) || choice.WhenFalse.MayBeNull(model),

            // Whoever wrote x! has silenced the compiler, and may have counted on the 204.
            PostfixUnaryExpressionSyntax => true,
            _ when info.Nullability.FlowState == NullableFlowState.MaybeNull => true,
            _ when info.Nullability.FlowState == NullableFlowState.NotNull && Declared(value, model) != NullableAnnotation.None => false,
            _ => !IsChecked(value, model)
                && (OnlyValue(value, model)?.MayBeNull(model) ?? Declared(value, model) != NullableAnnotation.NotAnnotated),
        };
    }

    private static NullableAnnotation Declared(ExpressionSyntax value, SemanticModel model) =>
        model.GetSymbolInfo((value as AwaitExpressionSyntax)?.Expression ?? value).Symbol switch
        {
            IMethodSymbol { Name: "ConfigureAwait", ReturnType: INamedTypeSymbol { TypeArguments: [var result] } } =>
                result.NullableAnnotation,
            IMethodSymbol method => (value is AwaitExpressionSyntax ? method.ReturnType.Awaited() : method.ReturnType).NullableAnnotation,
            IPropertySymbol property => property.NullableAnnotation,
            IFieldSymbol field => field.NullableAnnotation,
            IParameterSymbol parameter => parameter.NullableAnnotation,
            ILocalSymbol local
                when local.DeclaringSyntaxReferences[0].GetSyntax().Parent is DeclarationPatternSyntax or RecursivePatternSyntax =>
                NullableAnnotation.NotAnnotated,
            ILocalSymbol local => OnlyValue(value, model) is { } only && Declared(only, model) == NullableAnnotation.None
                ? NullableAnnotation.None
                : local.NullableAnnotation,
            _ => NullableAnnotation.Annotated,
        };

    private static ExpressionSyntax? OnlyValue(ExpressionSyntax value, SemanticModel model) =>
        model.GetSymbolInfo(value).Symbol is ILocalSymbol local
        && local.DeclaringSyntaxReferences[0].GetSyntax() is VariableDeclaratorSyntax { Initializer.Value: var initial }
        && !initial.Span.Contains(value.Span)
        && !ReturnedExpressions.Uses(local, model).Any(IsWritten)
            ? initial
            : null;

    private static bool IsWritten(IdentifierNameSyntax use) =>
        (use.Parent as AssignmentExpressionSyntax)?.Left == use
        || use.Parent is ArgumentSyntax { RefKindKeyword.RawKind: not 0 } or ArgumentSyntax { Parent: TupleExpressionSyntax };

    // The usual guards of code that has no annotations: if (x == null) return ...; if (x != null) ...; a read of x.Id.
    private static bool IsChecked(ExpressionSyntax value, SemanticModel model)
    {
        if (
            value is not IdentifierNameSyntax { Identifier.ValueText: var name }
            || model.GetSymbolInfo(value).Symbol is not (ILocalSymbol or IParameterSymbol)
        )
        {
            return false;
        }

        var path = value.AncestorsAndSelf().TakeWhile(node => !Parsing.FunctionSyntax.IsFunction(node)).ToList();
        var guard = path.Select(node =>
                node.Parent switch
                {
                    IfStatementSyntax test when node != test.Condition && Excludes(test.Condition, name, node == test.Statement) => test,
                    ConditionalExpressionSyntax test when node != test.Condition && Excludes(test.Condition, name, node == test.WhenTrue) =>
                        test,
                    ArgumentListSyntax siblings when node == value.Parent && Dereferences(siblings, name, model) => siblings,
                    BlockSyntax block => block
                        .Statements.TakeWhile(statement => statement != node)
                        .OfType<IfStatementSyntax>()
                        .LastOrDefault(test =>
                            Excludes(test.Condition, name, false)
                            && model.AnalyzeControlFlow(test.Statement) is { EndPointIsReachable: false }
                        ),
                    _ => (SyntaxNode?)null,
                }
            )
            .FirstOrDefault(found => found is not null);
        return guard is not null
            && !path[^1]
                .DescendantNodes()
                .OfType<IdentifierNameSyntax>()
                .Any(use => use.SpanStart > guard.SpanStart && use.Identifier.ValueText == name && IsWritten(use));
    }

    private static bool Dereferences(SyntaxNode arguments, string name, SemanticModel model) =>
        arguments
            .DescendantNodes(node =>
                node
                    is not (
                        ConditionalExpressionSyntax
                        or BinaryExpressionSyntax
                        or SwitchExpressionSyntax
                        or InvocationExpressionSyntax
                        or AnonymousFunctionExpressionSyntax
                    )
            )
            .OfType<MemberAccessExpressionSyntax>()
            .Any(access => Is(access.Expression, name) && model.GetSymbolInfo(access).Symbol is IPropertySymbol or IFieldSymbol);

    /// <summary>Whether the variable is not null when the condition has this outcome.</summary>
    private static bool Excludes(ExpressionSyntax condition, string name, bool outcome) =>
        condition switch
        {
            ParenthesizedExpressionSyntax parenthesized => Excludes(parenthesized.Expression, name, outcome),
            BinaryExpressionSyntax both when both.IsKind(outcome ? SyntaxKind.LogicalAndExpression : SyntaxKind.LogicalOrExpression) =>
                Excludes(both.Left, name, outcome) || Excludes(both.Right, name, outcome),
            BinaryExpressionSyntax test when test.IsKind(outcome ? SyntaxKind.NotEqualsExpression : SyntaxKind.EqualsExpression) => (
                Is(test.Left, name) && IsNull(test.Right)
            ) || (IsNull(test.Left) && Is(test.Right, name)),
            IsPatternExpressionSyntax { Pattern: ConstantPatternSyntax constant } test => !outcome
                && Is(test.Expression, name)
                && IsNull(constant.Expression),
            IsPatternExpressionSyntax { Pattern: UnaryPatternSyntax { Pattern: ConstantPatternSyntax constant } } test => outcome
                && Is(test.Expression, name)
                && IsNull(constant.Expression),
            _ => false,
        };

    private static bool Is(ExpressionSyntax expression, string name) => (expression as IdentifierNameSyntax)?.Identifier.ValueText == name;

    private static bool IsNull(ExpressionSyntax expression) => expression.IsKind(SyntaxKind.NullLiteralExpression);
}
