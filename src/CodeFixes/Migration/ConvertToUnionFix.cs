using System.Composition;
using Microsoft.CodeAnalysis.CodeFixes;
using ResultGen.CodeFixes.Editing;
using ResultGen.Migration;
using ResultGen.Migration.Discovery;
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
        using var watching = Cancellation.Watch(site.Cancellation);
        if (planners.Careful.CandidateAt(site.Node) is not { } function || new SignatureWriter(function, edits).IsDone)
        {
            return null;
        }

        var careful = planners.Careful.Decide(function);
        var obstacle = careful.Obstacle ?? planners.Careful.Schemas.FindClash(planners.Careful.Together(careful));
        if (obstacle is null)
        {
            var union = Convert(careful, planners.Careful, site, edits);
            return $"Convert to the union {union}";
        }

        if (site.IsFixAll)
        {
            CommandOutput.Warn(Diagnostic.Create(MigrationCatalogue.NotConvertible, function.Location, function.Name, obstacle));
            return null;
        }

        // Whoever picks this one action has read the reason, and can mend the caller or the document.
        var planner = careful.Obstacle is null ? planners.Careful : planners.Regardless;
        var plan = planner.Decide(planner.CandidateAt(site.Node)!);
        if (plan.Obstacle is not null)
        {
            return null;
        }

        Convert(plan, planner, site, edits);
        return $"Convert anyway, although {obstacle}";
    }

    private static string Convert(UnionPlan plan, Planner planner, FixSite site, EditBatch edits)
    {
        var needsUnionLines = site.Diagnostic.Properties.ContainsKey(MigrationAnalyzer.NeedsUnionLineKey);
        var together = planner.Together(plan);
        if (site.IsFixAll)
        {
            together.ForEach(WarnOfCorrections);
        }

        return new ConversionWriter(planner, edits, needsUnionLines).Write(together);
    }

    private static void WarnOfCorrections(UnionPlan plan)
    {
        foreach (var correction in plan.Corrections)
        {
            var message = $"{plan.Function.Name} {correction}. The OpenAPI document now has what it sends";
            CommandOutput.Warn(plan.Function.Location, MigrationCatalogue.Convertible.Id, message);
        }
    }
}
