using System.Composition;
using Microsoft.CodeAnalysis.CodeFixes;
using Microsoft.CodeAnalysis.CSharp.Syntax;
using ResultGen.CodeFixes.Editing;
using ResultGen.Generator.Declarations;
using ResultGen.Generator.Diagnostics;
using ResultGen.Generator.Language;
using ResultGen.Generator.Parsing;

namespace ResultGen.CodeFixes;

/// <summary>Removes a case that is never returned, and the headers that only it carried.</summary>
[ExportCodeFixProvider(LanguageNames.CSharp)]
[Shared]
public sealed class RemoveCaseFix : TextFix
{
    /// <inheritdoc/>
    public override ImmutableArray<string> FixableDiagnosticIds { get; } = ImmutableArray.Create(Catalogue.UnusedCase.Id);

    private protected override string? Plan(FixSite site, EditBatch edits)
    {
        if (site.Node.FirstAncestorOrSelf<AttributeSyntax>() is not { Parent.Parent: { } owner } attribute)
        {
            return null;
        }

        if (FunctionSyntax.Symbol(site.Model, owner, site.Cancellation) is not { } function)
        {
            return null;
        }

        edits.Remove(attribute);
        var cases = new CaseSetReader(site.Compilation).Read(function, UnionTarget.ReturnedBy(function)).Cases;
        var kept = cases.Where(@case => site.SyntaxOf(@case.Attribute) is not { } syntax || !edits.Removes(syntax));
        var orphans = HeaderAttributes(cases).Except(HeaderAttributes(kept));
        foreach (var orphan in orphans.Intersect(function.GetAttributes()))
        {
            edits.Remove(site.SyntaxOf(orphan)!);
        }

        return "Remove the unused case";
    }

    private static IEnumerable<AttributeData> HeaderAttributes(IEnumerable<DeclaredCase> cases) =>
        cases.SelectMany(@case => @case.Headers).Select(header => header.Attribute);
}
