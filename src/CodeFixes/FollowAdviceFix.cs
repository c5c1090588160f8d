using System.Composition;
using Microsoft.CodeAnalysis.CodeFixes;
using ResultGen.CodeFixes.Editing;
using ResultGen.Generator.Diagnostics;

namespace ResultGen.CodeFixes;

/// <summary>Makes the edits that an analyzer has worked out for its message.</summary>
[ExportCodeFixProvider(LanguageNames.CSharp)]
[Shared]
public sealed class FollowAdviceFix : TextFix
{
    /// <inheritdoc/>
    public override ImmutableArray<string> FixableDiagnosticIds { get; } =
        ImmutableArray.Create(Catalogue.UnionNotInferred.Id, Catalogue.BareBody.Id, Catalogue.NameAsLocation.Id, Catalogue.ForeignUnion.Id);

    private protected override string? Plan(FixSite site, EditBatch edits)
    {
        var tree = site.Model.SyntaxTree;
        foreach (var (location, text) in Advice.EditsOf(site.Diagnostic))
        {
            edits.Replace(tree, LegacyText.SpanOf(location, tree), text);
        }

        return Advice.TitleOf(site.Diagnostic);
    }
}
