using System.Net.Http.Headers;
using ResultGen.Headers;
using ResultGen.Negotiation;

namespace ResultGen.WebApi.Messages;

/// <summary>Puts headers on a response as the text that they are, which the typed collections would parse and rewrite.</summary>
internal static class ResponseHeaders
{
    /// <param name="request">The request, for a location that is made from a route.</param>
    /// <param name="response">The response, with its content in place.</param>
    /// <param name="headers">The result's headers.</param>
    /// <param name="replace">Whether they win over a header of the same name that the response has.</param>
    public static void Add(HttpRequestMessage request, HttpResponseMessage response, ResultHeaders headers, bool replace)
    {
        foreach (var header in headers)
        {
            var isAppRelative = AppRelativeLinks.IsIn(header.Key, header.Value);
            Set(response, header.Key, isAppRelative ? AppRelativeLinks.Resolve(header.Value, PathBaseOf(request)) : header.Value, replace);
        }

        if (headers.LocationRoute is { } route && !StandInRequest.Is(request))
        {
            var location = UriText.Encode(HeaderName.Location, RouteLinks.Resolve(request, route));
            Set(response, HeaderName.Location, location, replace);
        }
    }

    public static void Set(HttpResponseMessage response, string name, string value, bool replace)
    {
        var rival = HeaderName.Accumulates(name) ? null : FindHolder(response, name);
        if (rival is not null && !replace)
        {
            return;
        }

        rival?.Remove(name);
        var isResponseHeader = response.Headers.TryAddWithoutValidation(name, value);
        if (!isResponseHeader)
        {
            response.Content ??= new HeadersOnlyContent();
            response.Content.Headers.TryAddWithoutValidation(name, value);
        }
    }

    /// <summary>Gives the response another body. Headers such as <c>Allow</c> and <c>Last-Modified</c>, which the content holds, stay.</summary>
    public static void ReplaceContent(HttpResponseMessage response, HttpContent replacement)
    {
        using var replaced = response.Content;
        response.Content = replacement;
        if (replaced is not null)
        {
            CopyContentHeaders(replaced, replacement);
        }
    }

    /// <summary>Copies those that hold for another body too.</summary>
    public static void CopyContentHeaders(HttpContent replaced, HttpContent replacement)
    {
        foreach (var header in replaced.Headers)
        {
            var describesOldBody = HeaderName.IsFraming(header.Key) || HeaderName.Same(header.Key, "Content-Encoding");
            if (!describesOldBody)
            {
                replacement.Headers.TryAddWithoutValidation(header.Key, header.Value);
            }
        }
    }

    public static void VaryByAccept(HttpResponseMessage response)
    {
        var isCovered = response.Headers.TryGetValues(HeaderName.Vary, out var vary) && vary.Any(VaryHeader.CoversAccept);
        if (!isCovered)
        {
            response.Headers.TryAddWithoutValidation(HeaderName.Vary, VaryHeader.Accept);
        }
    }

    private static string PathBaseOf(HttpRequestMessage request)
    {
        var root = request.GetRequestContext()?.VirtualPathRoot ?? request.GetConfiguration()?.VirtualPathRoot;
        return UriText.Encode(HeaderName.Location, root ?? "");
    }

    // Contains would throw for a name that belongs in the other collection.
    private static HttpHeaders? FindHolder(HttpResponseMessage response, string name)
    {
        if (response.Headers.TryGetValues(name, out _))
        {
            return response.Headers;
        }

        var contentHeaders = response.Content?.Headers;
        return contentHeaders?.TryGetValues(name, out _) == true ? contentHeaders : null;
    }
}
