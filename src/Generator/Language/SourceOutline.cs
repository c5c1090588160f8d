using System.Runtime.CompilerServices;
using Microsoft.CodeAnalysis.CSharp.Syntax;

namespace ResultGen.Generator.Language;

/// <summary>The nodes of one file that can bear on a union. Each file is walked once, however many compilations share it.</summary>
internal sealed class SourceOutline
{
    private static readonly ConditionalWeakTable<SyntaxTree, SourceOutline> Outlines = new();

    private SourceOutline(SyntaxTree tree)
    {
        foreach (var node in tree.GetRoot().DescendantNodes(MayHoldDeclarations))
        {
            Note(node);
        }
    }

    public List<UsingDirectiveSyntax> Usings { get; } = [];

    /// <summary>Classes with a base list.</summary>
    public List<ClassDeclarationSyntax> Classes { get; } = [];

    /// <summary>Methods, local functions and lambdas that have attributes.</summary>
    public List<SyntaxNode> Functions { get; } = [];

    /// <summary>What method bodies hold that a union can depend on.</summary>
    public List<SyntaxNode> LocalDeclarations { get; } = [];

    public static SourceOutline For(SyntaxTree tree) => Outlines.GetValue(tree, static key => new(key));

    public static IEnumerable<UsingDirectiveSyntax> UsingsIn(Compilation compilation) =>
        compilation.SyntaxTrees.SelectMany(tree => For(tree).Usings);

    public static IEnumerable<SyntaxNode> FunctionsIn(Compilation compilation) =>
        compilation.SyntaxTrees.SelectMany(tree => For(tree).Functions);

    private static bool MayHoldDeclarations(SyntaxNode node) => node is not (AttributeListSyntax or ParameterListSyntax or TypeSyntax);

    private void Note(SyntaxNode node)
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
            case LocalFunctionStatementSyntax { AttributeLists.Count: > 0 }:
            case ParenthesizedLambdaExpressionSyntax { AttributeLists.Count: > 0, ReturnType: not null }:
                Functions.Add(node);
                LocalDeclarations.AddRange(FunctionSyntax.AttributeLists(node));
                LocalDeclarations.Add(FunctionSyntax.ReturnType(node)!);
                break;
            case LocalDeclarationStatementSyntax { IsConst: true }:
            case TypeParameterListSyntax { Parent: LocalFunctionStatementSyntax }:
                LocalDeclarations.Add(node);
                break;
        }
    }
}
