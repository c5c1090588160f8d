using Microsoft.CodeAnalysis.CSharp;
using Microsoft.CodeAnalysis.CSharp.Syntax;
using Microsoft.CodeAnalysis.Diagnostics;
using ResultGen.Generator.Declarations;
using ResultGen.Generator.Diagnostics;
using ResultGen.Generator.Language;
using ResultGen.Generator.Parsing;
using ResultGen.Generator.Responses;

namespace ResultGen.Generator.Analyzers;

/// <summary>Reports a body that is passed to the factory of a case that has none.</summary>
internal static class BodyArgumentCheck
{
    /// <summary>Checks a call that does not bind.</summary>
    /// <returns>Whether it reported.</returns>
    public static bool Run(OperationAnalysisContext context, InvocationExpressionSyntax call, CaseSetReader caseSets)
    {
        var model = context.Operation.SemanticModel!;
        if (FactoryOf(call, model) is not { } factory || caseSets.CaseOf(factory.ReturnType) is not { Body: null } @case)
        {
            return false;
        }

        var arguments = call.ArgumentList.Arguments;
        if (arguments.Count != factory.Parameters.Length + 1)
        {
            return false;
        }

        var body = arguments[@case.Statuses.IsRange ? 1 : 0].Expression;
        var type = model.GetTypeInfo(body).Type;
        if (type is null || type.IsUnresolved())
        {
            return false;
        }

        var passed = PassedBody.For(body, model);
        var declared = new ReturnsText(@case.Statuses, ReturnsText.BodyArgument(passed.Type, TypeSymbols.Display)) { Name = @case.Name };
        var rest = @case.Statuses.AllowsBody
            ? $"or declare [{declared.Print()}]{passed.FurtherAdvice}"
            : $"since HTTP gives {@case.Statuses} no body";
        context.ReportDiagnostic(
            Diagnostic.Create(Catalogue.CaseWithoutBody, body.GetLocation(), factory.ContainingType.Name, @case.Statuses, rest)
        );
        return true;
    }

    /// <summary>The generated factory that a call names, although its arguments do not fit.</summary>
    public static IMethodSymbol? FactoryOf(InvocationExpressionSyntax call, SemanticModel model) =>
        model.GetSymbolInfo(call).CandidateSymbols is [IMethodSymbol only] && UnionMembers.IsFactory(only) ? only : null;
}
