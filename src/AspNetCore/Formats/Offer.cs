namespace ResultGen.Formats;

/// <summary>One media type that one type of body can be sent in, and the way to write it.</summary>
internal abstract class Offer(string mediaType)
{
    public string MediaType { get; } = mediaType;

    /// <summary>Whether this very body can be written. A formatter may decide by the value or its run-time type.</summary>
    public virtual bool CanWrite(HttpContext httpContext, object? body) => true;

    /// <summary>Sets the content headers and, unless the request is HEAD, writes the body.</summary>
    public abstract Task WriteAsync(HttpContext httpContext, object? body);
}
