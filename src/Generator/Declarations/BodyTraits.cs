using ResultGen.Cases;
using ResultGen.Generator.Language;

namespace ResultGen.Generator.Declarations;

/// <summary>
/// What the kind of a body means to the compiler. No switch over <see cref="BodyKind"/> has a discard arm, so a new
/// kind does not compile until each of them says what it means.
/// </summary>
internal static class BodyTraits
{
    public static BodyKind KindOf(ITypeSymbol? body) => BodyTypeNames.Classify(body, IsA);

    /// <summary>Whether it is a result of one of the frameworks, which a case can wrap.</summary>
    public static bool IsResult(this ITypeSymbol? type) =>
        KindOf(type) switch
        {
            BodyKind.Wrapped => true,
            BodyKind.None or BodyKind.Model or BodyKind.Text or BodyKind.Problem => false,
            BodyKind.Bytes or BodyKind.Stream or BodyKind.Relayed => false,
        };

    public static bool IsProblem(this ITypeSymbol? body) =>
        KindOf(body) switch
        {
            BodyKind.Problem => true,
            BodyKind.None or BodyKind.Model or BodyKind.Text => false,
            BodyKind.Bytes or BodyKind.Stream or BodyKind.Wrapped or BodyKind.Relayed => false,
        };

    /// <summary>Whether it is sent as it is, under a media type that the action may choose.</summary>
    public static bool IsRaw(this ITypeSymbol? body) =>
        KindOf(body) switch
        {
            BodyKind.Bytes or BodyKind.Stream => true,
            BodyKind.None or BodyKind.Model or BodyKind.Text or BodyKind.Problem or BodyKind.Wrapped or BodyKind.Relayed => false,
        };

    /// <summary>Whether the body has a status, headers and content of its own, of which the compiler knows nothing.</summary>
    public static bool IsWholeResponse(this ITypeSymbol? body) =>
        KindOf(body) switch
        {
            BodyKind.Wrapped or BodyKind.Relayed => true,
            BodyKind.None or BodyKind.Model or BodyKind.Text or BodyKind.Problem => false,
            BodyKind.Bytes or BodyKind.Stream => false,
        };

    /// <summary>Whether a formatter writes the body, so that it may be sent as JSON.</summary>
    public static bool IsSerialized(this ITypeSymbol? body) =>
        KindOf(body) switch
        {
            BodyKind.Model or BodyKind.Text or BodyKind.Problem => true,
            BodyKind.None or BodyKind.Bytes or BodyKind.Stream or BodyKind.Wrapped or BodyKind.Relayed => false,
        };

    /// <summary>Whether a host may be able to make the body from an exception, for <c>Catches</c>.</summary>
    public static bool CanComeFromException(this ITypeSymbol? body) =>
        KindOf(body) switch
        {
            BodyKind.None or BodyKind.Model or BodyKind.Text or BodyKind.Problem => true,
            BodyKind.Bytes or BodyKind.Stream or BodyKind.Wrapped or BodyKind.Relayed => false,
        };

    private static bool IsA(ITypeSymbol type, string fullName)
    {
        // The symbol of an array has no name.
        if (type is IArrayTypeSymbol array)
        {
            return fullName == BodyTypeNames.ByteArray && array is { Rank: 1, ElementType.SpecialType: SpecialType.System_Byte };
        }

        return type.IsOrInherits(fullName) || type.IsOrImplements(fullName);
    }
}
