using Microsoft.CodeAnalysis.CSharp;
using Microsoft.CodeAnalysis.CSharp.Syntax;
using ResultGen.Generator.Answers;
using ResultGen.Generator.Contracts;
using ResultGen.Generator.Diagnostics;

namespace ResultGen.Generator.Analyzers;

/// <summary>Reports answers whose status or body is not declared.</summary>
internal static class StatusCheck
{
    private const int Found = 302;

    public static void Run(CheckedFunction function)
    {
        foreach (var assignment in function.StatusAssignments)
        {
            CheckStatuses(function, AnswerOf(assignment), isWrapped: true);
        }

        foreach (
            var answer in function.Answers.Where(answer =>
                !answer.KeepsResponseStatus || function.StatusAssignments.Count == 0 || function.Union is not null
            )
        )
        {
            if (function.Union is null)
            {
                CheckStatuses(function, answer, isWrapped: false);
            }
            else if (
                answer.Case is null
                || !SymbolEqualityComparer.Default.Equals(
                    function.Model.GetTypeInfo(answer.Expression).Type?.BaseType,
                    function.Union.Named
                )
            )
            {
                // What converts to the union is an included case, or a framework result that the success case wraps.
                CheckStatuses(
                    function,
                    answer,
                    isWrapped: answer.Case is not null || function.Model.GetConversion(answer.Expression).IsUserDefined
                );
            }
            else if (
                KnownTypes.KindOf(answer.Case.Body) == BodyKind.Wrapped
                && HeaderCheck.Factory(answer.Expression, function.Model) is { ArgumentList.Arguments: [var wrapped, ..] }
            )
            {
                foreach (
                    var inner in ReturnedExpressions
                        .Sources(wrapped.Expression, function.Model)
                        .Select(function.Reader.Read)
                        .Where(inner => !inner.KeepsResponseStatus)
                )
                {
                    CheckStatuses(function, inner, isWrapped: true);
                }
            }
        }
    }

    /// <summary>What <c>Response.StatusCode = ...</c> answers.</summary>
    public static Answer AnswerOf(AssignmentExpressionSyntax assignment) =>
        new(assignment, AnswerSource.Unknown, AnswerContent.Unknown) { StatusArgument = assignment.Right };

    /// <summary>The statuses that an answer is known to have, with both sides of <c>missing ? 404 : 410</c>.</summary>
    public static IEnumerable<int> StatusesOf(Answer answer, SemanticModel model) =>
        answer switch
        {
            { Status: { } status } => [status],
            { StatusArgument: { } argument } => ReturnedExpressions
                .Branches(argument, model)
                .Select(branch => AnswerReader.ConstantStatus(branch, model))
                .OfType<int>()
                .Distinct(),
            _ => [],
        };

    private static void CheckStatuses(CheckedFunction function, Answer answer, bool isWrapped)
    {
        var name = Wording.NameOf(function.Symbol);
        var location = answer.Expression.GetLocation();
        var needsFactory = function.Union is not null && !isWrapped;
        foreach (var status in StatusesOf(answer, function.Model))
        {
            var cases = function.Contract.Covering(status).Where(@case => !needsFactory || !@case.FromPipeline).ToList();
            var missing = MissingCase.For(answer, status, function.Union is not null, function.Model);
            if (cases.Count == 0)
            {
                if (!Statuses.Of(status).IsValid)
                {
                    function.Report(Catalogue.UndeclaredStatus, location, null, name, missing.Statuses, "Use a status from 200 to 599");
                }
                else if (needsFactory || answer.Content != AnswerContent.Authentication || !function.Contract.Covering(Found).Any())
                {
                    function.Report(
                        Catalogue.UndeclaredStatus,
                        location,
                        missing.Properties,
                        name,
                        missing.Statuses,
                        Wording.AddTo(missing, function.Symbol, function.Union)
                    );
                }
            }
            else if (isWrapped)
            {
                continue;
            }
            else if (cases.Find(@case => BodyMatch.Fits(answer, @case, function.Model.Compilation)) is not { } fitting)
            {
                function.Report(
                    Catalogue.WrongBody,
                    location,
                    null,
                    name,
                    missing.Statuses,
                    Wording.BodyOf(cases),
                    Describe(answer),
                    missing
                );
            }
            else if (needsFactory)
            {
                var properties = ImmutableDictionary<string, string?>.Empty.Add(Catalogue.CaseNameKey, fitting.Name);
                function.Report(Catalogue.HelperInUnion, location, properties, name, function.Union!.Named.Display(), fitting.Name);
            }
        }
    }

    private static string Describe(Answer answer) =>
        answer.Content switch
        {
            AnswerContent.Text => "text",
            AnswerContent.File => "a file",
            AnswerContent.None or AnswerContent.Redirect => answer.BecomesProblem ? "ProblemDetails" : "no body",
            _ => answer.BodyType is null ? "a body" : Wording.BodyOf(answer.BodyType),
        };
}
