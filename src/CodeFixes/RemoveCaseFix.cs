using System.Composition;
using Microsoft.CodeAnalysis.CodeFixes;
using Microsoft.CodeAnalysis.CSharp.Syntax;
using ResultGen.CodeFixes.Editing;
using ResultGen.Generator.Declarations;
using ResultGen.Generator.Diagnostics;
using ResultGen.Generator.Language;
using ResultGen.Generator.Parsing;

namespace ResultGen.CodeFixes;

/// <summary>Removes a case that is never returned, and the headers that only it carried, unless other code needs it.</summary>
[ExportCodeFixProvider(LanguageNames.CSharp)]
[Shared]
public sealed class RemoveCaseFix : TextFix
{
    /// <inheritdoc/>
    public override ImmutableArray<string> FixableDiagnosticIds { get; } = ImmutableArray.Create(Catalogue.UnusedCase.Id);

    private protected override async Task<string?> PlanAsync(FixSite site, EditBatch edits)
    {
        if (site.Node.FirstAncestorOrSelf<AttributeSyntax>() is not { Parent.Parent: { } owner } attribute)
        {
            return null;
        }

        if (FunctionSyntax.Symbol(site.Model, owner, site.Cancellation) is not { } function)
        {
            return null;
        }

        var union = UnionTarget.ReturnedBy(function);
        var cases = new CaseSetReader(site.Compilation).Read(function, union).Cases;
        if (cases.FirstOrDefault(@case => site.SyntaxOf(@case.Attribute) == attribute) is not { } unused)
        {
            return null;
        }

        var kept = cases.Remove(unused).RemoveAll(@case => site.SyntaxOf(@case.Attribute) is { } syntax && edits.Removes(syntax));
        if (IsNeededBy(function, unused, kept))
        {
            return null;
        }

        if (union is not null && await new CaseUses(union, unused, site.Cancellation).ExistAsync(site.Project).ConfigureAwait(false))
        {
            return null;
        }

        edits.Remove(attribute);
        var orphans = HeaderAttributes(cases).Except(HeaderAttributes(kept));
        foreach (var orphan in orphans.Intersect(function.GetAttributes()))
        {
            edits.Remove(site.SyntaxOf(orphan)!);
        }

        return "Remove the unused case";
    }

    // A method without a case of its own gets no union and no check, and a documented status that is not declared is RG0019.
    private static bool IsNeededBy(IMethodSymbol function, DeclaredCase unused, ImmutableArray<DeclaredCase> kept)
    {
        var attributes = function.GetAttributes();
        var documented = attributes.Select(ProducesAttributes.Read).OfType<ProducedResponse>();
        return !kept.Any(@case => attributes.Contains(@case.Attribute))
            || documented.Any(produced => unused.Statuses.Contains(produced.Status));
    }

    private static IEnumerable<AttributeData> HeaderAttributes(IEnumerable<DeclaredCase> cases) =>
        cases.SelectMany(@case => @case.Headers).Select(header => header.Attribute);
}
