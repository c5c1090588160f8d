using System.Composition;
using Microsoft.CodeAnalysis.CodeFixes;
using Microsoft.CodeAnalysis.CSharp;
using Microsoft.CodeAnalysis.CSharp.Syntax;
using ResultGen.CodeFixes.Editing;
using ResultGen.Generator.Declarations;
using ResultGen.Generator.Diagnostics;
using ResultGen.Generator.Language;

namespace ResultGen.CodeFixes;

/// <summary>Gives a function a return type that names a new union.</summary>
[ExportCodeFixProvider(LanguageNames.CSharp)]
[Shared]
public sealed class NameUnionFix : TextFix
{
    /// <inheritdoc/>
    public override ImmutableArray<string> FixableDiagnosticIds { get; } =
        ImmutableArray.Create(Catalogue.NotAUnion.Id, Catalogue.ConflictingCases.Id);

    private protected override string? Plan(FixSite site, EditBatch edits)
    {
        if (FunctionSyntax.Enclosing(site.Node) is not { } node || site.EnclosingFunction() is not { } function)
        {
            return null;
        }

        // The signature of an override or an implementation is not its own to change.
        if (function.IsOverride || function.ImplementedMethods().Any())
        {
            return null;
        }

        var scope = FunctionSyntax.NamespacePrefix(node);
        var name = Wording.UnionNameInBody(node, site.Model)
            ?? Wording.FreeUnionName(function, site.Model, site.Node.SpanStart, candidate => edits.IsClaimed(scope + candidate));
        edits.Claim(scope + name);

        var old = function.ReturnType.Awaited();
        var type = name + TypeArgumentsOf(UnionTarget.FromType(old));
        if (site.Node is ParameterListSyntax)
        {
            edits.Insert(node.SyntaxTree, site.Node.SpanStart, function.IsAsync ? $"Task<{type}> " : type + " ");
        }
        else
        {
            edits.Replace(site.Node, old.IsTask() ? $"{site.Node}<{type}>" : type);
            RenameFactoryCalls(node, old, type, site.Model, edits);
        }

        return $"Return the union {name}";
    }

    private static string TypeArgumentsOf(UnionTarget? union) =>
        union is null ? "" : CSharpText.AngleBrackets(union.Named.TypeArguments.Select(TypeSymbols.Display));

    // The body may already call factories on the name that turned out to be taken.
    private static void RenameFactoryCalls(SyntaxNode function, ITypeSymbol old, string type, SemanticModel model, EditBatch edits)
    {
        var wasUnion = UnionTarget.FromType(old) is not null;
        var accesses = FunctionSyntax.OwnNodes(function).OfType<MemberAccessExpressionSyntax>();
        foreach (var access in accesses.Where(access => Symbols.Same(model.GetSymbolInfo(access.Expression).Symbol, old)))
        {
            if (wasUnion || old.GetMembers(access.Name.Identifier.ValueText).IsEmpty)
            {
                edits.Replace(access.Expression, type);
            }
        }
    }
}
