using System.Diagnostics.CodeAnalysis;
using System.Globalization;
using System.Reflection;

namespace ResultGen.Headers;

/// <summary>Reads back the text that <see cref="HeaderValue.Format"/> makes.</summary>
internal static class HeaderParser
{
    private static readonly CultureInfo Invariant = CultureInfo.InvariantCulture;

    /// <summary>The value, or null if the text is not one of the type, or the type cannot be parsed.</summary>
    public static object? Parse(Type type, string text)
    {
        try
        {
            return ParserOf(Nullable.GetUnderlyingType(type) ?? type)?.Invoke(text);
        }
        catch (Exception failure) when (failure is FormatException or OverflowException or ArgumentException or TargetInvocationException)
        {
            return null;
        }
    }

    /// <summary>Cookies are the one header whose values cannot share a line.</summary>
    public static IEnumerable<string> ItemsOf(string name, IEnumerable<string> lines) =>
        HeaderName.Same(name, HeaderName.SetCookie)
            ? lines
            : lines.SelectMany(line => line.Split(',')).Select(item => item.Trim()).Where(item => item.Length > 0);

    /// <summary>Whether the typed property of a header has a value. One of a type that cannot be parsed is a string, and always has.</summary>
    public static bool IsWellFormed(string name, Type type, string[] lines)
    {
        if (CanParse(type))
        {
            return Parse(type, string.Join(", ", lines)) is not null;
        }

        var itemType = type.GetElementType() ?? (type.GenericTypeArguments.Length == 1 ? type.GenericTypeArguments[0] : null);
        var isList =
            itemType is not null
            && typeof(System.Collections.IEnumerable).IsAssignableFrom(type)
            && CanParse(itemType)
            && !IsDate(itemType);
        return !isList || ItemsOf(name, lines).All(item => Parse(itemType!, item) is not null);
    }

    private static bool CanParse(Type type) => ParserOf(Nullable.GetUnderlyingType(type) ?? type) is not null;

    // An HTTP date has a comma of its own.
    private static bool IsDate(Type type) => type == typeof(DateTime) || type == typeof(DateTimeOffset);

    private static Func<string, object?>? ParserOf(Type type) =>
        type switch
        {
            _ when type == typeof(string) => text => text,
            _ when type == typeof(DateTimeOffset) => text => ParseDate(text),
            _ when type == typeof(DateTime) => text => ParseDate(text).UtcDateTime,
            _ when type == typeof(TimeSpan) => text => TimeSpan.FromSeconds(long.Parse(text, NumberStyles.None, Invariant)),
            _ when type == typeof(Uri) => text => new Uri(text, UriKind.RelativeOrAbsolute),
            _ when type == typeof(byte[]) => Convert.FromBase64String,
            { IsEnum: true } => text => Enum.Parse(type, text),

            // A number's parser would take the comma between two values for one between thousands.
            _ when Type.GetTypeCode(type) != TypeCode.Object => text =>
                text.Length > 1 && text.Any(character => character == ',') ? null : Convert.ChangeType(text, type, Invariant),
            _ => OwnParserOf(type),
        };

    private static DateTimeOffset ParseDate(string text) => DateTimeOffset.Parse(text, Invariant, DateTimeStyles.AssumeUniversal);

    [UnconditionalSuppressMessage("Trimming", "IL2070", Justification = "The header's typed property keeps the methods of its type.")]
    private static Func<string, object?>? OwnParserOf(Type type)
    {
        const BindingFlags PublicStatic = BindingFlags.Public | BindingFlags.Static;
        if (
            type.GetMethod("Parse", PublicStatic, binder: null, [typeof(string), typeof(IFormatProvider)], modifiers: null) is
            { } withCulture
        )
        {
            return text => withCulture.Invoke(null, [text, Invariant]);
        }

        var plain = type.GetMethod("Parse", PublicStatic, binder: null, [typeof(string)], modifiers: null);
        return plain is null ? null : text => plain.Invoke(null, [text]);
    }
}
