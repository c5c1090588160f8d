using System.Composition;
using Microsoft.CodeAnalysis.CodeFixes;
using Microsoft.CodeAnalysis.CSharp.Syntax;
using ResultGen.CodeFixes.Editing;
using ResultGen.Generator.Declarations;
using ResultGen.Generator.Diagnostics;
using ResultGen.Generator.Language;
using ResultGen.Generator.Parsing;
using ResultGen.Generator.Responses;

namespace ResultGen.CodeFixes;

/// <summary>Replaces a framework helper by the union's factory. It is offered only when no argument or comment would be lost.</summary>
[ExportCodeFixProvider(LanguageNames.CSharp)]
[Shared]
public sealed class UseFactoryFix : TextFix
{
    /// <inheritdoc/>
    public override ImmutableArray<string> FixableDiagnosticIds { get; } = ImmutableArray.Create(Catalogue.HelperInUnion.Id);

    private protected override string? Plan(FixSite site, EditBatch edits)
    {
        if (site.Node is not ExpressionSyntax expression || site.EnclosingFunction() is not { } function)
        {
            return null;
        }

        if (UnionTarget.ReturnedBy(function) is not { } union)
        {
            return null;
        }

        var caseSets = new CaseSetReader(site.Compilation);
        var caseName = site.Diagnostic.Properties[Catalogue.CaseNameKey];
        if (caseSets.ReadClosed(union).OwnCases.FirstOrDefault(candidate => candidate.Name == caseName) is not { } @case)
        {
            return null;
        }

        var response = new SentResponseReader(site.Model, function, caseSets).Read(expression);
        var factory = $"{site.Spell(union.Named, expression)}.{Identifiers.Escape(@case.Name)}";
        var call = new DeclaredFactory(factory, @case, site.Model).CallInPlaceOf(response);
        if (call is null || Layout.CommentsLost(expression, call).Any())
        {
            return null;
        }

        edits.Replace(expression, call);
        return $"Use {factory}";
    }
}
