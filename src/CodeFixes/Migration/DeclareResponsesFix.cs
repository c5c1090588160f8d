using System.Composition;
using Microsoft.CodeAnalysis.CodeFixes;
using ResultGen.CodeFixes.Editing;
using ResultGen.Generator.Language;
using ResultGen.Generator.Responses;
using ResultGen.Migration;
using ResultGen.Migration.Discovery;
using ResultGen.Migration.Planning;

namespace ResultGen.CodeFixes.Migration;

/// <summary>Adds the <c>[Returns]</c> attributes of check-only mode, and leaves the body as it is.</summary>
[ExportCodeFixProvider(LanguageNames.CSharp)]
[Shared]
public sealed class DeclareResponsesFix : TextFix
{
    /// <inheritdoc/>
    public override ImmutableArray<string> FixableDiagnosticIds { get; } = ImmutableArray.Create(MigrationCatalogue.Declarable.Id);

    private protected override async Task<string?> PlanAsync(FixSite site, EditBatch edits)
    {
        var planners = await SolutionPlanners.ForAsync(site).ConfigureAwait(false);
        using var watching = Cancellation.Watch(site.Cancellation);
        if (planners.Careful.CandidateAt(site.Node) is not { } function)
        {
            return null;
        }

        var signature = new SignatureWriter(function, edits);
        var cases = CheckOnlyCases.Plan(function, planners.Careful);

        // A setting in another project may rule out what the analyzer has offered.
        if (signature.IsDone || cases.Count == 0)
        {
            return null;
        }

        signature.DeclareCases(cases, includedUnions: []);
        if (FunctionSyntax.ReturnType(function.Syntax) is null)
        {
            signature.SetResultType(function.Spell(function.ResultType));
        }

        var unknown = new FunctionResponses(
            function.Syntax,
            function.Model,
            function.Symbol,
            planners.Careful.CaseSets
        ).WithUnknownStatus.ToList();
        if (site.IsFixAll)
        {
            unknown.ForEach(response => WarnOfUnknown(response, function));
        }

        return unknown.Count == 0
            ? "Declare the responses, and keep the return type"
            : "Declare only the responses whose status is known, and keep the return type";
    }

    private static void WarnOfUnknown(SentResponse response, Candidate function)
    {
        var message =
            $"{function.Name} may return more than it now declares, because the status of this result is not known. "
            + "Add a [Returns] for each response that it can be.";
        CommandOutput.Warn(response.Expression.GetLocation(), MigrationCatalogue.Declarable.Id, message);
    }
}
