using System.Composition;
using Microsoft.CodeAnalysis.CodeFixes;
using ResultGen.CodeFixes.Editing;
using ResultGen.Generator.Diagnostics;
using ResultGen.Generator.Migration;
using ResultGen.Generator.Migration.Planning;

namespace ResultGen.CodeFixes.Migration;

/// <summary>Converts an action or a handler, with the helpers whose results it returns, to a union that sends the same responses.</summary>
[ExportCodeFixProvider(LanguageNames.CSharp)]
[Shared]
public sealed class ConvertToUnionFix : TextFix
{
    /// <inheritdoc/>
    public override ImmutableArray<string> FixableDiagnosticIds { get; } = ImmutableArray.Create(Catalogue.Convertible.Id);

    private protected override async Task<string?> PlanAsync(FixSite site, EditBatch edits)
    {
        var planners = await SolutionPlanners.OfAsync(site.Project, site.Model.Compilation, site.Cancellation).ConfigureAwait(false);
        string? Convert(Planner planner) =>
            planner.CandidateAt(site.Node) is { } function
            && planner.Decide(function) is { Obstacle: null } plan
            && AttributeWriter.Claim(function, edits)
                ? new ConversionWriter(planner, edits, site.Diagnostic.Properties.ContainsKey(MigrationAnalyzer.NeedsUnionLineKey)).Write(
                    planner.Together(plan)
                )
                : null;

        if (Convert(planners.Careful) is { } union)
        {
            return $"Convert to the union {union}";
        }

        // Whoever picks this one action has read the reason, and can mend the caller.
        return !site.IsFixAll && Convert(planners.Regardless) is not null
            ? $"Convert anyway, although {planners.Careful.Decide(planners.Careful.CandidateAt(site.Node)!).Obstacle}"
            : null;
    }
}
