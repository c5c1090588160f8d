using System.Web.Http.Tracing;
using ResultGen.Cases;
using ResultGen.Relaying;
using ResultGen.WebApi.Errors;
using ResultGen.WebApi.Pipeline;

namespace ResultGen.WebApi.Responses;

/// <summary>Passes an upstream's response on to the client as it arrives, and disposes it.</summary>
internal static class Relay
{
    /// <summary>Gives the upstream's response with the case's headers, or else a 502 without them: they could make a cache keep it.</summary>
    public static async Task<(HttpResponseMessage Response, ResultHeaders Headers)> CreateAsync(
        HttpRequestMessage request,
        ActionPlan plan,
        ResultUnion union,
        HttpResponseMessage upstream,
        CancellationToken cancellationToken
    )
    {
        var declared = union.DeclaredCase;
        var statusCode = (int)upstream.StatusCode;
        HttpContent? streaming = null;
        try
        {
            if (!declared.Statuses.Contains(statusCode))
            {
                Log.Notice(
                    plan.Configuration,
                    request,
                    TraceLevel.Warn,
                    $"The upstream answered {statusCode}, which the case {declared.Name} does not cover, so 502 was sent."
                );
                return (await BadGatewayAsync(request, exception: null), ResultHeaders.Empty);
            }

            var headers = RelayedHeaders.Of(upstream).ToList();
            if (upstream.Content is not null && StatusSpan.AllowsBody(statusCode) && request.Method != HttpMethod.Head)
            {
                streaming = await StartReadingAsync(request, upstream, plan.Options.RelayIdleTimeout, cancellationToken);
            }

            var response = new HttpResponseMessage(upstream.StatusCode) { Content = streaming ?? new HeadersOnlyContent() };
            headers.ForEach(header => ResponseHeaders.Set(response, header.Key, header.Value, replace: true));
            return (response, union.Headers);
        }
        catch (Exception exception) when (Upstream.HasFailed(exception) && !cancellationToken.IsCancellationRequested)
        {
            await Log.FailureAsync(request, exception);
            return (await BadGatewayAsync(request, exception), ResultHeaders.Empty);
        }
        finally
        {
            if (streaming is null)
            {
                upstream.Dispose();
            }
        }
    }

    private static Task<HttpResponseMessage> BadGatewayAsync(HttpRequestMessage request, Exception? exception) =>
        ErrorWriter.CreateAsync(request, (int)HttpStatusCode.BadGateway, error: null, exception);

    /// <summary>The first chunk is read before anything is sent, so that an upstream that fails at once gets a clean 502.</summary>
    private static async Task<HttpContent> StartReadingAsync(
        HttpRequestMessage request,
        HttpResponseMessage upstream,
        TimeSpan idleTimeout,
        CancellationToken clientGone
    )
    {
        var source = await upstream.Content.ReadAsStreamAsync();
        var chunk = new byte[Upstream.ChunkBytes];
        var first = new MemoryStream(chunk, 0, await Upstream.ReadAsync(source, new(chunk), idleTimeout, clientGone));
        return BodyStream.ContentFor(request, upstream, buffer =>
            first.Position < first.Length
                ? first.ReadAsync(buffer.Array, buffer.Offset, buffer.Count, clientGone)
                : Upstream.ReadAsync(source, buffer, idleTimeout, clientGone)
        );
    }
}
