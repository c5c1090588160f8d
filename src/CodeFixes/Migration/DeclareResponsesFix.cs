using System.Composition;
using Microsoft.CodeAnalysis.CodeFixes;
using ResultGen.CodeFixes.Editing;
using ResultGen.Generator.Language;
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

        return "Declare the responses, and keep the return type";
    }
}
