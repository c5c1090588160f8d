using ResultGen.Generator.Contracts;

namespace ResultGen.Generator.Parsing;

/// <summary>Recognizes ResultGen's attributes and reads their arguments.</summary>
internal static class Annotations
{
    public const string Returns = "ResultGen.ReturnsAttribute";
    private const string ReturnsHeader = "ResultGen.ReturnsHeaderAttribute";
    private const string ReturnsCasesOf = "ResultGen.ReturnsCasesOfAttribute";

    public static bool IsCase(this AttributeData attribute) => attribute.AttributeClass.Is(Returns);

    public static bool IsHeader(this AttributeData attribute) => attribute.AttributeClass.Is(ReturnsHeader);

    public static bool IsCasesOf(this AttributeData attribute) => attribute.AttributeClass.Is(ReturnsCasesOf);

    public static bool IsAnnotation(this AttributeData attribute) => attribute.IsCase() || attribute.IsHeader() || attribute.IsCasesOf();

    public static bool IsAnnotated(this ISymbol symbol) => symbol.GetAttributes().Any(IsAnnotation);

    /// <summary>The method itself if it is annotated, else the annotated method that it overrides or implements.</summary>
    public static IMethodSymbol? AnnotatedDeclaration(this IMethodSymbol method)
    {
        for (var candidate = method; candidate is not null; candidate = candidate.OverriddenMethod)
        {
            if ((candidate.IsAnnotated() ? candidate : ImplementedBy(candidate).FirstOrDefault(IsAnnotated)) is { } annotated)
            {
                return annotated;
            }
        }

        return null;
    }

    /// <summary>The symbols whose attributes apply to a method, nearest first.</summary>
    public static IEnumerable<ISymbol> Levels(IMethodSymbol method) =>
        method
            .ContainingType.AndContainingTypes()
            .SelectMany(type => type.AndBaseTypes().Where(level => level.SpecialType != SpecialType.System_Object))
            .Distinct<ISymbol>(SymbolEqualityComparer.Default)
            .Prepend(method)
            .Append(method.ContainingAssembly);

    public static object? Argument(this AttributeData attribute, int position) =>
        position < attribute.ConstructorArguments.Length
        && attribute.ConstructorArguments[position] is { Kind: not TypedConstantKind.Array } argument
            ? argument.Value
            : null;

    public static object? Named(this AttributeData attribute, string name) =>
        Find(attribute, name) is { Kind: not TypedConstantKind.Array } argument ? argument.Value : null;

    public static IEnumerable<object?> NamedArray(this AttributeData attribute, string name) =>
        Find(attribute, name) is { Kind: TypedConstantKind.Array, IsNull: false } argument
            ? argument.Values.Select(item => item.Kind == TypedConstantKind.Array ? null : item.Value)
            : [];

    public static Location? Location(this AttributeData attribute) => attribute.ApplicationSyntaxReference?.GetSyntax().GetLocation();

    /// <summary>The interface methods that a method implements.</summary>
    public static IEnumerable<IMethodSymbol> ImplementedBy(IMethodSymbol method) =>
        method.MethodKind != MethodKind.Ordinary
            ? method.ExplicitInterfaceImplementations
            : method
                .ContainingType.AllInterfaces.SelectMany(face => face.GetMembers(method.Name))
                .OfType<IMethodSymbol>()
                .Where(member =>
                    SymbolEqualityComparer.Default.Equals(method.ContainingType.FindImplementationForInterfaceMember(member), method)
                );

    private static TypedConstant Find(AttributeData attribute, string name) =>
        attribute.NamedArguments.FirstOrDefault(pair => pair.Key == name).Value;
}
