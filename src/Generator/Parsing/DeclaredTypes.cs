using ResultGen.Generator.Contracts;
using ResultGen.Generator.Diagnostics;

namespace ResultGen.Generator.Parsing;

/// <summary>Turns the type in an attribute into one that generated code can use, or says why it cannot.</summary>
internal static class DeclaredTypes
{
    /// <summary>Resolves a <c>typeof</c> or <c>nameof</c> argument; null if it is not usable.</summary>
    public static ITypeSymbol? Resolve(Reading reading, AttributeData attribute, object argument)
    {
        if (argument is not ITypeSymbol type)
        {
            return TypeParameter(reading, attribute, argument as string ?? "");
        }

        if (
            type.SpecialType == SpecialType.System_Void
            || type.IsStatic
            || type.IsRefLikeType
            || type.Parts().Any(part => part.TypeKind is TypeKind.Pointer or TypeKind.FunctionPointer)
        )
        {
            reading.Fault(
                attribute,
                Catalogue.UnusableType,
                type.Display(),
                "has no values that a result can hold. Use a class, a struct or an interface."
            );
            return null;
        }

        return Close(reading, attribute, type) is { } closed && IsReachable(reading, attribute, closed) ? closed : null;
    }

    /// <summary>Closes an open generic type over the type parameters in scope, in order.</summary>
    public static ITypeSymbol? Close(Reading reading, AttributeData attribute, ITypeSymbol type)
    {
        if (type is not INamedTypeSymbol { IsUnboundGenericType: true } open)
        {
            return type;
        }

        var scope = reading.TypeScope;
        if (open.Arity > scope.Length || open.Arity == 0 || open.ContainingType is { IsGenericType: true })
        {
            reading.Misfit(
                attribute,
                Catalogue.UnusableType,
                type.Display(),
                "is open, and the union has no type parameters to close it. Give its type arguments, or make the union generic."
            );
            return null;
        }

        return open.OriginalDefinition.Construct([.. scope.Take(open.Arity)]);
    }

    /// <summary>Whether the union's generated file can name the type.</summary>
    public static bool IsReachable(Reading reading, AttributeData attribute, ITypeSymbol type)
    {
        if (reading.Union is not { } union || reading.IsReadingBack)
        {
            return true;
        }

        ISymbol viewer =
            !union.IsMissing && union.Definition.DeclaredAccessibility == Accessibility.Private
                ? union.Definition
                : reading.Compilation.Assembly;
        var hidden = type.Parts()
            .OfType<INamedTypeSymbol>()
            .FirstOrDefault(part =>
                part.TypeKind != TypeKind.Error
                && (part.IsFileLocal || !reading.Compilation.IsSymbolAccessibleWithin(part.OriginalDefinition, viewer))
            );
        if (hidden is not null)
        {
            var fix = hidden.IsFileLocal ? "Replace 'file' with 'internal'." : "Make it internal or public.";
            reading.Misfit(
                attribute,
                Catalogue.UnusableType,
                hidden.Display(),
                $"cannot be seen from the generated union {union.Named.Name}. {fix}"
            );
        }

        return hidden is null;
    }

    private static ITypeSymbol? TypeParameter(Reading reading, AttributeData attribute, string name)
    {
        // A method may call the union's type parameter by the name of the argument that it passes for it.
        var scope = reading.TypeScope;
        var arguments = reading.Union?.TypeArguments ?? scope;
        var index = arguments.Select(argument => argument is ITypeParameterSymbol ? argument.Name : null).ToList().IndexOf(name);
        if (index < 0)
        {
            index = (reading.Union?.TypeParameterNames() ?? scope.Select(parameter => parameter.Name).ToImmutableArray()).IndexOf(name);
        }

        if (index < 0 && ArgumentOfBaseClass(reading, attribute, name) is { } given)
        {
            return IsReachable(reading, attribute, given) ? given : null;
        }

        if (index < 0)
        {
            reading.Misfit(
                attribute,
                Catalogue.UnusableType,
                name,
                $"is not a type parameter of the union. For an ordinary type, write typeof({name})."
            );
        }

        return index < 0 ? null : scope[index];
    }

    /// <summary>What a controller passes for the type parameter of the base class that lends it the attribute.</summary>
    private static ITypeSymbol? ArgumentOfBaseClass(Reading reading, AttributeData attribute, string name) =>
        reading
            .Subject.ContainingType.AndContainingTypes()
            .SelectMany(type => type.AndBaseTypes())
            .OfType<INamedTypeSymbol>()
            .Where(lender => lender.GetAttributes().Contains(attribute))
            .SelectMany(lender => lender.TypeArguments.Where((_, position) => lender.TypeParameters[position].Name == name))
            .FirstOrDefault(argument => !argument.Parts().Any(part => part is ITypeParameterSymbol));
}
