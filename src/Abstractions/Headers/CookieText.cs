using System.Net;
using System.Text;

namespace ResultGen.Headers;

/// <summary>Writes a <c>Set-Cookie</c> line as ASP.NET Core does, so that its request cookies read the value back.</summary>
internal static class CookieText
{
    public static void Validate(string name, string? value, string? path, string? domain)
    {
        if (!HttpSyntax.IsToken(Guard.NotNull(name)))
        {
            throw new ArgumentException(
                $"The header '{HeaderName.SetCookie}' cannot hold a cookie named '{HttpSyntax.Printable(name)}'. Use ASCII letters, digits and hyphens.",
                nameof(name));
        }

        if (value is null)
        {
            throw HeaderValue.Missing(HeaderName.SetCookie);
        }

        if (HeaderValue.Checked(HeaderName.SetCookie, path + domain).Any(character => character == ';'))
        {
            throw new ArgumentException($"The header '{HeaderName.SetCookie}' cannot hold a semicolon in a cookie's path or domain.");
        }
    }

    public static string Of(Cookie cookie)
    {
        Validate(cookie.Name, cookie.Value, cookie.Path, cookie.Domain);
        var line = new StringBuilder(cookie.Name).Append('=').Append(Uri.EscapeDataString(cookie.Value));
        if (cookie.Expires != DateTime.MinValue)
        {
            line.Append("; expires=").Append(HeaderValue.Format(HeaderName.SetCookie, cookie.Expires));
        }

        if (cookie.Domain.Length > 0)
        {
            line.Append("; domain=").Append(cookie.Domain);
        }

        line.Append("; path=").Append(cookie.Path.Length > 0 ? cookie.Path : "/");
        return line.Append(cookie.Secure ? "; secure" : "").Append(cookie.HttpOnly ? "; httponly" : "").ToString();
    }

    public static string Of(string name, string value)
    {
        Validate(name, value, path: null, domain: null);
        return $"{name}={Uri.EscapeDataString(value)}; path=/";
    }
}
