using Microsoft.CodeAnalysis.CSharp;
using ResultGen.Generator.Answers;
using ResultGen.Generator.Contracts;
using ResultGen.Generator.Diagnostics;
using ResultGen.Generator.Parsing;

namespace ResultGen.Generator.Analyzers;

/// <summary>Finds a function's own cases that it never returns. One answer that cannot be worked out may be any of them.</summary>
internal static class UnusedCaseCheck
{
    public static void Run(CheckedFunction function, ContractReader contracts, Func<bool> isShared)
    {
        // An override may return what this body does not.
        if (
            function.Symbol is { IsVirtual: true } or { IsOverride: true, IsSealed: false }
            || function.Answers.Count == 0
            || function.StatusAssignments.Count > 0
        )
        {
            return;
        }

        var unused = contracts
            .Read(function.Symbol, function.Union)
            .OwnCases.Where(@case =>
                @case is { IsIncluded: false, Catches.IsEmpty: true } && function.Symbol.GetAttributes().Contains(@case.Attribute)
            )
            .Where(@case => !function.Answers.Any(answer => MayBe(function, answer, @case)) && !isShared());
        foreach (var @case in unused)
        {
            var name = @case.HasDefaultName ? @case.Statuses.ToString() : $"{@case.Name} ({@case.Statuses})";
            function.Report(Catalogue.UnusedCase, @case.Attribute.Location(), null, Wording.NameOf(function.Symbol), name);
        }
    }

    private static bool MayBe(CheckedFunction function, Answer answer, DeclaredCase @case)
    {
        // A file or another wrapped result may end as 206, 304 or an error, and MVC sends a null as 204.
        if (
            answer is { Content: AnswerContent.File or AnswerContent.Authentication, Case: null }
            || KnownTypes.KindOf(answer.Case?.Body) == BodyKind.Wrapped
        )
        {
            return true;
        }

        if (function.Union is null)
        {
            return answer.Status is not { } status
                || @case.Statuses.Contains(status)
                || (status == 200 && @case.Statuses.First == 204 && answer.Content == AnswerContent.Object);
        }

        if (answer.Case is not null)
        {
            return answer.Case.Name == @case.Name;
        }

        var isBody =
            function.Model.GetConversion(answer.Expression).MethodSymbol is { Parameters: [var source] }
            && UnionTarget.Of(source.Type) is null;
        return !isBody || @case.Statuses.IsSuccess;
    }
}
