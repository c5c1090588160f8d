using System.Composition;
using Microsoft.CodeAnalysis.CodeFixes;
using Microsoft.CodeAnalysis.CSharp.Syntax;
using ResultGen.CodeFixes.Editing;
using ResultGen.Generator.Contracts;
using ResultGen.Generator.Diagnostics;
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
        if (
            site.Node.FirstAncestorOrSelf<AttributeSyntax>() is not { Parent.Parent: { } node } attribute
            || FunctionSyntax.Symbol(site.Model, node, site.Cancellation) is not { } function
        )
        {
            return null;
        }

        AttributeSyntax? SyntaxOf(AttributeData data) => data.ApplicationSyntaxReference?.GetSyntax(site.Cancellation) as AttributeSyntax;

        edits.Remove(attribute);
        var cases = new ContractReader(site.Model.Compilation).Read(function, UnionTarget.Of(function)).Cases;
        var kept = cases
            .Where(@case => SyntaxOf(@case.Attribute) is not { } syntax || !edits.Removes(syntax))
            .SelectMany(@case => @case.Headers)
            .Select(header => header.Attribute);
        foreach (
            var orphan in cases
                .SelectMany(@case => @case.Headers)
                .Select(header => header.Attribute)
                .Except(kept)
                .Intersect(function.GetAttributes())
        )
        {
            edits.Remove(SyntaxOf(orphan)!);
        }

        return "Remove the unused case";
    }
}
