using System.IO.Pipelines;

namespace ResultGen.Formats;

internal static class BufferedBody
{
    /// <summary>
    /// Sends a body that is whole in memory. The bytes must stay valid until the task ends. Like the framework's JSON and text, it
    /// has no <c>Content-Length</c>: middleware may still rewrite the body, or fail after <c>next</c> and so withhold its end.
    /// </summary>
    public static Task WriteAsync(HttpContext httpContext, string contentType, ReadOnlyMemory<byte> bytes)
    {
        var response = httpContext.Response;
        response.Headers.ContentType = contentType;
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
