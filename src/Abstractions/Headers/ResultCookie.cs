using System.Net;
using System.Text;

namespace ResultGen.Headers;

/// <summary>A cookie, kept in parts so that a host can pass it through the app's cookie policy.</summary>
internal sealed class ResultCookie
{
    public ResultCookie(string name, string value)
    {
        Validate(name, value, path: null, domain: null);
        Name = name;
        Value = value;
    }

    public ResultCookie(Cookie cookie)
    {
        Validate(cookie.Name, cookie.Value, cookie.Path, cookie.Domain);
        Name = cookie.Name;
        Value = cookie.Value;
        Expires = cookie.Expires == DateTime.MinValue ? null : cookie.Expires.ToUniversalTime();
        Domain = cookie.Domain.Length > 0 ? cookie.Domain : null;
        Path = cookie.Path.Length > 0 ? cookie.Path : Path;
        Secure = cookie.Secure;
        HttpOnly = cookie.HttpOnly;
    }

    public string Name { get; }

    public string Value { get; }

    public DateTime? Expires { get; }

    public string? Domain { get; }

    public string Path { get; } = "/";

    public bool Secure { get; }

    public bool HttpOnly { get; }

    public static void Validate(string name, string? value, string? path, string? domain)
    {
        if (!HttpSyntax.IsToken(Guard.NotNull(name)))
        {
            throw new ArgumentException(
                $"The header '{HeaderName.SetCookie}' cannot hold a cookie named '{HttpSyntax.Printable(name)}'. Use ASCII letters, digits and hyphens.",
                nameof(name)
            );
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

    /// <summary>The <c>Set-Cookie</c> line as ASP.NET Core writes it, so that every host sends the same one.</summary>
    public override string ToString() =>
        new StringBuilder(Name)
            .Append('=')
            .Append(Uri.EscapeDataString(Value))
            .Append(Expires is { } expires ? "; expires=" + HeaderValue.Date(expires) : "")
            .Append(Domain is null ? "" : "; domain=" + Domain)
            .Append("; path=")
            .Append(Path)
            .Append(Secure ? "; secure" : "")
            .Append(HttpOnly ? "; httponly" : "")
            .ToString();
}
