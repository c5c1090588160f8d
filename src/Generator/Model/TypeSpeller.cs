using Microsoft.CodeAnalysis.CSharp;
using Microsoft.CodeAnalysis.CSharp.Syntax;
using ResultGen.Generator.Contracts;
using ResultGen.Generator.Parsing;

namespace ResultGen.Generator.Model;

/// <summary>Spells types for one union's generated file, and gathers the directives that those spellings need.</summary>
internal sealed class TypeSpeller(Compilation compilation, UnionTarget union, bool isExposed)
{
    private readonly ImmutableArray<string> typeParameters = union.TypeParameterNames();
    private readonly SortedSet<string> externAliases = new(StringComparer.Ordinal);
    private readonly SortedSet<string> usings = new(StringComparer.Ordinal);
    private readonly SortedSet<string> warnings = new(StringComparer.Ordinal);
    private readonly SortedDictionary<string, string> typeAliases = new(StringComparer.Ordinal);
    private SyntaxNode? site;
    private bool inUnresolved;

    public Preamble Preamble =>
        new(new(externAliases), new(usings), new(typeAliases.Select(alias => $"using {alias.Value} = {alias.Key};")), new(warnings));

    public TypeModel Model(ITypeSymbol type, AttributeData origin)
    {
        site = type.IsUnresolved() ? origin.ApplicationSyntaxReference?.GetSyntax() : null;
        var name = Spell(type);
        var argument = type switch
        {
            ITypeParameterSymbol => SymbolDisplay.FormatLiteral(name.TrimStart('@'), quote: true),
            INamedTypeSymbol named when named.TypeArguments.Any(part => part is ITypeParameterSymbol) =>
                $"typeof({Qualified(named)}<{new string(',', named.Arity - 1)}>)",
            _ => $"typeof({name})",
        };
        return new(name, argument, isExposed && !type.IsPublicType());
    }

    public string Spell(UnionTarget other, ImmutableArray<ITypeSymbol> arguments) =>
        other.IsMissing
            ? $"global::{Prefix(other.Namespace)}{Identifiers.Escape(other.Named.Name)}{Arguments(arguments)}"
            : Spell(other.Named);

    public string Spell(ITypeSymbol type) =>
        type switch
        {
            ITypeParameterSymbol parameter => Identifiers.Escape(
                union.IsMissing ? typeParameters.ElementAtOrDefault(parameter.Ordinal) ?? parameter.Name : parameter.Name
            ),
            IArrayTypeSymbol array => SpellArray(array),
            IErrorTypeSymbol unresolved => SpellUnresolved(unresolved),
            INamedTypeSymbol { OriginalDefinition.SpecialType: SpecialType.System_Nullable_T } nullable => Spell(nullable.TypeArguments[0])
                + "?",
            INamedTypeSymbol { IsTupleType: true, TupleElements.Length: > 1 } tuple => "("
                + string.Join(", ", tuple.TupleElements.Select(SpellElement))
                + ")",
            INamedTypeSymbol { SpecialType: SpecialType.None } named => Qualified(named) + Arguments(named.TypeArguments),
            INamedTypeSymbol { Arity: > 0 } named => Qualified(named) + Arguments(named.TypeArguments),
            _ => type.ToDisplayString(SymbolDisplayFormat.FullyQualifiedFormat),
        };

    private static string Prefix(INamespaceSymbol? @namespace) =>
        @namespace is { IsGlobalNamespace: false } ? @namespace.ToDisplayString() + "." : "";

    private string SpellAnnotated(ITypeSymbol type) =>
        Spell(type) + (type.NullableAnnotation == NullableAnnotation.Annotated && !type.IsValueType ? "?" : "");

    private string SpellElement(IFieldSymbol element) =>
        SpellAnnotated(element.Type) + (element.IsExplicitlyNamedTupleElement ? " " + Identifiers.Escape(element.Name) : "");

    private string Arguments(ImmutableArray<ITypeSymbol> arguments) =>
        arguments.IsEmpty ? "" : $"<{string.Join(", ", arguments.Select(SpellAnnotated))}>";

    // C# writes the ranks of a jagged array from the outside in.
    private string SpellArray(IArrayTypeSymbol array)
    {
        var ranks = $"[{new string(',', array.Rank - 1)}]";
        for (; array.ElementType is IArrayTypeSymbol { NullableAnnotation: not NullableAnnotation.Annotated } inner; array = inner)
        {
            ranks += $"[{new string(',', inner.Rank - 1)}]";
        }

        return SpellAnnotated(array.ElementType) + ranks;
    }

    private string Qualified(INamedTypeSymbol type)
    {
        if (type.TypeKind == TypeKind.Error)
        {
            ImportUsings();
            return (type.ContainingType is { } parent ? Qualified(parent) + "." : Prefix(type.ContainingNamespace))
                + Identifiers.Escape(type.Name);
        }

        NoteWarnings(type);
        var prefix = type.ContainingType is { } outer
            ? Spell(outer) + "."
            : $"{RootOf(type.ContainingAssembly)}::{Prefix(type.ContainingNamespace)}";
        return prefix + Identifiers.Escape(type.Name);
    }

    private string RootOf(IAssemblySymbol assembly)
    {
        var aliases = compilation.GetMetadataReference(assembly)?.Properties.Aliases ?? ImmutableArray<string>.Empty;
        if (aliases.IsEmpty || aliases.Contains("global"))
        {
            return "global";
        }

        externAliases.Add(Identifiers.Escape(aliases[0]));
        return Identifiers.Escape(aliases[0]);
    }

    // The user has answered for these where the attribute names the type.
    private void NoteWarnings(INamedTypeSymbol type)
    {
        foreach (var attribute in type.GetAttributes())
        {
            if (attribute.AttributeClass.Is("System.ObsoleteAttribute"))
            {
                warnings.UnionWith(
                    attribute.Named("DiagnosticId") is string id && SyntaxFacts.IsValidIdentifier(id) ? [id] : ["CS0612", "CS0618"]
                );
            }
            else if (
                attribute.AttributeClass.Is("System.Diagnostics.CodeAnalysis.ExperimentalAttribute")
                && attribute.Argument(0) is string id
                && SyntaxFacts.IsValidIdentifier(id)
            )
            {
                warnings.Add(id);
            }
        }
    }

    /// <summary>
    /// Another generator may yet supply the type, so it is written as the user wrote it, under the user's using
    /// directives. It goes through an alias, so that a misspelt name is one error here and not one per mention.
    /// </summary>
    private string SpellUnresolved(IErrorTypeSymbol type)
    {
        // One alias cannot mention another.
        var isArgument = inUnresolved;
        inUnresolved = true;
        var written = Qualified(type) + Arguments(type.TypeArguments);
        inUnresolved = isArgument;
        if (
            isArgument
            || type.Parts().Any(part => part is ITypeParameterSymbol)
            || (union.Namespace.IsGlobalNamespace && ImportsOwnNamespace())
        )
        {
            return written;
        }

        if (!typeAliases.TryGetValue(written, out var alias))
        {
            alias = typeAliases[written] = Identifiers.Free(Identifiers.Pascal("Declared " + type.Name), typeAliases.ContainsValue);
        }

        return alias;
    }

    // An alias outside a namespace cannot see using directives, which matters only if one could supply the type.
    private bool ImportsOwnNamespace() =>
        compilation
            .SyntaxTrees.SelectMany(tree => SourceOutline.Of(tree).Usings)
            .Where(directive => directive.SyntaxTree == site?.SyntaxTree || !directive.GlobalKeyword.IsKind(SyntaxKind.None))
            .Any(directive =>
                Imported(directive) is not INamespaceSymbol imported || imported.Locations.Any(location => location.IsInSource)
            );

    private ISymbol? Imported(UsingDirectiveSyntax directive) =>
        compilation.GetSemanticModel(directive.SyntaxTree).GetSymbolInfo(directive.NamespaceOrType).Symbol;

    private void ImportUsings()
    {
        if (site is null || !compilation.ContainsSyntaxTree(site.SyntaxTree))
        {
            return;
        }

        foreach (var directive in SourceOutline.Of(site.SyntaxTree).Usings)
        {
            if (directive is { Alias: null, Parent: { } scope } && directive.GlobalKeyword.IsKind(SyntaxKind.None) && scope.Contains(site))
            {
                var target = Imported(directive) is INamespaceSymbol imported
                    ? "global::" + imported.ToDisplayString()
                    : directive.NamespaceOrType.ToString();
                usings.Add($"using {(directive.StaticKeyword.IsKind(SyntaxKind.None) ? "" : "static ")}{target};");
            }
        }

        // A file may repeat a global using directive.
        warnings.UnionWith(["CS0105", "CS8933"]);
    }
}
