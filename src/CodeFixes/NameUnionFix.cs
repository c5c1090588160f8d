using System.Composition;
using Microsoft.CodeAnalysis.CodeFixes;
using Microsoft.CodeAnalysis.CSharp;
using Microsoft.CodeAnalysis.CSharp.Syntax;
using ResultGen.CodeFixes.Editing;
using ResultGen.Generator.Contracts;
using ResultGen.Generator.Diagnostics;
using ResultGen.Generator.Parsing;

namespace ResultGen.CodeFixes;

/// <summary>Gives a function a return type that names a new union.</summary>
[ExportCodeFixProvider(LanguageNames.CSharp)]
[Shared]
public sealed class NameUnionFix : TextFix
{
    /// <inheritdoc/>
    public override ImmutableArray<string> FixableDiagnosticIds { get; } =
        ImmutableArray.Create(Catalogue.NotAUnion.Id, Catalogue.ConflictingContracts.Id);

    private protected override string? Plan(FixSite site, EditBatch edits)
    {
        // The signature of an override or an implementation is not its own to change.
        if (
            site.Node.Ancestors().FirstOrDefault(FunctionSyntax.IsFunction) is not { } node
            || FunctionSyntax.Symbol(site.Model, node, site.Cancellation) is not { } function
            || function.IsOverride
            || Annotations.ImplementedBy(function).Any()
        )
        {
            return null;
        }

        var scope = FunctionSyntax.NamespacePrefix(node);
        var name = Wording.FreeUnionName(function, site.Model, site.Node.SpanStart, candidate => edits.IsClaimed(scope + candidate));
        edits.Claim(scope + name);
        var old = function.ReturnType.Awaited();
        var type = UnionTarget.Of(old) is { Named: { Arity: > 0 } generic }
            ? $"{name}<{string.Join(", ", generic.TypeArguments.Select(Symbols.Display))}>"
            : name;
        if (site.Node is ParameterListSyntax)
        {
            edits.Insert(node.SyntaxTree, site.Node.SpanStart, function.IsAsync ? $"Task<{type}> " : type + " ");
            return $"Return the union {name}";
        }

        var isBareTask = old.Is("System.Threading.Tasks.Task") || old.Is("System.Threading.Tasks.ValueTask");
        edits.Replace(site.Node, isBareTask ? $"{site.Node}<{type}>" : type);

        // The body may already call factories on the name that turned out to be taken.
        foreach (var access in FunctionSyntax.OwnNodes(node).OfType<MemberAccessExpressionSyntax>())
        {
            if (
                SymbolEqualityComparer.Default.Equals(site.Model.GetSymbolInfo(access.Expression).Symbol, old)
                && (UnionTarget.Of(old) is not null || old.GetMembers(access.Name.Identifier.ValueText).IsEmpty)
            )
            {
                edits.Replace(access.Expression, type);
            }
        }

        return $"Return the union {name}";
    }
}
