using Microsoft.AspNetCore.Mvc.Formatters;
using ResultGen.Offering;

namespace ResultGen.Formats;

/// <summary>One media type that one type of body can be sent in, and the way to write it.</summary>
internal abstract class Offer(string mediaType) : IOffer
{
    public string MediaType { get; } = mediaType;

    /// <summary>The app's formatter that writes it, or that it stands in for. Null where ResultGen writes it alone.</summary>
    public virtual IOutputFormatter? Formatter => null;

    /// <summary>The place of its format in the app's order.</summary>
    public int Position { get; init; }

    /// <summary>The offer that writes this very body, or null. A formatter may decide by the request, the value or its type.</summary>
    public virtual Offer? For(HttpContext httpContext, object? body) => this;

    /// <summary>The type that a formatter is told the body has.</summary>
    public virtual Type? TypeToWrite(object? body) => body?.GetType();

    /// <summary>Sets the content headers and, unless the request is HEAD, writes the body.</summary>
    public abstract Task WriteAsync(HttpContext httpContext, object? body);
}
