using System.IO.Pipelines;

namespace ResultGen.Responses;

internal static class BufferedBody
{
    /// <summary>Sends a body that is whole in memory, with its length. The bytes must stay valid until the task ends.</summary>
    public static Task WriteAsync(HttpContext httpContext, string contentType, ReadOnlyMemory<byte> bytes)
    {
        var response = httpContext.Response;
        var headers = response.Headers;
        headers.ContentType = contentType;
        headers.ContentLength = bytes.Length;
        if (HttpMethods.IsHead(httpContext.Request.Method))
        {
            return Task.CompletedTask;
        }

        return AsTask(response.BodyWriter.WriteAsync(bytes));
    }

    private static Task AsTask(ValueTask<FlushResult> writing)
    {
        if (!writing.IsCompletedSuccessfully)
        {
            return writing.AsTask();
        }

        // A pooled source is released only when its result is read.
        _ = writing.Result;
        return Task.CompletedTask;
    }
}
