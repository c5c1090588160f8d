namespace ResultGen.Migration.Discovery;

/// <summary>Reads the strings that an attribute is given.</summary>
internal static class AttributeTexts
{
    /// <summary>Those among its positional arguments, the items of a <c>params</c> array too.</summary>
    public static IEnumerable<string> Positional(AttributeData attribute) =>
        attribute
            .ConstructorArguments.SelectMany(ItemsOf)
            .Where(argument => argument.Kind == TypedConstantKind.Primitive)
            .Select(argument => argument.Value)
            .OfType<string>();

    private static IEnumerable<TypedConstant> ItemsOf(TypedConstant argument) =>
        argument is { Kind: TypedConstantKind.Array, IsNull: false } ? argument.Values : ImmutableArray.Create(argument);
}
