using System.Globalization;
using Microsoft.CodeAnalysis.CSharp.Syntax;

namespace ResultGen.Generator.Responses;

/// <summary>Reads the values that are known at compile time.</summary>
internal static class Constants
{
    /// <summary>The value of an <c>int</c> or <c>HttpStatusCode</c> expression, if it is a constant.</summary>
    public static int? Status(ExpressionSyntax expression, SemanticModel model)
    {
        var value = model.GetConstantValue(expression).Value;
        return value is int or short or ushort or byte ? Convert.ToInt32(value, CultureInfo.InvariantCulture) : null;
    }

    /// <summary>The status in <c>new ProblemDetails { Status = 409 }</c>.</summary>
    public static int? ProblemStatus(ExpressionSyntax problem, SemanticModel model)
    {
        if (problem is not BaseObjectCreationExpressionSyntax { Initializer: { } initializer })
        {
            return null;
        }

        var assignment = initializer
            .Expressions.OfType<AssignmentExpressionSyntax>()
            .FirstOrDefault(candidate => candidate.Left is IdentifierNameSyntax { Identifier.ValueText: "Status" });
        return assignment is null ? null : Status(assignment.Right, model);
    }

    public static string? Text(ExpressionSyntax expression, SemanticModel model) => model.GetConstantValue(expression).Value as string;

    public static bool IsNull(ExpressionSyntax expression, SemanticModel model) =>
        model.GetConstantValue(expression) is { HasValue: true, Value: null };
}
