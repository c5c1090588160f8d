using System.Runtime.CompilerServices;
using Microsoft.CodeAnalysis.CSharp;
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

    /// <summary>Classes, records and structs with a base list.</summary>
    public List<TypeDeclarationSyntax> Classes { get; } = [];

    /// <summary>Methods, local functions and lambdas that have attributes.</summary>
    public List<SyntaxNode> Functions { get; } = [];

    /// <summary>What method bodies hold that a union can depend on.</summary>
    public List<SyntaxNode> LocalDeclarations { get; } = [];

    /// <summary>The types in the signatures of members and types that other assemblies may be able to see.</summary>
    public List<TypeSyntax> SignatureTypes { get; } = [];

    public static SourceOutline For(SyntaxTree tree) => Outlines.GetValue(tree, static key => new(key));

    public static IEnumerable<UsingDirectiveSyntax> UsingsIn(Compilation compilation) =>
        compilation.SyntaxTrees.SelectMany(tree => For(tree).Usings);

    public static IEnumerable<SyntaxNode> FunctionsIn(Compilation compilation) =>
        compilation.SyntaxTrees.SelectMany(tree => For(tree).Functions);

    private static bool MayHoldDeclarations(SyntaxNode node) => node is not (AttributeListSyntax or ParameterListSyntax or TypeSyntax);

    // A member of an interface needs no modifier, and neither does each part of a class.
    private static bool MayBeExposed(MemberDeclarationSyntax member) =>
        member.Parent is InterfaceDeclarationSyntax
        || member.Modifiers.Any(modifier =>
            modifier.Kind() is SyntaxKind.PublicKeyword or SyntaxKind.ProtectedKeyword or SyntaxKind.PartialKeyword
        );

    private static IEnumerable<TypeSyntax> TypesInSignature(SyntaxNode part) =>
        part switch
        {
            TypeSyntax type => [type],
            VariableDeclarationSyntax field => [field.Type],
            BaseParameterListSyntax list => list.Parameters.Select(parameter => parameter.Type).OfType<TypeSyntax>(),
            BaseListSyntax list => list.Types.Select(listed => listed.Type),
            TypeParameterConstraintClauseSyntax clause => clause.Constraints.OfType<TypeConstraintSyntax>().Select(limit => limit.Type),
            _ => [],
        };

    private void Note(SyntaxNode node)
    {
        if (node is MemberDeclarationSyntax member && MayBeExposed(member))
        {
            SignatureTypes.AddRange(member.ChildNodes().SelectMany(TypesInSignature));
        }

        switch (node)
        {
            case UsingDirectiveSyntax directive:
                Usings.Add(directive);
                break;
            case TypeDeclarationSyntax { BaseList: not null } declaration and not InterfaceDeclarationSyntax:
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
