using Microsoft.CodeAnalysis.CSharp;
using Microsoft.CodeAnalysis.CSharp.Syntax;
using Microsoft.CodeAnalysis.Diagnostics;
using Microsoft.CodeAnalysis.Text;
using ResultGen.Generator.Declarations;
using ResultGen.Generator.Diagnostics;
using ResultGen.Generator.Language;
using ResultGen.Generator.Parsing;
using ResultGen.Generator.Responses;

namespace ResultGen.Generator.Analyzers;

/// <summary>Finds the parts of a value that keep it from converting to a union or to a task of one: bare bodies, and tasks of a case.</summary>
internal sealed class BareValueCheck(OperationAnalysisContext context, UnionTarget union, CaseSetReader caseSets)
{
    private readonly SemanticModel model = context.Operation.SemanticModel!;

    public void Run(ExpressionSyntax value, ITypeSymbol target)
    {
        context.CancellationToken.ThrowIfCancellationRequested();
        if (Converts(value, target))
        {
            return;
        }

        var isTask = target.IsTaskWithResult();
        if (!isTask && Report(value, inferredTask: null))
        {
            return;
        }

        if (Choices.Of(value) is { } choices)
        {
            foreach (var choice in choices)
            {
                Run(choice, target);
            }
        }
        else if (isTask && value is InvocationExpressionSyntax call && !InferenceCheck.RunOnTask(context, call, target))
        {
            CheckInferredTask(call, target);
        }
    }

    /// <summary>Checks the result of a completed task whose type is written out.</summary>
    public void RunInTask(ExpressionSyntax task)
    {
        if (ReturnedExpressions.Inner(task, model)?.ToList() is [{ Parent: ArgumentSyntax } result])
        {
            Run(result, union.Named);
        }
    }

    private static bool TakesOnlyBody(DeclaredCase @case) =>
        !@case.RequiredHeaders.Any() && (!@case.Statuses.IsRange || @case.Body.IsWholeResponse());

    // Anything fits object, so a success body of the wrong type would be taken for an error's.
    private static bool MayBeMeant(DeclaredCase @case) =>
        @case.Body is { } body && (@case.Statuses.IsSuccess || body.SpecialType != SpecialType.System_Object);

    private void CheckInferredTask(InvocationExpressionSyntax call, ITypeSymbol target)
    {
        var isSameKindOfTask = Symbols.Same(model.GetTypeInfo(call).Type?.OriginalDefinition, target.OriginalDefinition);
        if (
            isSameKindOfTask
            && InferenceCheck.NameOf(call) is IdentifierNameSyntax name
            && ReturnedExpressions.Inner(call, model)?.ToList() is [var result]
        )
        {
            Report(result, name);
        }
    }

    // The overload with a position binds the value afresh, without the conversion that failed.
    private bool Converts(ExpressionSyntax value, ITypeSymbol target) =>
        model.ClassifyConversion(value.SpanStart, value, target).IsImplicit;

    /// <returns>Whether the value is the body of a case.</returns>
    private bool Report(ExpressionSyntax value, IdentifierNameSyntax? inferredTask)
    {
        var cases = CasesFor(value);
        if (cases.Count == 0)
        {
            return false;
        }

        var unionName = union.Named.SpellAt(model, value.SpanStart);
        var factories = cases.ConvertAll(@case => $"{unionName}.{Identifiers.Escape(@case.Name)}");
        List<TextChange> edits = [];

        // Among several cases, the status is the user's to choose.
        if (cases is [var only] && TakesOnlyBody(only))
        {
            if (inferredTask is not null)
            {
                edits.Add(Advice.Insert(inferredTask.Span.End, $"<{unionName}>"));
            }

            edits.Add(Advice.Insert(value.SpanStart, factories[0] + "("));
            edits.Add(Advice.Insert(value.Span.End, ")"));
        }

        var type = model.GetTypeInfo(value).Type ?? cases[0].Body;
        var advice = new Advice("Pass it to " + string.Join(" or ", factories), edits);
        context.ReportDiagnostic(advice.ToDiagnostic(Catalogue.BareBody, value, Wording.BodyOf(type), union.Named.Name));
        return true;
    }

    private List<DeclaredCase> CasesFor(ExpressionSyntax value)
    {
        var type = model.GetTypeInfo(value).Type;
        var isBody = type is null ? value is CollectionExpressionSyntax : IsBody(value, type);
        if (!isBody)
        {
            return [];
        }

        return [.. caseSets.ReadClosed(union).OwnCases.Where(@case => MayBeMeant(@case) && Converts(value, @case.Body!))];
    }

    // A task that was not awaited is no body, and a framework result whose status is known has RG0001 or RG0023.
    private bool IsBody(ExpressionSyntax value, ITypeSymbol type)
    {
        if (type.IsUnresolved() || type.IsTask() || type.IsOrInherits(KnownTypes.ResultUnion))
        {
            return false;
        }

        if (!type.IsResult() || model.GetEnclosingSymbol(value.SpanStart) is not IMethodSymbol function)
        {
            return true;
        }

        var reader = new SentResponseReader(model, function, caseSets);
        return !ReturnedExpressions.Sources(value, model).Any(source => reader.Read(source).KnownStatuses(model).Any());
    }
}
