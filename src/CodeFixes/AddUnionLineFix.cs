using System.Composition;
using Microsoft.CodeAnalysis.CodeFixes;
using Microsoft.CodeAnalysis.CSharp.Syntax;
using ResultGen.CodeFixes.Editing;
using ResultGen.Generator.Analyzers;
using ResultGen.Generator.Contracts;
using ResultGen.Generator.Diagnostics;
using ResultGen.Generator.Parsing;

namespace ResultGen.CodeFixes;

/// <summary>Writes <c>partial class X : IResultUnion</c>, as a new line or on a partial class that lacks the interface.</summary>
[ExportCodeFixProvider(LanguageNames.CSharp)]
[Shared]
public sealed class AddUnionLineFix : TextFix
{
    /// <inheritdoc/>
    public override ImmutableArray<string> FixableDiagnosticIds { get; } =
        ImmutableArray.Create(Catalogue.HiddenFromRequestDelegates.Id, Catalogue.NotAUnion.Id);

    private protected override string? Plan(FixSite site, EditBatch edits)
    {
        var compilation = site.Model.Compilation;
        if (compilation.GetTypeByMetadataName(KnownTypes.UnionInterface) is not { } marker)
        {
            return null;
        }

        string MarkerAt(SyntaxNode node) => marker.ToMinimalDisplayString(compilation.GetSemanticModel(node.SyntaxTree), node.SpanStart);

        if (site.Diagnostic.Properties.GetValueOrDefault(EndpointAnalyzer.UnionKey) is { } id)
        {
            return
                UnionTarget.Of(DocumentationCommentId.GetFirstSymbolForDeclarationId(id, compilation) as ITypeSymbol) is { } union
                && UnionDeclarations
                    .Of(union, compilation, site.Cancellation)
                    .FirstOrDefault()
                    ?.DeclaringSyntaxReferences[0]
                    .GetSyntax(site.Cancellation)
                    is { } function
                ? AddLine(union, function, MarkerAt(function), edits)
                : null;
        }

        if (
            site.Model.GetSymbolInfo(site.Node).Symbol is not INamedTypeSymbol type
            || UnionTarget.Obstacle(type.OriginalDefinition) is not null
            || type.DeclaringSyntaxReferences[0].GetSyntax(site.Cancellation) is not ClassDeclarationSyntax declaration
            || !compilation.ContainsSyntaxTree(declaration.SyntaxTree)
        )
        {
            return null;
        }

        var end = declaration.BaseList?.Span.End ?? declaration.TypeParameterList?.Span.End ?? declaration.Identifier.Span.End;
        edits.Insert(declaration.SyntaxTree, end, (declaration.BaseList is null ? " : " : ", ") + MarkerAt(declaration));
        return $"Make {type.Name} a union";
    }

    private static string? AddLine(UnionTarget union, SyntaxNode function, string marker, EditBatch edits)
    {
        var tree = function.SyntaxTree;
        var line = Wording.UnionLine(union, marker, tree.Options);
        var home = union.Namespace.IsGlobalNamespace ? "" : union.Namespace.ToDisplayString() + ".";
        if (FunctionSyntax.NamespacePrefix(function) is var here && here != home)
        {
            if (here.Length > 0 || tree.GetRoot().ChildNodes().OfType<FileScopedNamespaceDeclarationSyntax>().Any())
            {
                return null;
            }

            line = $"namespace {union.Namespace.ToDisplayString()} {{ {line} }}";
        }

        Layout.AddTypeAfter(edits, function, line);
        return $"Declare {union.Named.Name} as a partial class";
    }
}
