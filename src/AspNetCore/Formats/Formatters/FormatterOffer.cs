using System.Text;
using Microsoft.AspNetCore.Http.Features;
using Microsoft.AspNetCore.Mvc.Formatters;
using ResultGen.Negotiation;

namespace ResultGen.Formats.Formatters;

/// <summary>Writes one type through one of the app's formatters.</summary>
internal sealed class FormatterOffer(FormatterFormat format, string mediaType, Type bodyType) : Offer(mediaType)
{
    private readonly bool isXml = MediaTypes.Parse(mediaType).IsXml;

    // A formatter compares parameters too, and does not list those that a case declares, such as a charset.
    private readonly string withoutParameters = mediaType.Split(';')[0].Trim();

    private readonly bool coversSubtypes = Subtypes.AreCoveredBy(bodyType, format.IsJson);

    public override bool CanWrite(HttpContext httpContext, object? body)
    {
        var context = ContextFor(httpContext, body);
        if (context.ObjectType != bodyType && !format.Supports(context.ObjectType!))
        {
            return false;
        }

        context.ContentType = withoutParameters;
        return format.Formatter.CanWriteResult(context);
    }

    public override Task WriteAsync(HttpContext httpContext, object? body)
    {
        var context = ContextFor(httpContext, body);
        return HttpMethods.IsHead(httpContext.Request.Method) ? WriteHeadersAsync(context) : format.Formatter.WriteAsync(context);
    }

    private OutputFormatterWriteContext ContextFor(HttpContext httpContext, object? body)
    {
        var writerFactory = isXml && httpContext.Response.StatusCode >= 400 ? CleanXmlWriter : format.WriterFactory;
        return new(httpContext, writerFactory, coversSubtypes || body is null ? bodyType : body.GetType(), body)
        {
            ContentType = MediaType,
            ContentTypeIsServerDefined = true,
        };
    }

    private TextWriter CleanXmlWriter(Stream stream, Encoding encoding) => new XmlCleaningWriter(format.WriterFactory(stream, encoding));

    /// <summary>Only by running can a formatter tell the charset and the length that GET would have.</summary>
    private async Task WriteHeadersAsync(OutputFormatterWriteContext context)
    {
        var features = context.HttpContext.Features;
        var realBody = features.GetRequiredFeature<IHttpResponseBodyFeature>();
        features.Set<IHttpResponseBodyFeature>(new StreamResponseBodyFeature(Stream.Null));
        try
        {
            await format.Formatter.WriteAsync(context);
        }
        finally
        {
            features.Set(realBody);
        }
    }
}
