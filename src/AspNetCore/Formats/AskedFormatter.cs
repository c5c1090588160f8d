using Microsoft.AspNetCore.Mvc.Formatters;
using ResultGen.Negotiation;

namespace ResultGen.Formats;

/// <summary>
/// A formatter that must be asked on each request whether it writes a body, as MVC asks it: one with a <c>CanWriteResult</c> of
/// its own, or one that refuses the declared type and may take the type that the body turns out to have.
/// </summary>
internal sealed class AskedFormatter(FormatterFormat format, Type bodyType, int position)
{
    public int Position => position;

    public FormatterFormat Format => format;

    /// <summary>
    /// Whether it is expected to take part, and so counts for <c>Vary</c>, 406 and the document. One that is not expected is still asked.
    /// </summary>
    public required bool IsExpected { get; init; }

    /// <summary>The media types that it says it writes, or null if it does not say.</summary>
    public IReadOnlyList<string>? Claimed { get; init; }

    public bool HasSayOver(object? body) => format.DecidesPerRequest || (body is not null && body.GetType() != bodyType);

    /// <summary>The offer that it makes for one of the client's ranges or, given null, for a client with no preference.</summary>
    public Offer? AskFor(HttpContext httpContext, object? body, string? range) => Ask(httpContext, body, range, isServerDefined: false);

    public Offer? AskForDeclared(HttpContext httpContext, object? body, string mediaType)
    {
        // A formatter compares parameters too, and does not list those that a case declares, such as a charset.
        var name = MediaTypes.WithoutParameters(mediaType);
        return Ask(httpContext, body, name, isServerDefined: true, sentAs: name == mediaType ? null : mediaType);
    }

    private Accepted? Ask(HttpContext httpContext, object? body, string? mediaType, bool isServerDefined, string? sentAs = null)
    {
        if (!HasSayOver(body) || format.TypeToWrite(bodyType, body) is not { } objectType)
        {
            return null;
        }

        var context = format.CreateContext(httpContext, objectType, body, format.IsXml);
        context.ContentType = mediaType;
        context.ContentTypeIsServerDefined = isServerDefined;
        if (!format.Formatter.CanWriteResult(context))
        {
            return null;
        }

        context.ContentType = sentAs ?? context.ContentType;
        return new Accepted(format, context);
    }

    /// <summary>Writes with the very context that the formatter accepted, in which it has left its choice of media type.</summary>
    private sealed class Accepted(FormatterFormat format, OutputFormatterWriteContext context) : Offer(context.ContentType.Value ?? "")
    {
        public override IOutputFormatter Formatter => format.Formatter;

        public override Type? TypeToWrite(object? body) => context.ObjectType;

        public override Task WriteAsync(HttpContext httpContext, object? body) => format.WriteAsync(context);
    }
}
