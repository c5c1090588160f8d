using Microsoft.AspNetCore.Mvc.Formatters;
using ResultGen.Negotiation;

namespace ResultGen.Formats;

/// <summary>Writes one type through one of the app's formatters, which decides by the type alone.</summary>
internal sealed class FormatterOffer(FormatterFormat format, string mediaType, Type bodyType) : Offer(mediaType)
{
    private readonly bool isXml = MediaTypes.Parse(mediaType).IsXml;

    public override IOutputFormatter Formatter => format.Formatter;

    public override Offer? For(HttpContext httpContext, object? body) => TypeToWrite(body) is null ? null : this;

    public override Type? TypeToWrite(object? body) =>
        body is null || body.GetType() == bodyType ? bodyType : format.TypeToWrite(bodyType, body);

    public override Task WriteAsync(HttpContext httpContext, object? body)
    {
        var context = format.CreateContext(httpContext, TypeToWrite(body), body, isXml);
        context.ContentType = MediaType;
        context.ContentTypeIsServerDefined = true;
        return format.WriteAsync(context);
    }
}
