using System.Collections;
using System.Diagnostics.CodeAnalysis;
using System.Net;
using ResultGen.Headers;
using ResultGen.Offering;

namespace ResultGen;

/// <summary>
/// The header builders of every case. Each returns a copy and leaves the result as it was. A bad name, a framing
/// header, a control character or a non-ASCII value throws an <see cref="ArgumentException"/> that names the header.
/// </summary>
public static class HeaderExtensions
{
    /// <summary>Sets a header, replacing an earlier value. <c>Set-Cookie</c>, <c>Link</c>, <c>Vary</c> and <c>WWW-Authenticate</c> add a line instead.</summary>
    /// <typeparam name="TResult">The case's type, which is kept.</typeparam>
    /// <param name="result">The result to copy.</param>
    /// <param name="name">The header's name.</param>
    /// <param name="value">Printable ASCII. A location is percent-encoded and an entity tag is quoted.</param>
    /// <returns>A copy of the result with the header.</returns>
    public static TResult WithHeader<TResult>(this TResult result, string name, string value)
        where TResult : ResultUnion
    {
        HeaderName.Validate(name);
        return result.With(HeaderName.Same(name, HeaderName.Location) ? HeaderName.Location : name, HeaderValue.Normalize(name, value));
    }

    /// <summary>Sets a header from a value in the invariant culture: a date as an HTTP date, a delay as seconds, a sequence as a list, or as one <c>Set-Cookie</c> line for each item.</summary>
    /// <typeparam name="TResult">The case's type, which is kept.</typeparam>
    /// <typeparam name="TValue">The value's type.</typeparam>
    /// <param name="result">The result to copy.</param>
    /// <param name="name">The header's name.</param>
    /// <param name="value">The value.</param>
    /// <returns>A copy of the result with the header.</returns>
    public static TResult WithHeader<TResult, TValue>(this TResult result, string name, TValue value)
        where TResult : ResultUnion
    {
        // Cookies are the one header whose values cannot share a line (RFC 9110, section 5.3).
        if (HeaderName.Same(name, HeaderName.SetCookie) && value is IEnumerable cookies and not (string or byte[]))
        {
            return cookies.Cast<object?>().Aggregate(result, (built, cookie) => built.WithHeader(name, cookie));
        }

        return result.WithHeader(name, HeaderValue.Format(name, value) ?? throw HeaderValue.Missing(name));
    }

    /// <summary>Sets <c>Location</c>. Non-ASCII characters are percent-encoded, and existing escapes stay.</summary>
    /// <typeparam name="TResult">The case's type, which is kept.</typeparam>
    /// <param name="result">The result to copy.</param>
    /// <param name="location">A path or an absolute URI. A leading <c>~/</c> stands for the app's path base.</param>
    /// <returns>A copy of the result with the header.</returns>
    public static TResult WithLocation<TResult>(this TResult result, string location)
        where TResult : ResultUnion => result.With(HeaderName.Location, UriText.Encode(HeaderName.Location, location));

    /// <summary>Sets <c>Location</c>.</summary>
    /// <typeparam name="TResult">The case's type, which is kept.</typeparam>
    /// <param name="result">The result to copy.</param>
    /// <param name="location">A relative or absolute URI.</param>
    /// <returns>A copy of the result with the header.</returns>
    public static TResult WithLocation<TResult>(this TResult result, Uri location)
        where TResult : ResultUnion =>
        result.WithLocation(UriText.Spell(location ?? throw HeaderValue.Missing(HeaderName.Location, nameof(location))));

    /// <summary>Sets <c>Location</c> to the absolute URI of a named route or, if there is none, of that action in the current controller.</summary>
    /// <typeparam name="TResult">The case's type, which is kept.</typeparam>
    /// <typeparam name="TValues">The type that holds the route values.</typeparam>
    /// <param name="result">The result to copy.</param>
    /// <param name="routeOrAction">The name of a route, an endpoint or an action.</param>
    /// <param name="values">The route values, as in <c>new { id }</c>, or a dictionary.</param>
    /// <returns>A copy of the result with the header.</returns>
    public static TResult WithLocation<TResult, [DynamicallyAccessedMembers(DynamicallyAccessedMemberTypes.PublicProperties)] TValues>(
        this TResult result,
        string routeOrAction,
        TValues values
    )
        where TResult : ResultUnion =>
        result.With(HeaderName.Location, new RouteLocation(Guard.NotNull(routeOrAction), null, RouteLocation.ReadValues(values)));

    /// <summary>Sets <c>Location</c> to the absolute URI of a controller's action.</summary>
    /// <typeparam name="TResult">The case's type, which is kept.</typeparam>
    /// <typeparam name="TValues">The type that holds the route values.</typeparam>
    /// <param name="result">The result to copy.</param>
    /// <param name="action">The action's name.</param>
    /// <param name="controller">The controller's name, without its <c>Controller</c> suffix.</param>
    /// <param name="values">The route values, as in <c>new { id }</c>, or a dictionary.</param>
    /// <returns>A copy of the result with the header.</returns>
    public static TResult WithLocation<TResult, [DynamicallyAccessedMembers(DynamicallyAccessedMemberTypes.PublicProperties)] TValues>(
        this TResult result,
        string action,
        string controller,
        TValues values
    )
        where TResult : ResultUnion =>
        result.With(
            HeaderName.Location,
            new RouteLocation(Guard.NotNull(action), Guard.NotNull(controller), RouteLocation.ReadValues(values))
        );

    /// <summary>Sets <c>Content-Disposition</c> (RFC 6266), so that a browser saves the body under a name.</summary>
    /// <typeparam name="TResult">The case's type, which is kept.</typeparam>
    /// <param name="result">The result to copy.</param>
    /// <param name="name">Any text that is not empty.</param>
    /// <param name="inline">Whether a browser should show the body, and use the name only if the user saves it.</param>
    /// <returns>A copy of the result with the header.</returns>
    public static TResult WithFileName<TResult>(this TResult result, string name, bool inline = false)
        where TResult : ResultUnion => result.With(HeaderName.ContentDisposition, ContentDisposition.ForFile(name, inline));

    /// <summary>Sets the media type of bytes or a stream.</summary>
    /// <typeparam name="TResult">The case's type, which is kept.</typeparam>
    /// <param name="result">The result to copy.</param>
    /// <param name="mediaType">One of the case's <c>ContentTypes</c>, or one that a wildcard among them covers, as <c>image/*</c> does <c>image/png</c>.</param>
    /// <returns>A copy of the result with the header.</returns>
    public static TResult WithContentType<TResult>(this TResult result, string mediaType)
        where TResult : ResultUnion =>
        result.With(HeaderName.ContentType, RawMediaTypes.Checked(Guard.NotNull(result).DeclaredCase, mediaType));

    /// <summary>Sets <c>ETag</c>. Beside <c>[Returns(304, FromPipeline = true)]</c>, a GET that names the tag is answered with 304.</summary>
    /// <typeparam name="TResult">The case's type, which is kept.</typeparam>
    /// <param name="result">The result to copy.</param>
    /// <param name="tag">The tag. It is quoted unless it already has the form <c>"v1"</c> or <c>W/"v1"</c>.</param>
    /// <returns>A copy of the result with the header.</returns>
    public static TResult WithETag<TResult>(this TResult result, string tag)
        where TResult : ResultUnion => result.With(HeaderName.ETag, HeaderValue.EntityTag(tag));

    /// <summary>Sets <c>Last-Modified</c>.</summary>
    /// <typeparam name="TResult">The case's type, which is kept.</typeparam>
    /// <param name="result">The result to copy.</param>
    /// <param name="date">When the resource last changed.</param>
    /// <returns>A copy of the result with the header.</returns>
    public static TResult WithLastModified<TResult>(this TResult result, DateTimeOffset date)
        where TResult : ResultUnion => result.With(HeaderName.LastModified, HeaderValue.Date(date));

    /// <summary>Sets <c>Cache-Control</c>.</summary>
    /// <typeparam name="TResult">The case's type, which is kept.</typeparam>
    /// <param name="result">The result to copy.</param>
    /// <param name="directives">The directives, as in <c>private, max-age=60</c>.</param>
    /// <returns>A copy of the result with the header.</returns>
    public static TResult WithCacheControl<TResult>(this TResult result, string directives)
        where TResult : ResultUnion => result.With(HeaderName.CacheControl, HeaderValue.Checked(HeaderName.CacheControl, directives));

    /// <summary>Sets <c>Cache-Control</c> to <c>max-age</c>.</summary>
    /// <typeparam name="TResult">The case's type, which is kept.</typeparam>
    /// <param name="result">The result to copy.</param>
    /// <param name="maxAge">How long the response stays fresh.</param>
    /// <returns>A copy of the result with the header.</returns>
    public static TResult WithCacheControl<TResult>(this TResult result, TimeSpan maxAge)
        where TResult : ResultUnion =>
        result.With(HeaderName.CacheControl, "max-age=" + HeaderValue.Seconds(HeaderName.CacheControl, maxAge));

    /// <summary>Sets <c>Retry-After</c> to a delay, rounded up to whole seconds.</summary>
    /// <typeparam name="TResult">The case's type, which is kept.</typeparam>
    /// <param name="result">The result to copy.</param>
    /// <param name="delay">How long the client should wait.</param>
    /// <returns>A copy of the result with the header.</returns>
    public static TResult WithRetryAfter<TResult>(this TResult result, TimeSpan delay)
        where TResult : ResultUnion => result.With(HeaderName.RetryAfter, HeaderValue.Seconds(HeaderName.RetryAfter, delay));

    /// <summary>Sets <c>Retry-After</c> to a date.</summary>
    /// <typeparam name="TResult">The case's type, which is kept.</typeparam>
    /// <param name="result">The result to copy.</param>
    /// <param name="date">When the client may try again.</param>
    /// <returns>A copy of the result with the header.</returns>
    public static TResult WithRetryAfter<TResult>(this TResult result, DateTimeOffset date)
        where TResult : ResultUnion => result.With(HeaderName.RetryAfter, HeaderValue.Date(date));

    /// <summary>Adds a <c>Link</c> (RFC 8288).</summary>
    /// <typeparam name="TResult">The case's type, which is kept.</typeparam>
    /// <param name="result">The result to copy.</param>
    /// <param name="target">A path or an absolute URI.</param>
    /// <param name="rel">The relation, such as <c>next</c>.</param>
    /// <returns>A copy of the result with the header.</returns>
    public static TResult WithLink<TResult>(this TResult result, string target, string rel)
        where TResult : ResultUnion =>
        result.With(
            HeaderName.Link,
            $"<{UriText.Encode(HeaderName.Link, target)}>; rel={HttpSyntax.Quote(HeaderValue.Checked(HeaderName.Link, rel))}"
        );

    /// <summary>Adds a session cookie for the whole site.</summary>
    /// <typeparam name="TResult">The case's type, which is kept.</typeparam>
    /// <param name="result">The result to copy.</param>
    /// <param name="name">The cookie's name.</param>
    /// <param name="value">Its value, which is percent-encoded.</param>
    /// <returns>A copy of the result with the header.</returns>
    public static TResult WithCookie<TResult>(this TResult result, string name, string value)
        where TResult : ResultUnion => result.With(HeaderName.SetCookie, new ResultCookie(name, value));

    /// <summary>Adds a cookie with its expiry, domain, path and flags.</summary>
    /// <typeparam name="TResult">The case's type, which is kept.</typeparam>
    /// <param name="result">The result to copy.</param>
    /// <param name="cookie">The cookie. Its value is percent-encoded.</param>
    /// <returns>A copy of the result with the header.</returns>
    public static TResult WithCookie<TResult>(this TResult result, Cookie cookie)
        where TResult : ResultUnion => result.With(HeaderName.SetCookie, new ResultCookie(Guard.NotNull(cookie)));

    internal static TResult With<TResult>(this TResult result, string name, object value)
        where TResult : ResultUnion => (TResult)Guard.NotNull(result).CopyWith(name, value);
}
