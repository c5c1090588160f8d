using Microsoft.CodeAnalysis.CSharp;
using Microsoft.CodeAnalysis.CSharp.Syntax;
using ResultGen.Generator.Declarations;

namespace ResultGen.Generator.Analyzers;

/// <summary>Reads a factory call and the builders after it, as in <c>R.Created(item).WithLocation(url)</c>.</summary>
internal static class BuilderChain
{
    /// <summary>The calls, from the last to the first.</summary>
    public static IEnumerable<InvocationExpressionSyntax> Calls(ExpressionSyntax? expression)
    {
        while (expression is InvocationExpressionSyntax call)
        {
            yield return call;
            expression = (call.Expression as MemberAccessExpressionSyntax)?.Expression;
        }
    }

    /// <summary>The call to a generated factory at the start of the chain, if the expression is such a chain.</summary>
    public static InvocationExpressionSyntax? Factory(ExpressionSyntax expression, SemanticModel model)
    {
        if (Calls(expression).LastOrDefault() is not { } first)
        {
            return null;
        }

        return model.GetSymbolInfo(first).Symbol is IMethodSymbol method && UnionMembers.IsFactory(method) ? first : null;
    }
}
