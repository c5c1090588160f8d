using Microsoft.CodeAnalysis.CSharp;
using Microsoft.CodeAnalysis.CSharp.Syntax;
using ResultGen.Generator.Language;

namespace ResultGen.Generator.Model;

/// <summary>Gathers the directives that the types in one generated file need.</summary>
internal sealed class PreambleBuilder(Compilation compilation)
{
    private readonly SortedSet<string> externAliases = new(StringComparer.Ordinal);
    private readonly SortedSet<string> usings = new(StringComparer.Ordinal);
    private readonly SortedSet<string> warnings = new(StringComparer.Ordinal);
    private readonly SortedDictionary<string, string> typeAliases = new(StringComparer.Ordinal);

    public Preamble Build()
    {
        var aliasDirectives = typeAliases.Select(alias => $"using {alias.Value} = {alias.Key};");
        return new(new(externAliases), new(usings), new(aliasDirectives), new(warnings));
    }

    /// <summary>What stands before <c>::</c> for the assembly's types: <c>global</c>, or an extern alias.</summary>
    public string RootOf(IAssemblySymbol assembly)
    {
        var aliases = compilation.GetMetadataReference(assembly)?.Properties.Aliases ?? ImmutableArray<string>.Empty;
        if (aliases.IsEmpty || aliases.Contains("global"))
        {
            return "global";
        }

        var alias = Identifiers.Escape(aliases[0]);
        externAliases.Add(alias);
        return alias;
    }

    public string AliasFor(string spelling, string typeName)
    {
        if (!typeAliases.TryGetValue(spelling, out var alias))
        {
            alias = Identifiers.Free(Identifiers.Pascal("Declared " + typeName), typeAliases.ContainsValue);
            typeAliases.Add(spelling, alias);
        }

        return alias;
    }

    // The user has answered for these where the attribute names the type.
    public void DisableWarningsAbout(ISymbol symbol)
    {
        foreach (var attribute in symbol.GetAttributes().Concat(AttributesOfLibrary(symbol)))
        {
            if (attribute.AttributeClass.Is(Obsolescence.Attribute))
            {
                warnings.UnionWith(AsWarningId(attribute.Named("DiagnosticId")) ?? ["CS0612", "CS0618"]);
            }
            else if (attribute.AttributeClass.Is("System.Diagnostics.CodeAnalysis.ExperimentalAttribute"))
            {
                warnings.UnionWith(AsWarningId(attribute.Argument(0)) ?? []);
            }
        }
    }

    /// <summary>Repeats the using directives under which the user wrote a node.</summary>
    public void ImportUsingsAround(SyntaxNode? site)
    {
        if (site is null || !compilation.ContainsSyntaxTree(site.SyntaxTree))
        {
            return;
        }

        foreach (var directive in SourceOutline.For(site.SyntaxTree).Usings.Where(directive => IsImportAround(directive, site)))
        {
            var modifier = directive.StaticKeyword.IsKind(SyntaxKind.None) ? "" : "static ";
            var target = Imported(directive) is { } imported
                ? "global::" + imported.ToDisplayString()
                : directive.NamespaceOrType.ToString();
            usings.Add($"using {modifier}{target};");
        }

        // A file may repeat a global using directive.
        warnings.UnionWith(["CS0105", "CS8933"]);
    }

    /// <summary>Whether a using directive that applies to the node could supply a type that is not generated yet.</summary>
    public bool MayImportGeneratedType(SyntaxNode? site) =>
        SourceOutline
            .UsingsIn(compilation)
            .Where(directive => directive.SyntaxTree == site?.SyntaxTree || IsGlobal(directive))
            .Select(Imported)
            .Any(imported => imported is null || imported.Locations.Any(location => location.IsInSource));

    private static string[]? AsWarningId(object? argument) => argument is string id && SyntaxFacts.IsValidIdentifier(id) ? [id] : null;

    private static bool IsGlobal(UsingDirectiveSyntax directive) => !directive.GlobalKeyword.IsKind(SyntaxKind.None);

    private static bool IsImportAround(UsingDirectiveSyntax directive, SyntaxNode site) =>
        directive is { Alias: null, Parent: { } scope } && !IsGlobal(directive) && scope.Contains(site);

    // A whole library may be experimental, but not to its own code.
    private IEnumerable<AttributeData> AttributesOfLibrary(ISymbol symbol) =>
        Symbols.Same(symbol.ContainingAssembly, compilation.Assembly)
            ? []
            : symbol.ContainingAssembly.GetAttributes().Concat(symbol.ContainingModule.GetAttributes());

    private INamespaceSymbol? Imported(UsingDirectiveSyntax directive) =>
        compilation.GetSemanticModel(directive.SyntaxTree).GetSymbolInfo(directive.NamespaceOrType).Symbol as INamespaceSymbol;
}
