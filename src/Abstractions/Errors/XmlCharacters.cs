using System.Diagnostics.CodeAnalysis;
using System.Globalization;
using System.Text.RegularExpressions;
using System.Xml;

namespace ResultGen.Errors;

/// <summary>
/// Keeps an XML error readable when it quotes user text. XML 1.0 cannot hold most control characters, even escaped, so
/// each becomes U+FFFD.
/// </summary>
internal static class XmlCharacters
{
    private const char Replacement = '\uFFFD';

    [return: NotNullIfNotNull(nameof(text))]
    public static string? Clean(string? text)
    {
        if (text is null)
        {
            return null;
        }

        char[]? cleaned = null;
        for (var index = 0; index < text.Length; index++)
        {
            if (char.IsSurrogatePair(text, index))
            {
                index++;
            }
            else if (!XmlConvert.IsXmlChar(text[index]))
            {
                (cleaned ??= text.ToCharArray())[index] = Replacement;
            }
        }

        return cleaned is null ? text : new string(cleaned);
    }

    /// <summary>Cleans a whole document, in which the framework's serializers write such characters as <c>&amp;#x1;</c>.</summary>
    public static string CleanDocument(string xml) =>
        Clean(
            Regex.Replace(xml, "&#x([0-9A-Fa-f]{1,4});", reference =>
                XmlConvert.IsXmlChar((char)int.Parse(reference.Groups[1].Value, NumberStyles.HexNumber, CultureInfo.InvariantCulture))
                    ? reference.Value
                    : Replacement.ToString()
            )
        );
}
