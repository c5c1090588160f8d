using System.Composition;
using Microsoft.CodeAnalysis.CodeFixes;
using Microsoft.CodeAnalysis.CSharp.Syntax;
using ResultGen.CodeFixes.Editing;
using ResultGen.Generator.Contracts;
using ResultGen.Generator.Diagnostics;
using ResultGen.Generator.Parsing;

namespace ResultGen.CodeFixes;

/// <summary>Adds the <c>[Returns]</c> that an answer lacks, wherever the contract is written.</summary>
[ExportCodeFixProvider(LanguageNames.CSharp)]
[Shared]
public sealed class DeclareStatusFix : TextFix
{
    /// <inheritdoc/>
    public override ImmutableArray<string> FixableDiagnosticIds { get; } = ImmutableArray.Create(Catalogue.UndeclaredStatus.Id);

    private protected override string? Plan(FixSite site, EditBatch edits)
    {
        string? title = null;
        var compilation = site.Model.Compilation;
        foreach (var declaration in Declarations(site))
        {
            var attributes = declaration.GetAttributes();
            if (
                (
                    attributes.LastOrDefault(Annotations.IsCase) ?? attributes.Last(Annotations.IsAnnotation)
                ).ApplicationSyntaxReference?.GetSyntax(site.Cancellation)
                    is not AttributeSyntax anchor
                || !compilation.ContainsSyntaxTree(anchor.SyntaxTree)
            )
            {
                continue;
            }

            var model = compilation.GetSemanticModel(anchor.SyntaxTree);
            string Spell(ITypeSymbol type) =>
                type.WithNullableAnnotation(NullableAnnotation.None).ToMinimalDisplayString(model, anchor.SpanStart);

            if (MissingCase.Read(site.Diagnostic, compilation, Spell) is not var (statuses, arguments))
            {
                return null;
            }

            // Two returns of one status need one attribute.
            title = $"Declare {statuses}";
            if (edits.Claim($"{anchor.SyntaxTree.FilePath}:{anchor.Span}:{statuses}"))
            {
                var qualifier = model.LookupNamespacesAndTypes(anchor.SpanStart, name: "ReturnsAttribute").IsEmpty ? "ResultGen." : "";
                Layout.AddAttribute(edits, anchor, $"{qualifier}Returns({(char.IsDigit(statuses[0]) ? "" : qualifier)}{arguments})");
            }
        }

        return title;
    }

    private static IEnumerable<ISymbol> Declarations(FixSite site)
    {
        var function = site.Node.Ancestors().FirstOrDefault(FunctionSyntax.IsFunction) is { } node
            ? FunctionSyntax.Symbol(site.Model, node, site.Cancellation)
            : null;
        var factoryOwner = site.Node is MemberAccessExpressionSyntax access
            ? UnionTarget.Of(site.Model.GetSymbolInfo(access.Expression).Symbol as ITypeSymbol)
            : null;
        if ((factoryOwner ?? (function is null ? null : UnionTarget.Of(function))) is { } union)
        {
            return UnionDeclarations.Of(union, site.Model.Compilation, site.Cancellation);
        }

        return function?.AnnotatedDeclaration() is { } declaration ? [declaration] : [];
    }
}
