using System.Runtime.CompilerServices;

namespace ResultGen.WebApi.Responses;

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
    public static async Task<HttpResponseMessage> PrepareForHostAsync(HttpRequestMessage request, HttpResponseMessage response)
    {
        if (response.Content is not { } content || !Contains(response))
        {
            return response;
        }

        if (
            content is ObjectContent
            && request.GetConfiguration().Services.GetHostBufferPolicySelector()?.UseBufferedOutputStream(response) != false
        )
        {
            await content.LoadIntoBufferAsync();
        }

        // The length becomes a header only when asked for.
        var length = content.Headers.ContentLength;
        if (request.Method == HttpMethod.Head)
        {
            response.Content = new HeadersOnlyContent();
            foreach (var header in content.Headers)
            {
                response.Content.Headers.TryAddWithoutValidation(header.Key, header.Value);
            }

            response.Content.Headers.ContentLength = length;
            content.Dispose();
        }

        return response;
    }
}
