using System.Net.Http.Headers;
using ResultGen.Headers;
using ResultGen.Negotiation;

namespace ResultGen.WebApi.Responses;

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
            Set(response, header.Key, header.Value, replace);
        }

        if (headers.LocationRoute is { } route)
        {
            Set(response, HeaderName.Location, UriText.Encode(HeaderName.Location, RouteLinks.Resolve(request, route)), replace);
        }
    }

    public static void Set(HttpResponseMessage response, string name, string value, bool replace)
    {
        if (!HeaderName.Accumulates(name) && (IfItHas(response.Headers, name) ?? IfItHas(response.Content?.Headers, name)) is { } holder)
        {
            if (!replace)
            {
                return;
            }

            holder.Remove(name);
        }

        if (!response.Headers.TryAddWithoutValidation(name, value))
        {
            (response.Content ??= new HeadersOnlyContent()).Headers.TryAddWithoutValidation(name, value);
        }
    }

    public static void VaryByAccept(HttpResponseMessage response)
    {
        if (!response.Headers.TryGetValues(HeaderName.Vary, out var vary) || !vary.Any(VaryHeader.CoversAccept))
        {
            response.Headers.TryAddWithoutValidation(HeaderName.Vary, VaryHeader.Accept);
        }
    }

    // Contains would throw for a name that belongs in the other collection.
    private static HttpHeaders? IfItHas(HttpHeaders? headers, string name) => headers?.TryGetValues(name, out _) == true ? headers : null;
}
