using System.Text;

namespace ResultGen.Headers;

/// <summary>
/// Writes <c>Content-Disposition</c> as ASP.NET Core's file results do (RFC 6266). <c>System.Net.Http</c>, which is all that every
/// host has, refuses a quotation mark, and on .NET Framework spoils characters beyond U+FFFF.
/// </summary>
internal static class ContentDisposition
{
    public static string ForFile(string? name, bool isInline)
    {
        if (name is not { Length: > 0 })
        {
            var message = $"The header '{HeaderName.ContentDisposition}' needs a file name.";
            throw name is null ? new ArgumentNullException(nameof(name), message) : new ArgumentException(message, nameof(name));
        }

        var disposition = isInline ? "inline" : "attachment";
        return $"{disposition}; filename={ForOldClients(name)}; filename*=UTF-8''{PercentEncoded(name)}";
    }

    private static string ForOldClients(string name)
    {
        var ascii = new string([.. name.Select(character => character is >= ' ' and <= '~' ? character : '_')]);
        return HttpSyntax.IsToken(ascii) ? ascii : HttpSyntax.Quote(ascii);
    }

    private static string PercentEncoded(string name)
    {
        var encoded = new StringBuilder();
        foreach (var octet in Encoding.UTF8.GetBytes(name))
        {
            var character = (char)octet;
            var isPlain = HttpSyntax.IsTokenCharacter(character) && character is not ('*' or '\'' or '%');
            encoded.Append(isPlain ? character.ToString() : Uri.HexEscape(character));
        }

        return encoded.ToString();
    }
}
