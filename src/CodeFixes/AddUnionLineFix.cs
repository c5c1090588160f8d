using System.Composition;
using Microsoft.CodeAnalysis.CodeFixes;
using Microsoft.CodeAnalysis.CSharp;
using Microsoft.CodeAnalysis.CSharp.Syntax;
using ResultGen.CodeFixes.Editing;
using ResultGen.Generator.Analyzers;
using ResultGen.Generator.Declarations;
using ResultGen.Generator.Diagnostics;
using ResultGen.Generator.Language;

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
        if (site.Compilation.GetTypeByMetadataName(KnownTypes.UnionInterface) is not { } marker)
        {
            return null;
        }

        var unionId = site.Diagnostic.Properties.GetValueOrDefault(EndpointAnalyzer.UnionKey);
        return unionId is null ? AddInterface(site, marker, edits) : AddLine(site, unionId, marker, edits);
    }

    private static string? AddInterface(FixSite site, INamedTypeSymbol marker, EditBatch edits)
    {
        if (site.Model.GetSymbolInfo(site.Node).Symbol is not INamedTypeSymbol type || !PartialUnions.CanBeFilledIn(type))
        {
            return null;
        }

        var syntax = type.DeclaringSyntaxReferences[0].GetSyntax(site.Cancellation);
        if (syntax is not ClassDeclarationSyntax declaration || !site.Compilation.ContainsSyntaxTree(syntax.SyntaxTree))
        {
            return null;
        }

        var name = site.Spell(marker, declaration);
        if (declaration.BaseList is { } bases)
        {
            edits.Insert(declaration.SyntaxTree, bases.Span.End, ", " + name);
        }
        else
        {
            var end = declaration.TypeParameterList?.Span.End ?? declaration.Identifier.Span.End;
            edits.Insert(declaration.SyntaxTree, end, " : " + name);
        }

        return $"Make {type.Name} a union";
    }

    private static string? AddLine(FixSite site, string unionId, INamedTypeSymbol marker, EditBatch edits)
    {
        var type = DocumentationCommentId.GetFirstSymbolForDeclarationId(unionId, site.Compilation) as ITypeSymbol;
        if (UnionTarget.FromType(type) is not { } union)
        {
            return null;
        }

        if (UnionDeclarations.Find(union, site.Compilation, site.Cancellation).FirstOrDefault() is not { } declaration)
        {
            return null;
        }

        var function = declaration.DeclaringSyntaxReferences[0].GetSyntax(site.Cancellation);
        var line = Wording.UnionLine(union, site.Spell(marker, function), function.SyntaxTree.Options);
        if (FunctionSyntax.NamespacePrefix(function) != union.Namespace.Prefix())
        {
            if (!CanOpenNamespaceAfter(function))
            {
                return null;
            }

            line = $"namespace {union.Namespace.ToDisplayString()} {{ {line} }}";
        }

        Layout.AddTypeAfter(edits, function, line);
        return $"Declare {union.Named.Name} as a partial class";
    }

    private static bool CanOpenNamespaceAfter(SyntaxNode function) =>
        FunctionSyntax.NamespacePrefix(function).Length == 0
        && !function.SyntaxTree.GetRoot().ChildNodes().OfType<FileScopedNamespaceDeclarationSyntax>().Any();
}
