using Microsoft.CodeAnalysis.CSharp;
using Microsoft.CodeAnalysis.CSharp.Syntax;
using ResultGen.Generator.Language;

namespace ResultGen.Generator.Parsing;

/// <summary>
/// Calls two compilations equal when no union can differ between them. Binding attributes is most of the generator's
/// work, and a syntax provider would repeat it for every action after each keystroke in any method body.
/// </summary>
internal sealed class DeclarationComparer : IEqualityComparer<Compilation>
{
    public static readonly DeclarationComparer Instance = new();

    public bool Equals(Compilation x, Compilation y) =>
        x.AssemblyName == y.AssemblyName
        && x.Options.Equals(y.Options)
        && x.ExternalReferences.SequenceEqual(y.ExternalReferences)
        && x.SyntaxTrees.Count() == y.SyntaxTrees.Count()
        && x.SyntaxTrees.Zip(y.SyntaxTrees, DeclareTheSame).All(same => same);

    public int GetHashCode(Compilation obj) => obj.ExternalReferences.Length;

    /// <summary>Whether two versions of a file differ only in statements, comments and layout.</summary>
    private static bool DeclareTheSame(SyntaxTree left, SyntaxTree right)
    {
        if (left == right)
        {
            return true;
        }

        if (!left.Options.Equals(right.Options) || !left.IsEquivalentTo(right, topLevel: true))
        {
            return false;
        }

        var before = SourceOutline.For(left).LocalDeclarations;
        var after = SourceOutline.For(right).LocalDeclarations;
        return before.Count == after.Count && before.Zip(after, IsSameInSamePlace).All(same => same);
    }

    private static bool IsSameInSamePlace(SyntaxNode left, SyntaxNode right) =>
        SyntaxFactory.AreEquivalent(left, right) && Path(left).SequenceEqual(Path(right));

    private static IEnumerable<string> Path(SyntaxNode node) => node.Ancestors().Select(DeclaredName).OfType<string>();

    private static string? DeclaredName(SyntaxNode node) =>
        node switch
        {
            BaseNamespaceDeclarationSyntax declaration => declaration.Name.ToString(),
            TypeDeclarationSyntax declaration => declaration.Identifier.ValueText,
            MethodDeclarationSyntax declaration => declaration.Identifier.ValueText,
            _ => null,
        };
}
