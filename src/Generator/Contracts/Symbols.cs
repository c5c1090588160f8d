namespace ResultGen.Generator.Contracts;

/// <summary>Questions about symbols. Types are matched by full name, so that no framework has to be referenced.</summary>
internal static class Symbols
{
    /// <summary>Whether a type or namespace has this full name, whatever its type arguments. It allocates nothing.</summary>
    public static bool Is(this ISymbol? symbol, string fullName)
    {
        for (var end = fullName.Length; symbol is not null; symbol = symbol.ContainingSymbol)
        {
            var start = end - symbol.Name.Length;
            if (start < 0 || start == end || string.CompareOrdinal(fullName, start, symbol.Name, 0, symbol.Name.Length) != 0)
            {
                return false;
            }

            if (start == 0 || fullName[start - 1] != '.')
            {
                return start == 0 && symbol.ContainingSymbol is INamespaceSymbol { IsGlobalNamespace: true };
            }

            end = start - 1;
        }

        return false;
    }

    public static bool IsOrInherits(this ITypeSymbol? type, string fullName) =>
        type.AndBaseTypes().Any(candidate => candidate.Is(fullName));

    public static bool IsOrImplements(this ITypeSymbol? type, string fullName) =>
        type is not null && (type.Is(fullName) || type.AllInterfaces.Any(candidate => candidate.Is(fullName)));

    public static bool HasAttribute(this ISymbol symbol, string fullName) =>
        symbol.GetAttributes().Any(attribute => attribute.AttributeClass.IsOrInherits(fullName));

    public static IEnumerable<ITypeSymbol> AndBaseTypes(this ITypeSymbol? type)
    {
        for (; type is not null; type = type.BaseType)
        {
            yield return type;
        }
    }

    /// <summary>The type, then the types around it from the inside out.</summary>
    public static IEnumerable<INamedTypeSymbol> AndContainingTypes(this INamedTypeSymbol? type)
    {
        for (; type is not null; type = type.ContainingType)
        {
            yield return type;
        }
    }

    /// <summary>The type and every type that its name mentions: elements, type arguments and containing types.</summary>
    public static IEnumerable<ITypeSymbol> Parts(this ITypeSymbol type)
    {
        var inner = type switch
        {
            IArrayTypeSymbol array => [array.ElementType],
            INamedTypeSymbol { ContainingType: { } outer } named => named.TypeArguments.Add(outer),
            INamedTypeSymbol { IsUnboundGenericType: false } named => named.TypeArguments,
            _ => Enumerable.Empty<ITypeSymbol>(),
        };
        return inner.SelectMany(Parts).Prepend(type);
    }

    public static bool IsUnresolved(this ITypeSymbol type) => type.Parts().Any(part => part.TypeKind == TypeKind.Error);

    /// <summary>Whether code in any other assembly can see the symbol.</summary>
    public static bool IsExposed(this ISymbol symbol) =>
        symbol.DeclaredAccessibility is Accessibility.Public or Accessibility.Protected or Accessibility.ProtectedOrInternal
        && symbol.ContainingType?.IsExposed() != false;

    /// <summary>Whether a public member may mention the type. One that is not resolved yet is taken on trust.</summary>
    public static bool IsPublicType(this ITypeSymbol type) =>
        type.Parts().All(part => part is not INamedTypeSymbol { TypeKind: not TypeKind.Error } || part.IsExposed());

    /// <summary>The type inside <c>Task&lt;&gt;</c> or <c>ValueTask&lt;&gt;</c>, or the type itself.</summary>
    public static ITypeSymbol Awaited(this ITypeSymbol type) =>
        type is INamedTypeSymbol { Arity: 1 } task
        && (task.Is("System.Threading.Tasks.Task") || task.Is("System.Threading.Tasks.ValueTask"))
            ? task.TypeArguments[0]
            : type;

    /// <summary>The <c>T</c> of a nullable value type, or the type itself.</summary>
    public static ITypeSymbol WithoutNullable(this ITypeSymbol type) =>
        type is INamedTypeSymbol { OriginalDefinition.SpecialType: SpecialType.System_Nullable_T } nullable
            ? nullable.TypeArguments[0]
            : type;

    /// <summary>Compares as the runtime does, without tuple names; types that are not resolved yet are compared by name.</summary>
    public static bool SameType(ITypeSymbol? left, ITypeSymbol? right) =>
        (left, right) switch
        {
            _ when SymbolEqualityComparer.Default.Equals(left, right) => true,
            (IArrayTypeSymbol a, IArrayTypeSymbol b) => a.Rank == b.Rank && SameType(a.ElementType, b.ElementType),
            (IErrorTypeSymbol a, IErrorTypeSymbol b) => a.ToDisplayString() == b.ToDisplayString(),
            (INamedTypeSymbol a, INamedTypeSymbol b) => SymbolEqualityComparer.Default.Equals(a.OriginalDefinition, b.OriginalDefinition)
                && SameType(a.ContainingType, b.ContainingType)
                && a.TypeArguments.Zip(b.TypeArguments, SameType).All(same => same),
            _ => false,
        };

    /// <summary>Puts arguments in place of type parameters, as far as a declared body can mention them.</summary>
    public static ITypeSymbol Substitute(
        this ITypeSymbol type,
        ImmutableArray<ITypeParameterSymbol> parameters,
        ImmutableArray<ITypeSymbol> arguments
    ) =>
        type switch
        {
            ITypeParameterSymbol parameter
                when parameters.IndexOf(parameter, 0, SymbolEqualityComparer.Default) is >= 0 and var index && index < arguments.Length =>
                arguments[index],
            INamedTypeSymbol { Arity: > 0 } generic when generic.TypeArguments.Any(argument => argument is ITypeParameterSymbol) =>
                generic.ConstructedFrom.Construct([
                    .. generic.TypeArguments.Select(argument => argument.Substitute(parameters, arguments)),
                ]),
            _ => type,
        };

    /// <summary>The name as a message shows it.</summary>
    public static string Display(this ITypeSymbol type) =>
        type.WithNullableAnnotation(NullableAnnotation.None).ToDisplayString(SymbolDisplayFormat.MinimallyQualifiedFormat);
}
