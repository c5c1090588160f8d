using System.Collections;
using System.Globalization;

namespace ResultGen.Headers;

/// <summary>Turns values into header text that is the same in every culture and cannot break a response.</summary>
internal static class HeaderValue
{
    private static readonly char[] NotInTags = ['"', ' '];

    /// <summary>Applies the syntax that the named header asks for, and rejects what no header may hold.</summary>
    public static string Normalize(string name, string? value)
    {
        if (HeaderName.HoldsUri(name))
        {
            return UriText.Encode(name, value);
        }

        return HeaderName.Same(name, HeaderName.ETag) ? EntityTag(value) : Checked(name, value);
    }

    public static string Checked(string name, string? value)
    {
        var index = HttpSyntax.IndexOfUnprintable(value ?? throw Missing(name));
        return index < 0 ? value : throw BadCharacter(name, value, index);
    }

    public static string EntityTag(string? value)
    {
        var tag = Checked(HeaderName.ETag, value);
        var opening = tag.StartsWith("W/\"", StringComparison.Ordinal) ? 2 : 0;
        var isQuoted = tag.Length >= opening + 2 && tag[opening] == '"' && tag[tag.Length - 1] == '"';
        var opaque = isQuoted ? tag.Substring(opening + 1, tag.Length - opening - 2) : tag;
        if (opaque.IndexOfAny(NotInTags) >= 0)
        {
            throw new ArgumentException(
                $"The header '{HeaderName.ETag}' cannot hold a space or a quotation mark inside the tag.",
                nameof(value)
            );
        }

        return isQuoted ? tag : $"\"{tag}\"";
    }

    public static string Date(DateTimeOffset value) => value.ToString("R", CultureInfo.InvariantCulture);

    /// <summary>Rounds up, so that a client that waits this long is never early.</summary>
    public static string Seconds(string name, TimeSpan value) =>
        value < TimeSpan.Zero
            ? throw new ArgumentOutOfRangeException(nameof(value), $"The header '{name}' cannot hold a negative delay.")
            : ((long)Math.Ceiling(value.TotalSeconds)).ToString(CultureInfo.InvariantCulture);

    public static string? Format(string name, object? value) =>
        value switch
        {
            null => null,
            string text => text,
            bool flag => flag ? "true" : "false",
            DateTimeOffset date => Date(date),

            // A date of unknown kind, as databases return them, is taken as UTC and not as the server's zone.
            DateTime date => Date(date.Kind == DateTimeKind.Unspecified ? DateTime.SpecifyKind(date, DateTimeKind.Utc) : date),
            TimeSpan delay => Seconds(name, delay),
            Uri uri => UriText.Encode(name, UriText.Spell(uri)),
            byte[] bytes => Convert.ToBase64String(bytes),
#if NET
            DateOnly date => date.ToString("O", CultureInfo.InvariantCulture),
            TimeOnly time => time.ToString("HH:mm:ss", CultureInfo.InvariantCulture),
#endif
            IFormattable formattable => formattable.ToString(null, CultureInfo.InvariantCulture),
            IEnumerable items => string.Join(", ", items.Cast<object?>().Select(item => Format(name, item))),
            _ => value.ToString(),
        };

    public static ArgumentNullException Missing(string name, string parameter = "value") =>
        new(parameter, $"The header '{name}' needs a value.");

    public static ArgumentException BadCharacter(string name, string value, int index) =>
        new(
            string.Format(
                CultureInfo.InvariantCulture,
                "The header '{0}' cannot hold the character U+{1:X4}, found at position {2}. Header values are printable ASCII; encode the text first, for example with Uri.EscapeDataString.",
                name,
                (int)value[index],
                index
            ),
            nameof(value)
        );
}
