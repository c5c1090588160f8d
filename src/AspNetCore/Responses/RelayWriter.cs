using System.Buffers;
using ResultGen.Cases;
using ResultGen.CompilerServices;
using ResultGen.Endpoints;
using ResultGen.Errors;
using ResultGen.Relaying;

namespace ResultGen.Responses;

/// <summary>Passes an upstream's response on to the client as it arrives, and disposes it.</summary>
internal sealed class RelayWriter(ResultGenApp app, ResponseCase declared) : BodyWriter(declared)
{
    public override async Task WriteAsync(HttpContext httpContext, int statusCode, ResultUnion union, object? body)
    {
        using var upstream =
            body as HttpResponseMessage
            ?? throw new InvalidOperationException($"The case {Case.Name} was given null in place of a response to relay.");
        if (!Case.Statuses.Contains((int)upstream.StatusCode))
        {
            app.Logger.UpstreamStatusNotDeclared((int)upstream.StatusCode, Case.Name);
            await BadGatewayAsync(httpContext, exception: null);
            return;
        }

        var chunk = ArrayPool<byte>.Shared.Rent(Upstream.ChunkBytes);
        try
        {
            await RelayAsync(httpContext, statusCode, union, upstream, chunk);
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

    // The builders' headers were meant for the upstream's answer, and could make a cache keep this one.
    private static Task BadGatewayAsync(HttpContext httpContext, Exception? exception)
    {
        httpContext.Response.StatusCode = StatusCodes.Status502BadGateway;
        return ErrorWriter.WriteAsync(httpContext, new(), exception);
    }

    private static void WriteHead(HttpContext httpContext, int statusCode, ResultUnion union, HttpResponseMessage upstream)
    {
        foreach (var (name, value) in RelayedHeaders.Of(upstream))
        {
            httpContext.Response.Headers[name] = value;
        }

        ResponseHead.Write(httpContext, statusCode, union);
        ResponseHead.KeepEmpty(httpContext);
    }

    private async Task RelayAsync(HttpContext httpContext, int statusCode, ResultUnion union, HttpResponseMessage upstream, byte[] chunk)
    {
        if (!StatusSpan.AllowsBody(statusCode) || HttpMethods.IsHead(httpContext.Request.Method))
        {
            WriteHead(httpContext, statusCode, union, upstream);
            return;
        }

        // The first chunk is read before anything is sent, so that an upstream that fails at once gets a clean 502.
        Stream source;
        int length;
        try
        {
            source = await upstream.Content.ReadAsStreamAsync(httpContext.RequestAborted);
            length = await ReadAsync(source, chunk, httpContext);
        }
        catch (Exception exception) when (Upstream.HasFailed(exception) && !httpContext.RequestAborted.IsCancellationRequested)
        {
            app.Logger.UpstreamFailed(exception);
            await BadGatewayAsync(httpContext, exception);
            return;
        }

        WriteHead(httpContext, statusCode, union, upstream);
        while (length > 0)
        {
            await httpContext.Response.Body.WriteAsync(chunk.AsMemory(0, length), httpContext.RequestAborted);
            length = await ReadAsync(source, chunk, httpContext);
        }
    }

    private Task<int> ReadAsync(Stream source, byte[] chunk, HttpContext httpContext) =>
        Upstream.ReadAsync(source, chunk, app.Options.RelayIdleTimeout, httpContext.RequestAborted);
}
