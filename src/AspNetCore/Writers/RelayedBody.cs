using System.Buffers;
using ResultGen.Cases;
using ResultGen.CompilerServices;
using ResultGen.Headers;
using ResultGen.Logging;
using ResultGen.Relaying;

namespace ResultGen.Writers;

/// <summary>An upstream's response, which is passed on to the client as it arrives, and disposed.</summary>
internal sealed class RelayedBody : BodyHandling
{
    public override BodySchema Schema => BodySchema.Unknown;

    public override BodyWriter CreateWriter(ResponseCase declared, WriterSettings settings) => new Writer(declared, settings);

    public override string[] CertainMediaTypes(ResponseCase declared, string[] produces) => declared.ContentTypes;

    private sealed class Writer(ResponseCase declared, WriterSettings settings) : BodyWriter(declared)
    {
        public override async Task WriteAsync(CaseResponse response)
        {
            var httpContext = response.HttpContext;
            using var upstream =
                response.Body as HttpResponseMessage
                ?? throw new InvalidOperationException($"The case {Case.Name} was given null in place of a response to relay.");
            if (!Case.Statuses.Contains((int)upstream.StatusCode))
            {
                settings.Logger.UpstreamStatusNotDeclared((int)upstream.StatusCode, Case.Name);
                await BadGatewayAsync(response, exception: null);
                return;
            }

            var chunk = ArrayPool<byte>.Shared.Rent(Upstream.ChunkBytes);
            try
            {
                await RelayAsync(response, upstream, chunk);
            }
            catch (Exception exception) when (BrokenResponse.IsClientGone(httpContext, exception))
            {
                BrokenResponse.KeepFromCache(httpContext);
            }
            catch (Exception exception)
            {
                BrokenResponse.AbortIfBegun(httpContext, exception, settings.Logger);
                throw;
            }
            finally
            {
                ArrayPool<byte>.Shared.Return(chunk);
            }
        }

        // The builders' headers were meant for the upstream's answer, and could make a cache keep this one.
        private static Task BadGatewayAsync(CaseResponse response, Exception? exception) =>
            response.SendError(response.HttpContext, StatusCodes.Status502BadGateway, exception);

        private static void WriteHead(CaseResponse response, HttpResponseMessage upstream)
        {
            var headers = response.HttpContext.Response.Headers;
            foreach (var (name, value) in RelayedHeaders.Select(upstream))
            {
                // What middleware has said about caching must hold as well as what the upstream says.
                if (HeaderName.Accumulates(name) || HeaderName.Same(name, HeaderName.CacheControl))
                {
                    headers.Append(name, value);
                }
                else
                {
                    headers[name] = value;
                }
            }

            ResponseHead.Write(response.HttpContext, response.StatusCode, response.Union);
            ResponseHead.KeepEmpty(response.HttpContext);
        }

        private async Task RelayAsync(CaseResponse response, HttpResponseMessage upstream, byte[] chunk)
        {
            var httpContext = response.HttpContext;
            if (!StatusSpan.AllowsBody(response.StatusCode) || HttpMethods.IsHead(httpContext.Request.Method))
            {
                WriteHead(response, upstream);
                return;
            }

            // The first chunk is read before anything is sent, so that an upstream that fails at once gets a clean 502.
            Stream source;
            int length;
            try
            {
                source = await Upstream.OpenAsync(upstream.Content);
                length = await ReadAsync(source, chunk, httpContext);
            }
            catch (Exception exception) when (Upstream.HasFailed(exception) && !httpContext.RequestAborted.IsCancellationRequested)
            {
                settings.Logger.UpstreamFailed(exception);
                await BadGatewayAsync(response, exception);
                return;
            }

            WriteHead(response, upstream);
            while (length > 0)
            {
                // The writer flushes, where the stream would let compression hold a slow upstream's bytes back.
                await httpContext.Response.BodyWriter.WriteAsync(chunk.AsMemory(0, length), httpContext.RequestAborted);
                length = await ReadAsync(source, chunk, httpContext);
            }
        }

        private Task<int> ReadAsync(Stream source, byte[] chunk, HttpContext httpContext) =>
            Upstream.ReadAsync(source, chunk, settings.Options.RelayIdleTimeout, httpContext.RequestAborted);
    }
}
