using System.Text;

namespace ResultGen.Headers;

/// <summary>Writes a URI reference as the ASCII that a header can carry.</summary>
internal static class UriText
{
#if NET
    private static readonly System.Buffers.SearchValues<char> PlainCharacters = System.Buffers.SearchValues.Create([
        .. Enumerable.Range(0, 128).Select(code => (char)code).Where(IsPlain),
    ]);
#endif

    /// <summary>Keeps a path such as <c>/items/7</c> as written; on Unix it also parses as an absolute file URI.</summary>
    public static string Spell(Uri uri)
    {
        if (!uri.IsAbsoluteUri)
        {
            return uri.OriginalString;
        }

        var isRootedPath = uri.IsFile && uri.OriginalString[0] == '/';
        return isRootedPath ? uri.OriginalString : uri.AbsoluteUri;
    }

    /// <summary>Percent-encodes non-ASCII characters and those that would end the URI. Existing escapes stay.</summary>
    public static string Encode(string headerName, string? value)
    {
        if (value is null)
        {
            throw HeaderValue.Missing(headerName);
        }

#if NET
        var isPlain = !value.AsSpan().ContainsAnyExcept(PlainCharacters);
#else
        var isPlain = value.All(IsPlain);
#endif
        return isPlain ? value : Escape(headerName, value);
    }

    private static bool IsPlain(char character) => character is > ' ' and <= '~' and not ('"' or '<' or '>');

    private static string Escape(string headerName, string value)
    {
        var escaped = new StringBuilder(value.Length + 16);
        for (var index = 0; index < value.Length; index++)
        {
            var character = value[index];
            if (IsPlain(character))
            {
                escaped.Append(character);
            }
            else if (char.IsSurrogatePair(value, index))
            {
                escaped.Append(Uri.EscapeDataString(value.Substring(index++, 2)));
            }
            else if (char.IsControl(character) || char.IsSurrogate(character))
            {
                throw HeaderValue.BadCharacter(headerName, value, index);
            }
            else
            {
                escaped.Append(Uri.EscapeDataString(character.ToString()));
            }
        }

        return escaped.ToString();
    }
}
