using System.Runtime.CompilerServices;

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
        var content = response.Content;
        if (content is null || !Contains(response))
        {
            return;
        }

        if (content is ObjectContent && IsBuffered(request, response))
        {
            await content.LoadIntoBufferAsync();
        }

        // The length becomes a header only when asked for.
        var length = content.Headers.ContentLength;
        if (request.Method == HttpMethod.Head)
        {
            response.Content = CopyHeaders(content, length);
            content.Dispose();
        }
    }

    private static bool IsBuffered(HttpRequestMessage request, HttpResponseMessage response)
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
