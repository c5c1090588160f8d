namespace ResultGen.Formats;

/// <summary>Has the framework's file result answer a request for a range of bytes or of a stream.</summary>
internal sealed class RangeOffer(string mediaType) : Offer(mediaType)
{
    /// <summary>The framework counts from the start of a stream, where the body is what is left of it.</summary>
    public static bool CanServe(object? body) => body is byte[] or Stream { CanSeek: true, Position: 0 };

    // It is given no validators, with which it would also send a 304 or 412 that the endpoint may not declare.
    public override Task WriteAsync(HttpContext httpContext, object? body) =>
        body is Stream stream
            ? TypedResults.Stream(stream, MediaType, enableRangeProcessing: true).ExecuteAsync(httpContext)
            : TypedResults.Bytes((byte[])body!, MediaType, enableRangeProcessing: true).ExecuteAsync(httpContext);
}
