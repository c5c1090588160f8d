using System.ComponentModel;
using System.Diagnostics.CodeAnalysis;
using ResultGen.Headers;

namespace ResultGen.CompilerServices;

/// <summary>Gives the typed header properties of a case their values. For generated code only.</summary>
/// <remarks>They never throw, since serializers and assertion libraries read every property.</remarks>
[EditorBrowsable(EditorBrowsableState.Never)]
public static class TypedHeaders
{
    /// <summary>Reads a header with one value.</summary>
    /// <typeparam name="TValue">The value's type.</typeparam>
    /// <param name="result">The result.</param>
    /// <param name="name">The header's name.</param>
    /// <returns>The value, or the default if the header is missing or malformed.</returns>
    public static TValue? Read<[DynamicallyAccessedMembers(DynamicallyAccessedMemberTypes.PublicMethods)] TValue>(
        ResultUnion result,
        string name
    ) => result.Headers[name] is { } text && HeaderParser.Parse(typeof(TValue), text) is TValue value ? value : default;

    /// <summary>Reads a header that lists values.</summary>
    /// <typeparam name="TItem">The type of each.</typeparam>
    /// <param name="result">The result.</param>
    /// <param name="name">The header's name.</param>
    /// <returns>The values, or null if the header is missing or one of them is malformed.</returns>
    public static IReadOnlyList<TItem>? ReadList<[DynamicallyAccessedMembers(DynamicallyAccessedMemberTypes.PublicMethods)] TItem>(
        ResultUnion result,
        string name
    )
    {
        var lines = result.Headers.GetValues(name);
        var items = HeaderParser.ItemsOf(name, lines).Select(item => HeaderParser.Parse(typeof(TItem), item)).ToList();
        return lines.Count > 0 && items.TrueForAll(item => item is TItem) ? items.ConvertAll(item => (TItem)item!) : null;
    }
}
