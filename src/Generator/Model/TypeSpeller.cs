using ResultGen.Generator.Declarations;
using ResultGen.Generator.Language;

namespace ResultGen.Generator.Model;

/// <summary>Spells types for one union's generated file, and tells the preamble what those spellings need.</summary>
internal sealed class TypeSpeller(PreambleBuilder preamble, UnionTarget union, bool isExposed)
{
    private readonly ImmutableArray<string> typeParameters = union.TypeParameterNames();

    /// <summary>Where the user wrote the type that is being spelled, if a part of it is not resolved.</summary>
    private SyntaxNode? site;
    private bool isInsideUnresolved;
    private bool erasesDynamic;

    public TypeModel Describe(ITypeSymbol type, AttributeData origin) => new(SpellDeclared(type, origin), IsHidden(type));

    /// <summary>The type with <c>object</c> for <c>dynamic</c>, which the interfaces of a class cannot mention.</summary>
    public string SpellWithoutDynamic(ITypeSymbol type, AttributeData origin)
    {
        erasesDynamic = true;
        var name = SpellDeclared(type, origin);
        erasesDynamic = false;
        return name;
    }

    /// <summary>Prepares for generated code that calls a member.</summary>
    public void Use(ISymbol member) => preamble.DisableWarningsAbout(member);

    /// <summary>Whether the type is less visible than the union.</summary>
    public bool IsHidden(ITypeSymbol type) => isExposed && !type.IsPublicType();

    /// <summary>The type as an attribute names it, which cannot mention a type parameter.</summary>
    public string SpellAttributeArgument(ITypeSymbol type, AttributeData origin)
    {
        var name = SpellDeclared(type, origin);
        return type switch
        {
            ITypeParameterSymbol => CSharpText.Literal(name.TrimStart('@')),
            INamedTypeSymbol named when named.HasOpenArgument() => $"typeof({Qualified(named)}{CSharpText.OpenBrackets(named.Arity)})",
            _ => $"typeof({name})",
        };
    }

    public string Spell(IncludedUnion included)
    {
        var other = included.Union;
        if (!other.IsMissing)
        {
            return Spell(other.Named);
        }

        return $"global::{other.Namespace.Prefix()}{Identifiers.Escape(other.Named.Name)}{Arguments(included.TypeArguments)}";
    }

    public string Spell(ITypeSymbol type) =>
        type switch
        {
            ITypeParameterSymbol parameter => SpellParameter(parameter),
            IDynamicTypeSymbol when erasesDynamic => "object",
            IArrayTypeSymbol array => SpellArray(array),
            IErrorTypeSymbol unresolved => SpellUnresolved(unresolved),
            INamedTypeSymbol when type.IsNullableStruct() => Spell(type.WithoutNullable()) + "?",
            INamedTypeSymbol { IsTupleType: true, TupleElements.Length: > 1 } tuple => SpellTuple(tuple),
            INamedTypeSymbol { SpecialType: SpecialType.None } named => SpellNamed(named),
            INamedTypeSymbol { Arity: > 0 } generic => SpellNamed(generic),
            _ => type.ToDisplayString(SymbolDisplayFormat.FullyQualifiedFormat),
        };

    private static string Rank(IArrayTypeSymbol array) => $"[{new string(',', array.Rank - 1)}]";

    private string SpellDeclared(ITypeSymbol type, AttributeData origin)
    {
        site = type.IsUnresolved() ? origin.ApplicationSyntaxReference?.GetSyntax() : null;
        return Spell(type);
    }

    private string SpellParameter(ITypeParameterSymbol parameter)
    {
        var chosen = union.IsMissing ? typeParameters.ElementAtOrDefault(parameter.Ordinal) : null;
        return Identifiers.Escape(chosen ?? parameter.Name);
    }

    private string SpellNamed(INamedTypeSymbol type) => Qualified(type) + Arguments(type.TypeArguments);

    private string SpellAnnotated(ITypeSymbol type) =>
        type is { NullableAnnotation: NullableAnnotation.Annotated, IsValueType: false } ? Spell(type) + "?" : Spell(type);

    private string SpellTuple(INamedTypeSymbol tuple) => $"({CSharpText.List(tuple.TupleElements.Select(SpellElement))})";

    private string SpellElement(IFieldSymbol element)
    {
        var type = SpellAnnotated(element.Type);
        return element.IsExplicitlyNamedTupleElement ? $"{type} {Identifiers.Escape(element.Name)}" : type;
    }

    private string Arguments(ImmutableArray<ITypeSymbol> arguments) => CSharpText.AngleBrackets(arguments.Select(SpellAnnotated));

    // C# writes the ranks of a jagged array from the outside in.
    private string SpellArray(IArrayTypeSymbol array)
    {
        var ranks = Rank(array);
        while (array.ElementType is IArrayTypeSymbol { NullableAnnotation: not NullableAnnotation.Annotated } inner)
        {
            ranks += Rank(inner);
            array = inner;
        }

        return SpellAnnotated(array.ElementType) + ranks;
    }

    private string Qualified(INamedTypeSymbol type)
    {
        var name = Identifiers.Escape(type.Name);
        var outer = type.ContainingType;
        if (type.TypeKind == TypeKind.Error)
        {
            preamble.ImportUsingsAround(site);
            return outer is null ? type.ContainingNamespace.Prefix() + name : $"{Qualified(outer)}.{name}";
        }

        preamble.DisableWarningsAbout(type);
        if (outer is not null)
        {
            return $"{Spell(outer)}.{name}";
        }

        return $"{preamble.RootOf(type.ContainingAssembly)}::{type.ContainingNamespace.Prefix()}{name}";
    }

    /// <summary>
    /// Another generator may yet supply the type, so it is written as the user wrote it, under the user's using
    /// directives. It goes through an alias, so that a misspelt name is one error here and not one per mention.
    /// </summary>
    private string SpellUnresolved(IErrorTypeSymbol type)
    {
        var isArgument = isInsideUnresolved;
        isInsideUnresolved = true;
        var written = SpellNamed(type);
        isInsideUnresolved = isArgument;

        // An alias can mention neither another alias nor a type parameter.
        if (isArgument || type.MentionsTypeParameter())
        {
            return written;
        }

        // Outside a namespace it cannot see using directives either, which matters only if one could supply the type.
        if (union.Namespace.IsGlobalNamespace && preamble.MayImportGeneratedType(site))
        {
            return written;
        }

        return preamble.AliasFor(written, type.Name);
    }
}
