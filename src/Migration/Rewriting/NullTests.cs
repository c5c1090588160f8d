using Microsoft.CodeAnalysis.CSharp;
using Microsoft.CodeAnalysis.CSharp.Syntax;
using ResultGen.Migration.Discovery;

namespace ResultGen.Migration.Rewriting;

/// <summary>Writes the tests for null in one function. Each evaluates its body once.</summary>
internal sealed class NullTests(Candidate function, LocalNames names)
{
    /// <summary>The condition under which the body is not null, and the expression for its value then.</summary>
    public (string Test, string Value) For(ExpressionSyntax body)
    {
        if (IsReferenceVariable(body))
        {
            return ($"{body} is not null", body.ToString());
        }

        var name = names.Claim("body");
        var bindsLooser =
            body is BinaryExpressionSyntax or ConditionalExpressionSyntax or AssignmentExpressionSyntax or QueryExpressionSyntax;
        var operand = bindsLooser ? $"({body})" : body.ToString();
        return ($"{operand} is {{ }} {name}", name);
    }

    private bool IsReferenceVariable(ExpressionSyntax body) =>
        body is IdentifierNameSyntax
        && function.Model.GetSymbolInfo(body).Symbol is ILocalSymbol or IParameterSymbol
        && function.Model.GetTypeInfo(body).Type!.IsReferenceType;
}
