using System.Composition;
using Microsoft.CodeAnalysis.CodeFixes;
using Microsoft.CodeAnalysis.CSharp;
using Microsoft.CodeAnalysis.CSharp.Syntax;
using Microsoft.CodeAnalysis.Text;
using ResultGen.CodeFixes.Editing;
using ResultGen.Generator.Analyzers;
using ResultGen.Generator.Declarations;
using ResultGen.Generator.Diagnostics;
using ResultGen.Generator.Language;

namespace ResultGen.CodeFixes;

/// <summary>Gives an endpoint that returns a portable union a union of its own, which includes that one's cases.</summary>
[ExportCodeFixProvider(LanguageNames.CSharp)]
[Shared]
public sealed class IncludePortableUnionFix : TextFix
{
    /// <inheritdoc/>
    public override ImmutableArray<string> FixableDiagnosticIds { get; } = ImmutableArray.Create(Catalogue.PortableUnionReturned.Id);

    private protected override string? Plan(FixSite site, EditBatch edits)
    {
        // The diagnostic is on a return type, on a lambda, or on the name of a method that is mapped.
        var named = site.Model.GetSymbolInfo(site.Node);
        var function = (named.Symbol ?? named.CandidateSymbols.FirstOrDefault()) as IMethodSymbol ?? site.EnclosingFunction();
        if (function?.DeclaringSyntaxReferences is not [var declaration] || !site.Compilation.ContainsSyntaxTree(declaration.SyntaxTree))
        {
            return null;
        }

        var node = declaration.GetSyntax(site.Cancellation);
        if (PortableUnionAnalyzer.ReturnedBy(function) is not { } portable || !CanChange(function, node, portable))
        {
            return null;
        }

        var model = site.Compilation.GetSemanticModel(node.SyntaxTree);
        var scope = FunctionSyntax.NamespacePrefix(node);
        var name = Wording.FreeUnionName(function, model, node.SpanStart, candidate => edits.IsClaimed(scope + candidate));
        var declarationKey = $"{node.SyntaxTree.FilePath}:{node.SpanStart}";
        if (edits.IsClaimed(declarationKey))
        {
            return null;
        }

        edits.Claim(declarationKey);
        edits.Claim(scope + name);
        Imports.AddResultGen(edits, node, model);
        AttributeLayout.AddTo(edits, node, [$"ReturnsCasesOf(typeof({site.Spell(portable, node)}))"]);
        WriteSignature(node, function, name, edits);
        return $"Return the union {name}, with the cases of {portable.Name}";
    }

    private static bool CanChange(IMethodSymbol function, SyntaxNode node, INamedTypeSymbol portable)
    {
        // A function with attributes of its own may be what gives the portable union its cases.
        if (function.IsOverride || function.ImplementedMethods().Any() || function.IsAnnotated() || portable.MentionsTypeParameter())
        {
            return false;
        }

        // A task of one union does not convert to a task of another, so it has to be awaited.
        var canAwait = !NeedsAwait(function) || ExpressionBodyOf(node) is not null;
        return canAwait && node is not SimpleLambdaExpressionSyntax && !function.ReturnType.Awaited().Is(KnownTypes.ActionResult);
    }

    private static bool NeedsAwait(IMethodSymbol function) => function.ReturnType.IsTaskWithResult() && !function.IsAsync;

    private static ExpressionSyntax? ExpressionBodyOf(SyntaxNode node)
    {
        var body = (node as LambdaExpressionSyntax)?.ExpressionBody
            ?? node.ChildNodes().OfType<ArrowExpressionClauseSyntax>().FirstOrDefault()?.Expression;
        return body as InvocationExpressionSyntax;
    }

    private static void WriteSignature(SyntaxNode node, IMethodSymbol function, string name, EditBatch edits)
    {
        var modifier = NeedsAwait(function) ? "async " : "";
        var type = function.ReturnType.IsTaskWithResult() ? $"{function.ReturnType.Name}<{name}>" : name;
        if (FunctionSyntax.ReturnType(node) is { } written)
        {
            var awaited = FunctionSyntax.AwaitedReturnType(node)!;
            var text = written.SyntaxTree.GetText();
            var (before, after) = (
                TextSpan.FromBounds(written.SpanStart, awaited.SpanStart),
                TextSpan.FromBounds(awaited.Span.End, written.Span.End)
            );
            edits.Replace(written, modifier + text.ToString(before) + name + text.ToString(after));
        }
        else
        {
            edits.Insert(node.SyntaxTree, ((ParenthesizedLambdaExpressionSyntax)node).ParameterList.SpanStart, $"{modifier}{type} ");
        }

        if (NeedsAwait(function))
        {
            edits.Insert(node.SyntaxTree, ExpressionBodyOf(node)!.SpanStart, "await ");
        }
    }
}
