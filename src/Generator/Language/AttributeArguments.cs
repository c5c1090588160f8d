namespace ResultGen.Generator.Language;

/// <summary>Reads the arguments of any attribute. One that is missing or of the wrong kind is null, as in half-typed code.</summary>
internal static class AttributeArguments
{
    public static object? Argument(this AttributeData attribute, int position) =>
        position < attribute.ConstructorArguments.Length ? ScalarValue(attribute.ConstructorArguments[position]) : null;

    public static object? Named(this AttributeData attribute, string name) => ScalarValue(Find(attribute, name));

    public static IEnumerable<object?> NamedArray(this AttributeData attribute, string name)
    {
        var argument = Find(attribute, name);
        return argument is { Kind: TypedConstantKind.Array, IsNull: false } ? argument.Values.Select(ScalarValue) : [];
    }

    /// <summary>The <c>T</c> of a generic attribute.</summary>
    public static ITypeSymbol? TypeArgument(this AttributeData attribute) => attribute.AttributeClass?.TypeArguments.FirstOrDefault();

    public static Location? Location(this AttributeData attribute) => attribute.ApplicationSyntaxReference?.GetSyntax().GetLocation();

    private static object? ScalarValue(TypedConstant argument) => argument.Kind == TypedConstantKind.Array ? null : argument.Value;

    private static TypedConstant Find(AttributeData attribute, string name) =>
        attribute.NamedArguments.FirstOrDefault(pair => pair.Key == name).Value;
}
