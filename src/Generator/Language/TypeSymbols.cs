namespace ResultGen.Generator.Language;

/// <summary>Takes types apart, compares them and puts them together.</summary>
internal static class TypeSymbols
{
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

    public static bool MentionsTypeParameter(this ITypeSymbol type) => type.Parts().Any(part => part is ITypeParameterSymbol);

    /// <summary>Whether one of the type's own arguments is a type parameter, as in <c>Envelope&lt;T&gt;</c>.</summary>
    public static bool HasOpenArgument(this INamedTypeSymbol type) => type.TypeArguments.Any(argument => argument is ITypeParameterSymbol);

    /// <summary>Whether a public member may mention the type. One that is not resolved yet is taken on trust.</summary>
    public static bool IsPublicType(this ITypeSymbol type) =>
        type.Parts().OfType<INamedTypeSymbol>().All(part => part.TypeKind == TypeKind.Error || part.IsExposed());

    /// <summary>Whether it is <c>Task</c> or <c>ValueTask</c>, with or without a result.</summary>
    public static bool IsTask(this ISymbol? type) => type.Is("System.Threading.Tasks.Task") || type.Is(KnownTypes.ValueTask);

    public static bool IsTaskWithResult(this ITypeSymbol type) => type is INamedTypeSymbol { Arity: 1 } && type.IsTask();

    /// <summary>The type inside <c>Task&lt;&gt;</c> or <c>ValueTask&lt;&gt;</c>, or the type itself.</summary>
    public static ITypeSymbol Awaited(this ITypeSymbol type) => type.IsTaskWithResult() ? ((INamedTypeSymbol)type).TypeArguments[0] : type;

    public static bool IsNullableStruct(this ITypeSymbol type) => type.OriginalDefinition.SpecialType == SpecialType.System_Nullable_T;

    /// <summary>The <c>T</c> of a nullable value type, or the type itself.</summary>
    public static ITypeSymbol WithoutNullable(this ITypeSymbol type) =>
        type.IsNullableStruct() ? ((INamedTypeSymbol)type).TypeArguments[0] : type;

    /// <summary>Compares as the runtime does, without tuple names and <c>dynamic</c>; types that are not resolved yet are compared by name.</summary>
    public static bool SameType(ITypeSymbol? left, ITypeSymbol? right)
    {
        if (Symbols.Same(left, right))
        {
            return true;
        }

        return (left, right) switch
        {
            (IDynamicTypeSymbol, { SpecialType: SpecialType.System_Object }) => true,
            ({ SpecialType: SpecialType.System_Object }, IDynamicTypeSymbol) => true,
            (IArrayTypeSymbol a, IArrayTypeSymbol b) => a.Rank == b.Rank && SameType(a.ElementType, b.ElementType),
            (IErrorTypeSymbol a, IErrorTypeSymbol b) => a.ToDisplayString() == b.ToDisplayString(),
            (INamedTypeSymbol a, INamedTypeSymbol b) => SameConstruction(a, b),
            _ => false,
        };
    }

    public static bool SameTypes(ImmutableArray<ITypeSymbol> left, ImmutableArray<ITypeSymbol> right) =>
        left.Zip(right, SameType).All(same => same);

    /// <summary>Puts arguments in place of type parameters, as far as a declared body can mention them.</summary>
    public static ITypeSymbol Substitute(
        this ITypeSymbol type,
        ImmutableArray<ITypeParameterSymbol> parameters,
        ImmutableArray<ITypeSymbol> arguments
    )
    {
        if (type is ITypeParameterSymbol parameter)
        {
            var index = parameters.IndexOf(parameter, 0, SymbolEqualityComparer.Default);
            return arguments.ElementAtOrDefault(index) ?? type;
        }

        if (type is INamedTypeSymbol generic && generic.HasOpenArgument())
        {
            var substituted = generic.TypeArguments.Select(argument => argument.Substitute(parameters, arguments));
            return generic.ConstructedFrom.Construct([.. substituted]);
        }

        return type;
    }

    /// <summary>The name as a message shows it.</summary>
    public static string Display(this ITypeSymbol type) =>
        type.WithNullableAnnotation(NullableAnnotation.None).ToDisplayString(SymbolDisplayFormat.MinimallyQualifiedFormat);

    /// <summary>The shortest name that means the type at a position in the user's code.</summary>
    public static string SpellAt(this ITypeSymbol type, SemanticModel model, int position) =>
        type.WithNullableAnnotation(NullableAnnotation.None).ToMinimalDisplayString(model, position);

    private static bool SameConstruction(INamedTypeSymbol left, INamedTypeSymbol right) =>
        Symbols.Same(left.OriginalDefinition, right.OriginalDefinition)
        && SameType(left.ContainingType, right.ContainingType)
        && SameTypes(left.TypeArguments, right.TypeArguments);
}
