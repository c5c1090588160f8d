using System.Globalization;

namespace ResultGen.Headers;

/// <summary>The character classes of RFC 9110, section 5.6.</summary>
internal static class HttpSyntax
{
    public static bool IsTokenCharacter(char character) =>
        character
            is (>= 'a' and <= 'z')
                or (>= 'A' and <= 'Z')
                or (>= '0' and <= '9')
                or '!'
                or '#'
                or '$'
                or '%'
                or '&'
                or '\''
                or '*'
                or '+'
                or '-'
                or '.'
                or '^'
                or '_'
                or '`'
                or '|'
                or '~';

    public static bool IsToken(string text)
    {
        foreach (var character in text)
        {
            if (!IsTokenCharacter(character))
            {
                return false;
            }
        }

        return text.Length > 0;
    }

    /// <summary>The position of the first character that is not printable ASCII, or -1.</summary>
    public static int IndexOfUnprintable(string text)
    {
#if NET
        return text.AsSpan().IndexOfAnyExceptInRange(' ', '~');
#else
        for (var index = 0; index < text.Length; index++)
        {
            if (text[index] is < ' ' or > '~')
            {
                return index;
            }
        }

        return -1;
#endif
    }

    public static string Quote(string text) => "\"" + text.Replace("\\", "\\\\").Replace("\"", "\\\"") + "\"";

    /// <summary>Escapes control characters, so that quoting bad input in a message cannot forge a line in a log.</summary>
    public static string Printable(string text) =>
        string.Concat(
            text.Select(character =>
                char.IsControl(character) ? "\\u" + ((int)character).ToString("X4", CultureInfo.InvariantCulture) : character.ToString()
            )
        );
}
