using System.Runtime.CompilerServices;
using Microsoft.CodeAnalysis.CSharp;
using Microsoft.CodeAnalysis.CSharp.Syntax;

namespace ResultGen.Generator.Parsing;

/// <summary>The nodes of one file that can bear on a union. Each file is walked once, however many compilations share it.</summary>
internal sealed class SourceOutline
{
    private static readonly ConditionalWeakTable<SyntaxTree, SourceOutline> Outlines = new();

    private SourceOutline(SyntaxTree tree)
    {
        foreach (
            var node in tree.GetRoot().DescendantNodes(parent => parent is not (AttributeListSyntax or ParameterListSyntax or TypeSyntax))
        )
        {
            switch (node)
            {
                case UsingDirectiveSyntax directive:
                    Usings.Add(directive);
                    break;
                case ClassDeclarationSyntax { BaseList: not null } declaration:
                    Classes.Add(declaration);
                    break;
                case MethodDeclarationSyntax { AttributeLists.Count: > 0 }:
                    Functions.Add(node);
                    break;
                case LocalFunctionStatementSyntax { AttributeLists.Count: > 0 }
                or ParenthesizedLambdaExpressionSyntax { AttributeLists.Count: > 0, ReturnType: not null }:
                    Functions.Add(node);
                    LocalDeclarations.AddRange([.. FunctionSyntax.AttributeLists(node), FunctionSyntax.ReturnType(node)!]);
                    break;
                case LocalDeclarationStatementSyntax { IsConst: true } or TypeParameterListSyntax { Parent: LocalFunctionStatementSyntax }:
                    LocalDeclarations.Add(node);
                    break;
            }
        }
    }

    public List<UsingDirectiveSyntax> Usings { get; } = [];

    /// <summary>Classes with a base list.</summary>
    public List<ClassDeclarationSyntax> Classes { get; } = [];

    /// <summary>Methods, local functions and lambdas that have attributes.</summary>
    public List<SyntaxNode> Functions { get; } = [];

    /// <summary>What method bodies hold that a union can depend on.</summary>
    private List<SyntaxNode> LocalDeclarations { get; } = [];

    public static SourceOutline Of(SyntaxTree tree) => Outlines.GetValue(tree, static key => new(key));

    /// <summary>Whether two versions of a file differ only in statements, comments and layout.</summary>
    public static bool DeclareTheSame(SyntaxTree left, SyntaxTree right)
    {
        if (left == right)
        {
            return true;
        }

        if (!left.Options.Equals(right.Options) || !left.IsEquivalentTo(right, topLevel: true))
        {
            return false;
        }

        var (before, after) = (Of(left).LocalDeclarations, Of(right).LocalDeclarations);
        return before.Count == after.Count
            && before.Zip(after, (a, b) => SyntaxFactory.AreEquivalent(a, b) && Path(a).SequenceEqual(Path(b))).All(same => same);
    }

    private static IEnumerable<string> Path(SyntaxNode node) =>
        node.Ancestors()
            .Select(ancestor =>
                ancestor switch
                {
                    BaseNamespaceDeclarationSyntax declaration => declaration.Name.ToString(),
                    TypeDeclarationSyntax declaration => declaration.Identifier.ValueText,
                    MethodDeclarationSyntax declaration => declaration.Identifier.ValueText,
                    _ => null,
                }
            )
            .OfType<string>();
}
