using Microsoft.CodeAnalysis.CSharp;
using Microsoft.CodeAnalysis.CSharp.Syntax;
using ResultGen.Generator.Declarations;
using ResultGen.Generator.Language;

namespace ResultGen.Generator.Parsing;

/// <summary>Follows C#'s rules of name lookup among unions that do not exist yet, which the compiler cannot do.</summary>
internal sealed class UnionLookup(Compilation compilation, IEnumerable<UnionTarget> missing)
{
    private readonly ILookup<string, UnionTarget> byName = missing.ToLookup(union => union.Named.Name);
    private readonly Lazy<List<UsingDirectiveSyntax>> globalUsings = new(() => [.. SourceOutline.UsingsIn(compilation).Where(IsGlobal)]);

    /// <summary>The unions with that name, in any namespace.</summary>
    public List<UnionTarget> Namesakes(IErrorTypeSymbol name) => [.. byName[name.Name].Where(union => union.Named.Arity == name.Arity)];

    /// <summary>The union that a name will mean at a place in the code; null if none will be in scope there.</summary>
    public UnionTarget? Find(IErrorTypeSymbol name, SyntaxNode site)
    {
        var namesakes = Namesakes(name);
        if (name.CandidateReason == CandidateReason.None && name.ContainingSymbol is INamespaceSymbol { IsGlobalNamespace: false } home)
        {
            return In(home.Prefix(), namesakes);
        }

        return PrefixesInScope(site).Select(prefix => In(prefix, namesakes)).FirstOrDefault(union => union is not null);
    }

    private static UnionTarget? In(string prefix, List<UnionTarget> unions) => unions.Find(union => union.Namespace.Prefix() == prefix);

    private static bool IsGlobal(UsingDirectiveSyntax directive) => !directive.GlobalKeyword.IsKind(SyntaxKind.None);

    /// <summary>From the inside out, each namespace and then those that its declaration imports.</summary>
    private IEnumerable<string> PrefixesInScope(SyntaxNode site)
    {
        var model = compilation.GetSemanticModel(site.SyntaxTree);
        foreach (var declaration in site.Ancestors().OfType<BaseNamespaceDeclarationSyntax>())
        {
            var @namespace = model.GetDeclaredSymbol(declaration) as INamespaceSymbol;
            yield return @namespace.Prefix();
            foreach (var imported in Imported(declaration.Usings))
            {
                yield return imported;
            }

            // namespace A.B declares A too.
            for (var name = declaration.Name; name is QualifiedNameSyntax qualified; name = qualified.Left)
            {
                @namespace = @namespace?.ContainingNamespace;
                yield return @namespace.Prefix();
            }
        }

        yield return "";
        foreach (var imported in Imported(site.SyntaxTree.GetCompilationUnitRoot().Usings.Concat(globalUsings.Value)))
        {
            yield return imported;
        }
    }

    private IEnumerable<string> Imported(IEnumerable<UsingDirectiveSyntax> directives) =>
        directives
            .Where(directive => directive.Alias is null)
            .Select(directive => compilation.GetSemanticModel(directive.SyntaxTree).GetSymbolInfo(directive.NamespaceOrType).Symbol)
            .OfType<INamespaceSymbol>()
            .Select(Symbols.Prefix);
}
