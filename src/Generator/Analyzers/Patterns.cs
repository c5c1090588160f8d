using Microsoft.CodeAnalysis.Operations;
using ResultGen.Generator.Language;

namespace ResultGen.Generator.Analyzers;

/// <summary>Tells what a pattern is certain to match.</summary>
internal static class Patterns
{
    public static bool MatchesNull(IPatternOperation pattern) =>
        pattern switch
        {
            IConstantPatternOperation constant => constant.Value.ConstantValue is { HasValue: true, Value: null },
            IBinaryPatternOperation { OperatorKind: BinaryOperatorKind.Or } either => Sides(either).Any(MatchesNull),
            INegatedPatternOperation { Pattern: ITypePatternOperation } => true,
            _ => false,
        };

    /// <summary>Whether the pattern matches every value of the type.</summary>
    public static bool Covers(IPatternOperation pattern, ITypeSymbol? type)
    {
        if (MatchesAnything(pattern))
        {
            return true;
        }

        if (type is null || type.NullableAnnotation == NullableAnnotation.Annotated)
        {
            return false;
        }

        return pattern switch
        {
            IDeclarationPatternOperation declaration => IsA(type, declaration.MatchedType),
            ITypePatternOperation test => IsA(type, test.MatchedType),
            IBinaryPatternOperation { OperatorKind: BinaryOperatorKind.Or } either => Sides(either).Any(side => Covers(side, type)),
            IBinaryPatternOperation both => Sides(both).All(side => Covers(side, type)),
            INegatedPatternOperation { Pattern: ITypePatternOperation other } => type.IsSealed && !IsA(type, other.MatchedType),
            IRecursivePatternOperation recursive => IsA(type, recursive.MatchedType) && CoversMembers(recursive),
            _ => false,
        };
    }

    private static IPatternOperation[] Sides(IBinaryPatternOperation pattern) => [pattern.LeftPattern, pattern.RightPattern];

    private static bool MatchesAnything(IPatternOperation pattern) =>
        pattern is IDiscardPatternOperation or IDeclarationPatternOperation { MatchesNull: true };

    private static bool CoversMembers(IRecursivePatternOperation pattern) =>
        pattern.DeconstructionSubpatterns.All(part => Covers(part, part.InputType)) && pattern.PropertySubpatterns.All(CoversProperty);

    private static bool CoversProperty(IPropertySubpatternOperation property)
    {
        var mayBeNull = property.Member is IPropertyReferenceOperation { Property.NullableAnnotation: NullableAnnotation.Annotated };
        return mayBeNull ? MatchesAnything(property.Pattern) : Covers(property.Pattern, property.Pattern.InputType);
    }

    private static bool IsA(ITypeSymbol type, ITypeSymbol? other) =>
        type.AndBaseTypes().Concat(type.AllInterfaces).Any(candidate => Symbols.Same(candidate, other));
}
