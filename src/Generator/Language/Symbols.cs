namespace ResultGen.Generator.Language;

/// <summary>Questions about symbols. Types are matched by full name, so that no framework has to be referenced.</summary>
internal static class Symbols
{
    /// <summary>Whether a type or namespace has this full name, whatever its type arguments. It allocates nothing.</summary>
    public static bool Is(this ISymbol? symbol, string fullName)
    {
        // The name is matched from its end, one containing symbol at a time.
        var end = fullName.Length;
        for (; symbol is not null; symbol = symbol.ContainingSymbol)
        {
            var name = symbol.Name;
            var start = end - name.Length;
            if (start < 0 || name.Length == 0)
            {
                return false;
            }

            if (string.CompareOrdinal(fullName, start, name, 0, name.Length) != 0)
            {
                return false;
            }

            if (start == 0)
            {
                return symbol.ContainingSymbol is INamespaceSymbol { IsGlobalNamespace: true };
            }

            if (fullName[start - 1] != '.')
            {
                return false;
            }

            end = start - 1;
        }

        return false;
    }

    public static bool IsOrInherits(this ITypeSymbol? type, string fullName)
    {
        for (; type is not null; type = type.BaseType)
        {
            if (type.Is(fullName))
            {
                return true;
            }
        }

        return false;
    }

    public static bool IsOrImplements(this ITypeSymbol? type, string fullName)
    {
        if (type is null)
        {
            return false;
        }

        foreach (var implemented in type.AllInterfaces)
        {
            if (implemented.Is(fullName))
            {
                return true;
            }
        }

        return type.Is(fullName);
    }

    public static bool Same(ISymbol? left, ISymbol? right) => SymbolEqualityComparer.Default.Equals(left, right);

    public static bool HasAttribute(this ISymbol symbol, string fullName) =>
        symbol.GetAttributes().Any(attribute => attribute.AttributeClass.IsOrInherits(fullName));

    /// <summary>Whether code in any other assembly can see the symbol.</summary>
    public static bool IsExposed(this ISymbol symbol)
    {
        if (symbol.DeclaredAccessibility is not (Accessibility.Public or Accessibility.Protected or Accessibility.ProtectedOrInternal))
        {
            return false;
        }

        return symbol.ContainingType is null || symbol.ContainingType.IsExposed();
    }

    /// <summary>The interface methods that a method implements.</summary>
    public static IEnumerable<IMethodSymbol> ImplementedMethods(this IMethodSymbol method)
    {
        if (method.MethodKind != MethodKind.Ordinary)
        {
            return method.ExplicitInterfaceImplementations;
        }

        var owner = method.ContainingType;
        var namesakes = owner.AllInterfaces.SelectMany(face => face.GetMembers(method.Name)).OfType<IMethodSymbol>();
        return namesakes.Where(member => Same(owner.FindImplementationForInterfaceMember(member), method));
    }

    /// <summary>The method, then those that it overrides, nearest first.</summary>
    public static IEnumerable<IMethodSymbol> AndOverridden(this IMethodSymbol? method)
    {
        for (; method is not null; method = method.OverriddenMethod)
        {
            yield return method;
        }
    }

    /// <summary>The namespace's name with a closing dot, or nothing for the global one.</summary>
    public static string Prefix(this INamespaceSymbol? @namespace) =>
        @namespace is { IsGlobalNamespace: false } ? @namespace.ToDisplayString() + "." : "";
}
