using System.Composition;
using Microsoft.CodeAnalysis.CodeFixes;
using ResultGen.CodeFixes.Editing;
using ResultGen.Migration;
using ResultGen.Migration.Planning;

namespace ResultGen.CodeFixes.Migration;

/// <summary>Converts an action or a handler, with the helpers whose results it returns, to a union that sends the same responses.</summary>
[ExportCodeFixProvider(LanguageNames.CSharp)]
[Shared]
public sealed class ConvertToUnionFix : TextFix
{
    /// <inheritdoc/>
    public override ImmutableArray<string> FixableDiagnosticIds { get; } = ImmutableArray.Create(MigrationCatalogue.Convertible.Id);

    private protected override async Task<string?> PlanAsync(FixSite site, EditBatch edits)
    {
        var planners = await SolutionPlanners.ForAsync(site).ConfigureAwait(false);
        if (planners.Careful.CandidateAt(site.Node) is not { } function || new SignatureWriter(function, edits).IsDone)
        {
            return null;
        }

        var careful = planners.Careful.Decide(function);
        if (careful.Obstacle is null)
        {
            var union = Convert(careful, planners.Careful, site, edits);
            return $"Convert to the union {union}";
        }

        if (site.IsFixAll)
        {
            return null;
        }

        // Whoever picks this one action has read the reason, and can mend the caller.
        var regardless = planners.Regardless.Decide(planners.Regardless.CandidateAt(site.Node)!);
        if (regardless.Obstacle is not null)
        {
            return null;
        }

        Convert(regardless, planners.Regardless, site, edits);
        return $"Convert anyway, although {careful.Obstacle}";
    }

    private static string Convert(UnionPlan plan, Planner planner, FixSite site, EditBatch edits)
    {
        var needsUnionLines = site.Diagnostic.Properties.ContainsKey(MigrationAnalyzer.NeedsUnionLineKey);
        return new ConversionWriter(planner, edits, needsUnionLines).Write(planner.Together(plan));
    }
}
