using System.Net.Http.Headers;
using System.Text;
using System.Text.RegularExpressions;
using ResultGen.Headers;

namespace ResultGen.Relaying;

/// <summary>Rewrites a <c>Content-Disposition</c> whose file name is not ASCII in the form of RFC 6266, which a server will send.</summary>
internal static class RelayedDisposition
{
    private static readonly UTF8Encoding StrictUtf8 = new(encoderShouldEmitUTF8Identifier: false, throwOnInvalidBytes: true);

    // The framework's parser refuses a name that is not ASCII unless it is quoted.
    private static readonly Regex FileName = new("""filename\s*=\s*(?:"(?<name>[^"]*)"|(?<name>[^;]*))""", RegexOptions.IgnoreCase);

    public static string InAscii(string upstream)
    {
        if (HttpSyntax.IndexOfUnprintable(upstream) < 0)
        {
            return upstream;
        }

        var isInline = HeaderName.Same(upstream.Split(';')[0].Trim(), "inline");
        var disposition = new ContentDispositionHeaderValue(isInline ? "inline" : "attachment");
        var name = FileName.Match(upstream).Groups["name"].Value.Trim();
        if (name.Length > 0)
        {
            disposition.FileNameStar = Decode(name);
        }

        return disposition.ToString();
    }

    /// <summary><c>HttpClient</c> reads each byte of a header as one character, and most servers mean those bytes as UTF-8.</summary>
    private static string Decode(string name)
    {
        if (name.Any(character => character > byte.MaxValue))
        {
            return name;
        }

        try
        {
            return StrictUtf8.GetString([.. name.Select(character => (byte)character)]);
        }
        catch (DecoderFallbackException)
        {
            return name;
        }
    }
}
