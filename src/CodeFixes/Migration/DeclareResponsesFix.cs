using System.Composition;
using Microsoft.CodeAnalysis.CodeFixes;
using ResultGen.CodeFixes.Editing;
using ResultGen.Generator.Diagnostics;
using ResultGen.Generator.Migration.Planning;
using ResultGen.Generator.Parsing;

namespace ResultGen.CodeFixes.Migration;

/// <summary>Adds the <c>[Returns]</c> attributes of check-only mode, and leaves the body as it is.</summary>
[ExportCodeFixProvider(LanguageNames.CSharp)]
[Shared]
public sealed class DeclareResponsesFix : TextFix
{
    /// <inheritdoc/>
    public override ImmutableArray<string> FixableDiagnosticIds { get; } = ImmutableArray.Create(Catalogue.Declarable.Id);

    private protected override async Task<string?> PlanAsync(FixSite site, EditBatch edits)
    {
        var planner = (
            await SolutionPlanners.OfAsync(site.Project, site.Model.Compilation, site.Cancellation).ConfigureAwait(false)
        ).Careful;
        if (planner.CandidateAt(site.Node) is not { } function || !AttributeWriter.Claim(function, edits))
        {
            return null;
        }

        AttributeWriter.Add(function, CheckOnlyCases.Of(function, planner.Contracts), [], edits);
        if (FunctionSyntax.ReturnType(function.Syntax) is null)
        {
            AttributeWriter.SetResultType(function, function.Spell(function.ResultType), edits);
        }

        return "Declare the responses, and keep the return type";
    }
}
