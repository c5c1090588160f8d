using Microsoft.CodeAnalysis.CSharp;
using Microsoft.CodeAnalysis.CSharp.Syntax;
using ResultGen.Generator.Language;

namespace ResultGen.Generator.Parsing;

/// <summary>Finds the missing types that C# will require to be public, because other assemblies see a signature that names them.</summary>
internal static class PublicSignatures
{
    /// <summary>Each such type that has one of these names, and a place where it is written.</summary>
    public static IEnumerable<(IErrorTypeSymbol Type, SyntaxNode Site)> MissingTypes(
        Compilation compilation,
        HashSet<string> names,
        CancellationToken cancellation
    )
    {
        var spellings = new HashSet<string>(names.Concat(AliasesOf(names, compilation)));
        foreach (var tree in compilation.SyntaxTrees)
        {
            cancellation.ThrowIfCancellationRequested();
            SemanticModel? model = null;
            foreach (var written in SourceOutline.For(tree).SignatureTypes.Where(type => Mentions(type, spellings)))
            {
                model ??= compilation.GetSemanticModel(tree);
                foreach (var missing in MissingPartsIfExposed(written, model))
                {
                    yield return (missing, written);
                }
            }
        }
    }

    private static IEnumerable<string> AliasesOf(HashSet<string> names, Compilation compilation) =>
        SourceOutline
            .UsingsIn(compilation)
            .Where(directive => directive.Alias is not null && Mentions(directive.NamespaceOrType, names))
            .Select(directive => directive.Alias!.Name.Identifier.ValueText);

    private static bool Mentions(TypeSyntax type, HashSet<string> names) =>
        type.DescendantTokens().Any(token => names.Contains(token.ValueText));

    private static IEnumerable<IErrorTypeSymbol> MissingPartsIfExposed(TypeSyntax written, SemanticModel model)
    {
        if (OwnerOf(written, model) is not { } owner || !owner.IsExposed() || TypeOf(written, model) is not { } type)
        {
            return [];
        }

        // A class may implement an interface that is less visible than itself.
        var isImplemented =
            written.Parent is BaseTypeSyntax
            && type.TypeKind == TypeKind.Interface
            && owner is not ITypeSymbol { TypeKind: TypeKind.Interface };
        return isImplemented ? [] : type.Parts().OfType<IErrorTypeSymbol>();
    }

    private static ITypeSymbol? TypeOf(TypeSyntax written, SemanticModel model) =>
        model.GetTypeInfo(written is RefTypeSyntax byReference ? byReference.Type : written).Type;

    private static ISymbol? OwnerOf(TypeSyntax written, SemanticModel model)
    {
        var member = written.FirstAncestorOrSelf<MemberDeclarationSyntax>()!;
        return member is BaseFieldDeclarationSyntax { Declaration.Variables: [var first, ..] }
            ? model.GetDeclaredSymbol(first)
            : model.GetDeclaredSymbol(member);
    }
}
