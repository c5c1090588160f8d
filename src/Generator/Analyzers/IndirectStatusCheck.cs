using ResultGen.Generator.Declarations;
using ResultGen.Generator.Diagnostics;
using ResultGen.Generator.Responses;

namespace ResultGen.Generator.Analyzers;

/// <summary>
/// Holds the indirect responses of a check-only function against its cases. It only warns, since the code may never take
/// such a path, and a program that has one builds with release 1.0.0.
/// </summary>
internal sealed class IndirectStatusCheck(CheckedFunction function)
{
    public void Run()
    {
        foreach (var response in function.Responses.Indirect)
        {
            if (response.Case is { Statuses.IsRange: true } range)
            {
                CheckRange(response, range);
            }

            foreach (var status in response.KnownStatuses(function.Model))
            {
                Check(response, status);
            }
        }
    }

    public void ReportBody(SentResponse response, int status)
    {
        var missing = MissingCase.For(response, status, inUnion: false, function.Model);
        var sent = $"{missing.Statuses} with {StatusCheck.Describe(response)}";
        var location = response.Expression.GetLocation();
        var advice = missing.AdviceBeside(function.Declared.Cases);
        function.Report(Diagnostic.Create(Catalogue.UndeclaredIndirectly, location, function.Name, sent, advice));
    }

    // Which status of the range it has is decided at run time, so any one will do.
    private void CheckRange(SentResponse response, DeclaredCase range)
    {
        var overlaps = function.Declared.Cases.Any(@case =>
            @case.Statuses.Contains(range.Statuses) || range.Statuses.Contains(@case.Statuses)
        );
        if (!overlaps)
        {
            ReportStatus(response, new(range.Statuses, range.Body));
        }
    }

    private void Check(SentResponse response, int status)
    {
        var cases = function.Declared.Covering(status).ToList();
        if (cases.Count == 0 && !function.MayRedirectInPlaceOf(response))
        {
            ReportStatus(response, MissingCase.For(response, status, inUnion: false, function.Model));
        }
        else if (cases.Count > 0 && !cases.Exists(@case => BodyMatch.Fits(response, @case, function.Model.Compilation)))
        {
            ReportBody(response, status);
        }
    }

    private void ReportStatus(SentResponse response, MissingCase missing)
    {
        var advice = missing.Statuses.IsValid ? missing.Advice(function.Symbol, union: null) : StatusCheck.ValidStatusAdvice;
        object[] arguments = [function.Name, missing.Statuses, advice];
        function.Report(
            Diagnostic.Create(Catalogue.UndeclaredIndirectly, response.Expression.GetLocation(), missing.Properties, arguments)
        );
    }
}
