using Microsoft.CodeAnalysis.CSharp;
using Microsoft.CodeAnalysis.CSharp.Syntax;
using ResultGen.Generator.Declarations;
using ResultGen.Generator.Diagnostics;
using ResultGen.Generator.Language;
using ResultGen.Generator.Responses;

namespace ResultGen.Generator.Analyzers;

/// <summary>Warns of <c>found ? item : null</c>, whose null has the body's type and so becomes the success case.</summary>
internal static class NullBodyCheck
{
    public static void Run(CheckedFunction function)
    {
        if (function.Union is not { } union || !function.Responses.Returned.Exists(sent => NullReturns.IsWrittenNull(sent.Expression)))
        {
            return;
        }

        // Locals are not followed, since one that starts as null is usually tested before it is returned.
        foreach (var returned in ReturnedExpressions.In(function.Syntax))
        {
            foreach (var branch in ReturnedExpressions.Branches(returned, function.Model))
            {
                if (NullReturns.IsWrittenNull(branch) && !NullReturns.HasFallback(branch, returned))
                {
                    Check(function, union, branch);
                }
            }
        }
    }

    private static void Check(CheckedFunction function, UnionTarget union, ExpressionSyntax value)
    {
        var info = function.Model.GetTypeInfo(value);
        if ((info.Type ?? info.ConvertedType) is not { IsReferenceType: true } type || type.IsOrInherits(KnownTypes.ResultUnion))
        {
            return;
        }

        var conversion = function.Model.Compilation.ClassifyConversion(type, union.Named);
        if (conversion is not { IsImplicit: true, MethodSymbol.Parameters: [var body] })
        {
            return;
        }

        var successes = function.Declared.OwnCases.Where(@case => @case.Statuses.IsSuccess);
        if (successes.FirstOrDefault(@case => TypeSymbols.SameType(@case.Body, body.Type)) is not { Nullable: false } success)
        {
            return;
        }

        var fault = $"becomes the body of {success.Statuses}";
        var advice = $"Return another case of {union.Named.Name}, such as a 404, or declare {success.Statuses} with Nullable = true";
        function.Report(Diagnostic.Create(Catalogue.NullReturned, value.GetLocation(), function.Name, fault, advice));
    }
}
