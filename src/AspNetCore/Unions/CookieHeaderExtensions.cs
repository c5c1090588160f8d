using ResultGen.Headers;
using ResultGen.Writers;

namespace ResultGen;

/// <summary>The header builder that takes ASP.NET Core's own cookie settings.</summary>
public static class CookieHeaderExtensions
{
    /// <summary>Adds a cookie, subject to the app's cookie policy.</summary>
    /// <typeparam name="TResult">The case's type, which is kept.</typeparam>
    /// <param name="result">The result to copy.</param>
    /// <param name="name">The cookie's name.</param>
    /// <param name="value">Its value, which is percent-encoded.</param>
    /// <param name="options">Its expiry, scope and flags.</param>
    /// <returns>A copy of the result with the header.</returns>
    public static TResult WithCookie<TResult>(this TResult result, string name, string value, CookieOptions options)
        where TResult : ResultUnion
    {
        ArgumentNullException.ThrowIfNull(options);
        ResultCookie.Validate(name, value, options.Path, options.Domain);
        var cookie = new CookieWithOptions(name, value, new CookieOptions(options));
        HeaderValue.Checked(HeaderName.SetCookie, cookie.ToString());
        return result.With(HeaderName.SetCookie, cookie);
    }
}
