using Microsoft.AspNetCore.Diagnostics;
using ResultGen.Headers;

namespace ResultGen.Writers;

/// <summary>Puts a result's status and headers on the response, beside the headers that middleware has set.</summary>
internal static class ResponseHead
{
    public static void Write(HttpContext httpContext, int statusCode, ResultUnion? union)
    {
        var response = httpContext.Response;
        response.StatusCode = statusCode;
        if (union?.OnlyLocation is { } location)
        {
            response.Headers.Location = Resolved(httpContext, HeaderName.Location, location);
        }
        else if (union is { HasHeaders: true })
        {
            Add(response, union.Headers);
        }
    }

    /// <summary>Stops status code pages from adding a body that was not declared.</summary>
    public static void KeepEmpty(HttpContext httpContext)
    {
        // The indexer spares the generic virtual call of Get<T>, which would cost more than the rest of an empty response.
        if (httpContext.Features[typeof(IStatusCodePagesFeature)] is IStatusCodePagesFeature pages)
        {
            pages.Enabled = false;
        }
    }

    /// <summary>Takes back what was said of a body, when a 304, 412 or 416 is sent in its place.</summary>
    public static void LeaveBodyOut(HttpResponse response)
    {
        foreach (var name in HeaderName.NotKeptBy(response.StatusCode))
        {
            response.Headers.Remove(name);
        }
    }

    private static string Resolved(HttpContext httpContext, string name, string value) =>
        AppRelativeLinks.IsIn(name, value) ? AppRelativeLinks.Resolve(value, httpContext.Request.PathBase.ToUriComponent()) : value;

    private static void Add(HttpResponse response, ResultHeaders newest)
    {
        if (!newest.Previous!.IsEmpty)
        {
            Add(response, newest.Previous);
        }

        switch (newest.Value)
        {
            case string when newest.Name == HeaderName.ContentType:
                // The writer of bytes and streams sets it, if the body is still one of those and is sent.
                break;
            case string text when HeaderName.Accumulates(newest.Name):
                response.Headers.Append(newest.Name, Resolved(response.HttpContext, newest.Name, text));
                break;
            case string text:
                response.Headers[newest.Name] = Resolved(response.HttpContext, newest.Name, text);
                break;
            case RouteLocation route:
                response.Headers.Location = UriText.Encode(HeaderName.Location, RouteLinks.Resolve(response.HttpContext, route));
                break;
            case CookieWithOptions cookie:
                // A cookie policy changes the options that it is given, and the result may be shared.
                response.Cookies.Append(cookie.Name, cookie.Value, new CookieOptions(cookie.Options));
                break;
            case ResultCookie cookie:
                response.Cookies.Append(
                    cookie.Name,
                    cookie.Value,
                    new CookieOptions
                    {
                        Expires = cookie.Expires,
                        Domain = cookie.Domain,
                        Path = cookie.Path,
                        Secure = cookie.Secure,
                        HttpOnly = cookie.HttpOnly,
                    }
                );
                break;
        }
    }
}
