using System.Runtime.CompilerServices;
using System.Runtime.Serialization;

namespace ResultGen.WebApi.Messages;

/// <summary>The responses that ResultGen has made. Error handling leaves them alone, and they are finished on their way out.</summary>
internal static class OwnResponses
{
    private static readonly ConditionalWeakTable<HttpResponseMessage, object?> All = new();

    public static HttpResponseMessage Add(HttpResponseMessage response)
    {
        All.GetValue(response, static _ => null);
        return response;
    }

    public static bool Contains(HttpResponseMessage response) => All.TryGetValue(response, out _);

    /// <summary>Serializes a model while a failure can still be answered, and leaves HEAD with the headers of GET.</summary>
    public static async Task PrepareForHostAsync(HttpRequestMessage request, HttpResponseMessage response)
    {
        if (response.Content is null || !Contains(response))
        {
            return;
        }

        var isBufferedModel = response.Content is ObjectContent && HostBuffers(request, response);
        if (isBufferedModel)
        {
            await SerializeAsync(response);
        }

        // The length becomes a header only when asked for.
        var content = response.Content;
        var length = content.Headers.ContentLength;
        if (Arrival.WasHead(request))
        {
            response.Content = CopyHeaders(content, length);
            content.Dispose();
        }
        else if (isBufferedModel && !HostBuffers(request, response))
        {
            // System.Web sends content of a known length at once, and its modules could then no longer add a header.
            content.Headers.ContentLength = null;
        }
    }

    private static async Task SerializeAsync(HttpResponseMessage response)
    {
        try
        {
            await response.Content.LoadIntoBufferAsync();
        }
        catch (SerializationException) when (SecondFormat.IsKnownFor(response.Content))
        {
            ResponseHeaders.ReplaceContent(response, SecondFormat.Create(response.Content));
            await response.Content.LoadIntoBufferAsync();
        }
    }

    private static bool HostBuffers(HttpRequestMessage request, HttpResponseMessage response)
    {
        var policy = request.GetConfiguration().Services.GetHostBufferPolicySelector();
        return policy is null || policy.UseBufferedOutputStream(response);
    }

    private static HeadersOnlyContent CopyHeaders(HttpContent content, long? length)
    {
        var copy = new HeadersOnlyContent();
        foreach (var header in content.Headers)
        {
            copy.Headers.TryAddWithoutValidation(header.Key, header.Value);
        }

        copy.Headers.ContentLength = length;
        return copy;
    }
}
