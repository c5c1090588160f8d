using ResultGen.Generator.Declarations;
using ResultGen.Generator.Diagnostics;
using ResultGen.Generator.Language;

namespace ResultGen.Generator.Parsing;

/// <summary>Turns a type in an attribute into one that generated code can use, or says why it cannot.</summary>
internal sealed class DeclaredTypes(ParseContext context, AttributeData attribute)
{
    /// <summary>Resolves a <c>typeof</c> or <c>nameof</c> argument; null if it is not usable.</summary>
    public ITypeSymbol? Resolve(object argument)
    {
        if (argument is not ITypeSymbol type)
        {
            return ResolveTypeParameter(argument as string ?? "");
        }

        if (HasNoValues(type))
        {
            const string Fault = "has no values that a result can hold. Use a class, a struct or an interface.";
            context.ReportInvalid(attribute, Catalogue.UnusableType, type.Display(), Fault);
            return null;
        }

        var closed = Close(type);
        return closed is null ? null : IfReachable(closed);
    }

    /// <summary>Closes an open generic type over the type parameters in scope, in order.</summary>
    public ITypeSymbol? Close(ITypeSymbol type)
    {
        if (type is not INamedTypeSymbol { IsUnboundGenericType: true } open)
        {
            return type;
        }

        var scope = context.TypeScope();
        var isOpenInContainer = open.Arity == 0 || open.ContainingType is { IsGenericType: true };
        if (isOpenInContainer || open.Arity > scope.Length)
        {
            const string Fault =
                "is open, and the union has no type parameters to close it. Give its type arguments, or make the union generic.";
            context.ReportConflict(attribute, Catalogue.UnusableType, type.Display(), Fault);
            return null;
        }

        return open.OriginalDefinition.Construct([.. scope.Take(open.Arity)]);
    }

    /// <summary>Whether the union's generated file can name the type. It reports the type if not.</summary>
    public bool CheckReachable(ITypeSymbol type)
    {
        if (context.Union is not { } union || context.IsReadingBack)
        {
            return true;
        }

        var hidden = type.Parts().OfType<INamedTypeSymbol>().FirstOrDefault(part => IsHiddenFrom(union, part));
        if (hidden is null)
        {
            return CheckNotObsolete(type, union);
        }

        var fix = hidden.IsFileLocal ? "Replace 'file' with 'internal'." : "Make it internal or public.";
        var fault = $"cannot be seen from the generated union {union.Named.Name}. {fix}";
        context.ReportConflict(attribute, Catalogue.UnusableType, hidden.Display(), fault);
        return false;
    }

    private static bool HasNoValues(ITypeSymbol type) =>
        type.SpecialType == SpecialType.System_Void
        || type.IsStatic
        || type.IsRefLikeType
        || type.Parts().Any(part => part.TypeKind is TypeKind.Pointer or TypeKind.FunctionPointer);

    private bool CheckNotObsolete(ITypeSymbol type, UnionTarget union)
    {
        if (type.Parts().FirstOrDefault(Obsolescence.IsObsoleteAsError) is not { } obsolete || union.MayUseObsolete)
        {
            return true;
        }

        var fault = $"is obsolete as an error, so the generated union {union.Named.Name} cannot name it. Use another type.";
        context.ReportConflict(attribute, Catalogue.UnusableType, obsolete.Display(), fault);
        return false;
    }

    private ITypeSymbol? IfReachable(ITypeSymbol type) => CheckReachable(type) ? type : null;

    private bool IsHiddenFrom(UnionTarget union, INamedTypeSymbol type)
    {
        if (type.TypeKind == TypeKind.Error)
        {
            return false;
        }

        var isPrivate = !union.IsMissing && union.Definition.DeclaredAccessibility == Accessibility.Private;
        ISymbol viewer = isPrivate ? union.Definition : context.Compilation.Assembly;
        return type.IsFileLocal || !context.Compilation.IsSymbolAccessibleWithin(type.OriginalDefinition, viewer);
    }

    private ITypeSymbol? ResolveTypeParameter(string name)
    {
        var scope = context.TypeScope();
        var index = PositionInScope(name, scope);
        if (index >= 0)
        {
            return scope[index];
        }

        if (ArgumentOfBaseClass(name) is { } given)
        {
            return IfReachable(given);
        }

        var fault = $"is not a type parameter of the union. For an ordinary type, write typeof({name}).";
        context.ReportConflict(attribute, Catalogue.UnusableType, name, fault);
        return null;
    }

    private int PositionInScope(string name, ImmutableArray<ITypeSymbol> scope)
    {
        // A method may call the union's type parameter by the name of the argument that it passes for it.
        var arguments = context.Union?.TypeArguments ?? scope;
        var asArgument = arguments.ToList().FindIndex(argument => argument is ITypeParameterSymbol && argument.Name == name);
        if (asArgument >= 0)
        {
            return asArgument;
        }

        var names = context.Union?.TypeParameterNames() ?? scope.Select(parameter => parameter.Name).ToImmutableArray();
        return names.IndexOf(name);
    }

    /// <summary>What a controller passes for the type parameter of the base class that lends it the attribute.</summary>
    private ITypeSymbol? ArgumentOfBaseClass(string name) =>
        context
            .Subject.ContainingType.AndContainingTypes()
            .SelectMany(type => type.AndBaseTypes())
            .OfType<INamedTypeSymbol>()
            .Where(lender => lender.GetAttributes().Contains(attribute))
            .SelectMany(lender => lender.TypeArguments.Where((_, position) => lender.TypeParameters[position].Name == name))
            .FirstOrDefault(argument => !argument.MentionsTypeParameter());
}
