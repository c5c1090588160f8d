using System.Buffers;
using ResultGen.Cases;
using ResultGen.CompilerServices;
using ResultGen.Endpoints;
using ResultGen.Errors;
using ResultGen.Headers;

namespace ResultGen.Responses;

/// <summary>Passes an upstream's response on to the client as it arrives, and disposes it.</summary>
internal sealed class RelayWriter(ResultGenApp app, ResponseCase declared) : BodyWriter(declared)
{
    private const int ChunkBytes = 64 * 1024;

    public override async Task WriteAsync(HttpContext httpContext, int statusCode, ResultHeaders headers, object? body)
    {
        using var upstream = body as HttpResponseMessage
            ?? throw new InvalidOperationException($"The case {Case.Name} was given null in place of a response to relay.");
        if (!Case.Statuses.Contains((int)upstream.StatusCode))
        {
            app.Logger.UpstreamStatusNotDeclared((int)upstream.StatusCode, Case.Name);
            await BadGatewayAsync(httpContext, headers, exception: null);
            return;
        }

        var chunk = ArrayPool<byte>.Shared.Rent(ChunkBytes);
        try
        {
            await RelayAsync(httpContext, statusCode, headers, upstream, chunk);
        }
        catch (Exception exception) when (BrokenResponse.IsClientGone(httpContext, exception))
        {
            // Nobody is left to answer.
        }
        catch (Exception exception)
        {
            BrokenResponse.AbortIfStarted(httpContext, exception);
            throw;
        }
        finally
        {
            ArrayPool<byte>.Shared.Return(chunk);
        }
    }

    private static Task BadGatewayAsync(HttpContext httpContext, ResultHeaders headers, Exception? exception)
    {
        ResponseHead.Write(httpContext, StatusCodes.Status502BadGateway, headers);
        return ErrorWriter.WriteAsync(httpContext, new(), exception);
    }

    private static void WriteHead(HttpContext httpContext, int statusCode, ResultHeaders headers, HttpResponseMessage upstream)
    {
        foreach (var (name, value) in RelayedHeaders.Of(upstream))
        {
            httpContext.Response.Headers[name] = value;
        }

        ResponseHead.Write(httpContext, statusCode, headers);
        ResponseHead.KeepEmpty(httpContext);
    }

    private async Task RelayAsync(HttpContext httpContext, int statusCode, ResultHeaders headers, HttpResponseMessage upstream, byte[] chunk)
    {
        if (!StatusSpan.AllowsBody(statusCode) || HttpMethods.IsHead(httpContext.Request.Method))
        {
            WriteHead(httpContext, statusCode, headers, upstream);
            return;
        }

        // The first chunk is read before anything is sent, so that an upstream that fails at once gets a clean 502.
        using var idle = CancellationTokenSource.CreateLinkedTokenSource(httpContext.RequestAborted);
        Stream source;
        int length;
        try
        {
            source = await upstream.Content.ReadAsStreamAsync(httpContext.RequestAborted);
            length = await ReadAsync(source, chunk, idle, httpContext);
        }
        catch (Exception exception) when (exception is IOException or HttpRequestException or TimeoutException or InvalidDataException
            && !httpContext.RequestAborted.IsCancellationRequested)
        {
            app.Logger.UpstreamFailed(exception);
            await BadGatewayAsync(httpContext, headers, exception);
            return;
        }

        WriteHead(httpContext, statusCode, headers, upstream);
        while (length > 0)
        {
            await httpContext.Response.Body.WriteAsync(chunk.AsMemory(0, length), httpContext.RequestAborted);
            length = await ReadAsync(source, chunk, idle, httpContext);
        }
    }

    // HttpClient's own timeout ends with the headers. The clock runs only while waiting for the upstream, not the client.
    private async ValueTask<int> ReadAsync(Stream source, byte[] chunk, CancellationTokenSource idle, HttpContext httpContext)
    {
        idle.CancelAfter(app.Options.RelayIdleTimeout);
        try
        {
            var length = await source.ReadAsync(chunk, idle.Token);
            idle.CancelAfter(Timeout.InfiniteTimeSpan);
            return length;
        }
        catch (OperationCanceledException exception) when (!httpContext.RequestAborted.IsCancellationRequested)
        {
            throw new TimeoutException($"The upstream sent nothing for {app.Options.RelayIdleTimeout}.", exception);
        }
    }
}
