using Microsoft.CodeAnalysis.CSharp;
using ResultGen.Generator.Declarations;
using ResultGen.Generator.Diagnostics;
using ResultGen.Generator.Language;
using ResultGen.Generator.Parsing;
using ResultGen.Generator.Responses;

namespace ResultGen.Generator.Analyzers;

/// <summary>Finds a function's own cases that it never returns. One response that cannot be worked out may be any of them.</summary>
internal sealed class UnusedCaseCheck(Compilation compilation, CaseSetReader caseSets)
{
    private readonly SharedUnions sharedUnions = new(compilation);

    public void Run(CheckedFunction function)
    {
        // An override may return what this body does not.
        if (function.Symbol is { IsVirtual: true } or { IsOverride: true, IsSealed: false })
        {
            return;
        }

        var responses = function.Responses;
        if (responses.Returned.Count == 0 || responses.Assigned.Count > 0)
        {
            return;
        }

        var expected = caseSets.Read(function.Symbol, function.Union).OwnCases.Where(@case => MustBeReturned(@case, function.Symbol));
        List<SentResponse> sent = function.Union is null ? [.. responses.Returned, .. responses.Thrown] : responses.Returned;
        var unused = expected.Where(@case => !sent.Exists(response => MayBe(function, response, @case))).ToList();
        if (unused.Count == 0 || SharesItsUnion(function))
        {
            return;
        }

        foreach (var @case in unused)
        {
            var name = @case.HasDefaultName ? @case.Statuses.ToString() : $"{@case.Name} ({@case.Statuses})";
            function.Report(Diagnostic.Create(Catalogue.UnusedCase, @case.Attribute.Location(), function.Name, name));
        }
    }

    private static bool MustBeReturned(DeclaredCase @case, IMethodSymbol function) =>
        @case is { IsIncluded: false, Catches: [] } && function.GetAttributes().Contains(@case.Attribute);

    private static bool MayBe(CheckedFunction function, SentResponse response, DeclaredCase @case)
    {
        if (MayEndWithAnyStatus(response) || response.IsLocalWithStatus)
        {
            return true;
        }

        if (function.Union is null)
        {
            return MayHaveStatusOf(response, @case);
        }

        if (response.Case is not null)
        {
            return response.Case.Name == @case.Name;
        }

        var conversion = function.Model.GetConversion(response.Expression).MethodSymbol;
        var isBareBody = conversion is { Parameters: [var source] } && UnionTarget.FromType(source.Type) is null;
        return !isBareBody || @case.Statuses.IsSuccess;
    }

    // A file or another wrapped result may end as 206, 304 or an error.
    private static bool MayEndWithAnyStatus(SentResponse response) =>
        response.Case is { } returned
            ? returned.Body.IsResult()
            : response.Content is ResponseContent.File or ResponseContent.Authentication;

    private static bool MayHaveStatusOf(SentResponse response, DeclaredCase @case)
    {
        if (response.Status is not { } status || @case.Statuses.Contains(status))
        {
            return true;
        }

        // MVC sends a null as 204.
        return @case.Statuses.First == 204 && response is { Status: 200, Content: ResponseContent.Object };
    }

    // Another function that names the union may be the one that returns the case.
    private bool SharesItsUnion(CheckedFunction function) => function.Union is { } union && sharedUnions.IsShared(union, function);
}
