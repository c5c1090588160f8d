using Microsoft.CodeAnalysis.CSharp;
using Microsoft.CodeAnalysis.CSharp.Syntax;
using ResultGen.Generator.Language;
using ResultGen.Migration.Discovery;

namespace ResultGen.Migration.Rewriting;

/// <summary>Writes the tests for null in one function. Each evaluates its body once.</summary>
internal sealed class NullTests(Candidate function)
{
    private readonly HashSet<string> variables = [];

    /// <summary>The condition under which the body is not null, and the expression for its value then.</summary>
    public (string Test, string Value) For(ExpressionSyntax body)
    {
        if (IsReferenceVariable(body))
        {
            return ($"{body} is not null", body.ToString());
        }

        var name = Identifiers.Free("body", IsTaken);
        variables.Add(name);
        var bindsLooser =
            body is BinaryExpressionSyntax or ConditionalExpressionSyntax or AssignmentExpressionSyntax or QueryExpressionSyntax;
        var operand = bindsLooser ? $"({body})" : body.ToString();
        return ($"{operand} is {{ }} {name}", name);
    }

    private bool IsReferenceVariable(ExpressionSyntax body) =>
        body is IdentifierNameSyntax
        && function.Model.GetSymbolInfo(body).Symbol is ILocalSymbol or IParameterSymbol
        && function.Model.GetTypeInfo(body).Type!.IsReferenceType;

    private bool IsTaken(string name) =>
        variables.Contains(name) || function.Syntax.DescendantTokens().Any(token => token.ValueText == name);
}
