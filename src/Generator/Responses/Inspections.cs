using Microsoft.CodeAnalysis.CSharp;
using Microsoft.CodeAnalysis.CSharp.Syntax;
using ResultGen.Generator.Language;

namespace ResultGen.Generator.Responses;

/// <summary>Tells a result that is passed on as it is from one that the code looks at first.</summary>
internal static class Inspections
{
    /// <summary>Whether the code may return the value for only some of the responses that its type allows.</summary>
    public static bool MayRuleOutCases(ExpressionSyntax value, SemanticModel model)
    {
        if (IsStoredInInspectedLocal(value, model) || IsMadeFromVariable(value, model))
        {
            return true;
        }

        return model.GetSymbolInfo(value).Symbol switch
        {
            ILocalSymbol local => !TakesEveryValue(local) || IsInspected(local, model),

            // Whoever set it may have looked.
            IParameterSymbol or IFieldSymbol or IPropertySymbol => true,
            _ => false,
        };
    }

    // As in result.WithETag(tag), which is whichever case the variable was found to be.
    private static bool IsMadeFromVariable(ExpressionSyntax value, SemanticModel model)
    {
        var type = model.GetTypeInfo(value).Type;
        var names = value.DescendantNodes().OfType<IdentifierNameSyntax>();
        return names.Any(name =>
            model.GetSymbolInfo(name).Symbol is ILocalSymbol or IParameterSymbol && Symbols.Same(model.GetTypeInfo(name).Type, type)
        );
    }

    private static bool IsStoredInInspectedLocal(ExpressionSyntax value, SemanticModel model)
    {
        var ancestors = value.Ancestors().TakeWhile(node => !FunctionSyntax.IsFunction(node));
        var holder = ancestors.FirstOrDefault(node => node is VariableDeclaratorSyntax or AssignmentExpressionSyntax) switch
        {
            VariableDeclaratorSyntax declarator => model.GetDeclaredSymbol(declarator),
            AssignmentExpressionSyntax assignment => model.GetSymbolInfo(assignment.Left).Symbol,
            _ => null,
        };
        return holder is ILocalSymbol local && IsInspected(local, model);
    }

    // The variable of a pattern has only what matched, and in a switch only what no earlier arm took.
    private static bool TakesEveryValue(ILocalSymbol local) =>
        local.DeclaringSyntaxReferences.FirstOrDefault()?.GetSyntax() switch
        {
            VariableDeclaratorSyntax { Initializer.Value: not IdentifierNameSyntax } => true,
            SingleVariableDesignationSyntax { Parent: PatternSyntax { Parent: IsPatternExpressionSyntax test } pattern } => test.Expression
                is not IdentifierNameSyntax
                && IsNullTest(pattern),
            _ => false,
        };

    private static bool IsInspected(ILocalSymbol local, SemanticModel model) => !Locals.Uses(local, model).All(IsBlind);

    private static bool IsBlind(ExpressionSyntax use) =>
        use.Parent switch
        {
            ReturnStatementSyntax or ConditionalExpressionSyntax => true,
            AssignmentExpressionSyntax assignment => assignment.Left == use,
            SwitchExpressionArmSyntax => true,
            IsPatternExpressionSyntax test => IsNullTest(test.Pattern)
                && test.Pattern is not RecursivePatternSyntax { Designation: not null },
            BinaryExpressionSyntax coalesce when coalesce.IsKind(SyntaxKind.CoalesceExpression) => IsBlind(coalesce),
            BinaryExpressionSyntax comparison => comparison.Right.IsKind(SyntaxKind.NullLiteralExpression),
            MemberAccessExpressionSyntax { Name.Identifier.ValueText: "ToActionResult", Parent: InvocationExpressionSyntax call } =>
                IsBlind(call),
            _ => false,
        };

    private static bool IsNullTest(PatternSyntax pattern) =>
        pattern switch
        {
            UnaryPatternSyntax negated => IsNullTest(negated.Pattern),
            ConstantPatternSyntax constant => constant.Expression.IsKind(SyntaxKind.NullLiteralExpression),
            _ => pattern is RecursivePatternSyntax { Type: null, PropertyPatternClause.Subpatterns.Count: 0 },
        };
}
