using Microsoft.CodeAnalysis.CSharp;
using Microsoft.CodeAnalysis.CSharp.Syntax;
using ResultGen.Generator.Language;
using ResultGen.Generator.Responses;
using ResultGen.Migration.Discovery;

namespace ResultGen.Migration.UnitTests;

/// <summary>Recognizes a call that a test makes only for what it does or throws.</summary>
internal static class UnusedResults
{
    public static bool IsUnused(ExpressionSyntax result, SemanticModel model) =>
        result.Parent switch
        {
            ExpressionStatementSyntax => true,
            AssignmentExpressionSyntax assignment => model.GetSymbolInfo(assignment.Left).Symbol is IDiscardSymbol,
            LambdaExpressionSyntax lambda => IsOnlyRun(lambda, model),
            ArrowExpressionClauseSyntax arrow => HidesResult(FunctionSyntax.Symbol(model, arrow.Parent)?.ReturnType),
            _ => false,
        };

    /// <summary>Whether it is <c>void</c> or a task with no result.</summary>
    public static bool HidesResult(ITypeSymbol? type) =>
        type is not null && (type.SpecialType == SpecialType.System_Void || (type.IsTask() && !type.IsTaskWithResult()));

    private static bool IsOnlyRun(LambdaExpressionSyntax lambda, SemanticModel model)
    {
        if (lambda.Parent is ArgumentSyntax { Parent.Parent: InvocationExpressionSyntax call } && ExpectsException(call))
        {
            return true;
        }

        if (lambda.Parent?.Parent is VariableDeclaratorSyntax variable && IsInferredOrObject(variable))
        {
            var uses = Locals.Uses((ILocalSymbol)model.GetDeclaredSymbol(variable)!, model);
            return uses.All(use => Assertions.NameOfOnly(use).Contains("Throw"));
        }

        var signature = (model.GetTypeInfo(lambda).ConvertedType as INamedTypeSymbol)?.DelegateInvokeMethod;
        return HidesResult(signature?.ReturnType);
    }

    // As in Assert.Throws(() => controller.Get(1)).
    private static bool ExpectsException(InvocationExpressionSyntax call)
    {
        var name = Endpoints.CalledName(call);
        return name is "Invoking" or "Awaiting" or "Exception" or "ExceptionAsync" || name.Contains("Throw");
    }

    private static bool IsInferredOrObject(VariableDeclaratorSyntax variable) =>
        variable.Parent is VariableDeclarationSyntax { Parent: LocalDeclarationStatementSyntax } declaration
        && declaration.Type.ToString() is "var" or "Func<object>" or "Func<object?>";
}
