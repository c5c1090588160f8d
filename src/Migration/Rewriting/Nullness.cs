using Microsoft.CodeAnalysis.CSharp;
using Microsoft.CodeAnalysis.CSharp.Syntax;
using ResultGen.Generator.Language;
using ResultGen.Generator.Responses;

namespace ResultGen.Migration.Rewriting;

/// <summary>Tells whether a value may be null. Nullable annotations are trusted; code without them has to show it.</summary>
internal static class Nullness
{
    /// <summary>How many calls deep a value is followed into the project's own methods.</summary>
    private const int CallsToFollow = 3;

    public static bool MayBeNull(this ExpressionSyntax value, SemanticModel model, int callsToFollow = CallsToFollow)
    {
        var info = model.GetTypeInfo(value);
        if (info.Type is { IsValueType: true } type)
        {
            return type.IsNullableStruct();
        }

        if (model.GetConstantValue(value) is { HasValue: true } constant)
        {
            return constant.Value is null;
        }

        if (MakesNewValue(value, info.Type))
        {
            return false;
        }

        return value switch
        {
            BinaryExpressionSyntax coalesce when coalesce.IsKind(SyntaxKind.CoalesceExpression) => coalesce.Right.MayBeNull(
                model,
                callsToFollow
            ),
            ParenthesizedExpressionSyntax parenthesized => parenthesized.Expression.MayBeNull(model, callsToFollow),
            ConditionalExpressionSyntax choice => choice.WhenTrue.MayBeNull(model, callsToFollow)
                || choice.WhenFalse.MayBeNull(model, callsToFollow),

            // Whoever wrote x! has silenced the compiler, and may have counted on the 204.
            PostfixUnaryExpressionSyntax => true,
            _ => MayHoldNull(value, info.Nullability.FlowState, model, callsToFollow),
        };
    }

    private static bool MakesNewValue(ExpressionSyntax value, ITypeSymbol? type) =>
        value switch
        {
            BaseObjectCreationExpressionSyntax or AnonymousObjectCreationExpressionSyntax or WithExpressionSyntax => true,
            ArrayCreationExpressionSyntax or ImplicitArrayCreationExpressionSyntax or CollectionExpressionSyntax => true,
            InterpolatedStringExpressionSyntax or QueryExpressionSyntax or ThrowExpressionSyntax => true,
            _ => value.IsKind(SyntaxKind.AddExpression) && type?.SpecialType == SpecialType.System_String,
        };

    private static bool MayHoldNull(ExpressionSyntax value, NullableFlowState state, SemanticModel model, int callsToFollow)
    {
        if (state == NullableFlowState.MaybeNull)
        {
            return true;
        }

        // The compiler calls a value without annotations not null, which proves nothing.
        var declared = DeclaredAnnotation(value, model);
        if (state == NullableFlowState.NotNull && declared != NullableAnnotation.None)
        {
            return false;
        }

        if (NullGuards.Protect(value, model))
        {
            return false;
        }

        if (OnlyValue(value, model) is { } only)
        {
            return only.MayBeNull(model, callsToFollow);
        }

        return declared != NullableAnnotation.NotAnnotated && !CalledMethods.NeverGiveNull(value, model, callsToFollow);
    }

    private static NullableAnnotation DeclaredAnnotation(ExpressionSyntax value, SemanticModel model)
    {
        var awaited = value as AwaitExpressionSyntax;
        return model.GetSymbolInfo(awaited?.Expression ?? value).Symbol switch
        {
            IMethodSymbol { Name: "ConfigureAwait", ReturnType: INamedTypeSymbol { TypeArguments: [var result] } } =>
                result.NullableAnnotation,
            IMethodSymbol method when awaited is not null => method.ReturnType.Awaited().NullableAnnotation,
            IMethodSymbol method => method.ReturnType.NullableAnnotation,
            IPropertySymbol property => property.NullableAnnotation,
            IFieldSymbol field => field.NullableAnnotation,
            IParameterSymbol parameter => parameter.NullableAnnotation,
            ILocalSymbol local => AnnotationOfLocal(local, value, model),
            _ => NullableAnnotation.Annotated,
        };
    }

    private static NullableAnnotation AnnotationOfLocal(ILocalSymbol local, ExpressionSyntax use, SemanticModel model)
    {
        if (local.DeclaringSyntaxReferences[0].GetSyntax().Parent is DeclarationPatternSyntax or RecursivePatternSyntax)
        {
            return NullableAnnotation.NotAnnotated;
        }

        var holdsUnannotatedValue = OnlyValue(use, model) is { } only && DeclaredAnnotation(only, model) == NullableAnnotation.None;
        return holdsUnannotatedValue ? NullableAnnotation.None : local.NullableAnnotation;
    }

    /// <summary>The initializer of a local that is never written again.</summary>
    private static ExpressionSyntax? OnlyValue(ExpressionSyntax value, SemanticModel model)
    {
        if (model.GetSymbolInfo(value).Symbol is not ILocalSymbol local)
        {
            return null;
        }

        if (local.DeclaringSyntaxReferences[0].GetSyntax() is not VariableDeclaratorSyntax { Initializer.Value: { } initial })
        {
            return null;
        }

        var refersToItself = initial.Span.Contains(value.Span);
        return refersToItself || Locals.Uses(local, model).Any(Locals.IsWritten) ? null : initial;
    }
}
