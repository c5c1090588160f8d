using ResultGen.Generator.Language;

namespace ResultGen.Generator.Declarations;

/// <summary>Recognizes ResultGen's attributes, and finds the symbols that carry them.</summary>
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

    /// <summary>Whether the attribute's status is a <c>StatusRange</c>.</summary>
    public static bool HasRange(this AttributeData attribute) =>
        attribute.ConstructorArguments.FirstOrDefault().Type.Is(KnownTypes.StatusRange);

    /// <summary>The method itself if it is annotated, else the annotated method that it overrides or implements.</summary>
    public static IMethodSymbol? AnnotatedDeclaration(this IMethodSymbol method)
    {
        foreach (var candidate in method.AndOverridden())
        {
            if (candidate.IsAnnotated())
            {
                return candidate;
            }

            if (candidate.ImplementedMethods().FirstOrDefault(IsAnnotated) is { } implemented)
            {
                return implemented;
            }
        }

        return null;
    }

    /// <summary>The symbols whose attributes apply to a method, nearest first.</summary>
    public static IEnumerable<ISymbol> Levels(IMethodSymbol method) =>
        method
            .ContainingType.AndContainingTypes()
            .SelectMany(type => type.AndBaseTypes())
            .Where(level => level.SpecialType != SpecialType.System_Object)
            .Distinct<ISymbol>(SymbolEqualityComparer.Default)
            .Prepend(method)
            .Append(method.ContainingAssembly);
}
