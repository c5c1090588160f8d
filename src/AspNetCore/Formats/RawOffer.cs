namespace ResultGen.Formats;

/// <summary>Sends bytes or a stream as they are. Disposing the stream is left to the caller, who must do so on every path.</summary>
internal sealed class RawOffer(string mediaType) : Offer(mediaType)
{
    public override Task WriteAsync(HttpContext httpContext, object? body)
    {
        if (body is not Stream stream)
        {
            var bytes = (byte[]?)body ?? [];
            httpContext.Response.ContentLength = bytes.Length;
            return BufferedBody.WriteAsync(httpContext, MediaType, bytes);
        }

        var response = httpContext.Response;
        response.ContentType = MediaType;
        if (stream.CanSeek)
        {
            response.ContentLength = Math.Max(stream.Length - stream.Position, 0);
        }

        return HttpMethods.IsHead(httpContext.Request.Method)
            ? Task.CompletedTask
            : stream.CopyToAsync(response.Body, httpContext.RequestAborted);
    }
}
