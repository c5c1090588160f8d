using System.Text;
using System.Text.Json;
using Microsoft.AspNetCore.Mvc.Formatters;

namespace ResultGen.Parity.Neighbours;

/// <summary>A formatter that counts its runs and signs what it writes.</summary>
public abstract class SigningFormatter : TextOutputFormatter
{
    protected SigningFormatter(string mediaType)
    {
        SupportedMediaTypes.Add(mediaType);
        SupportedEncodings.Add(Encoding.UTF8);
    }

    public static Task Sign(OutputFormatterWriteContext context, IOutputFormatter formatter)
    {
        Recorder.Count(context.HttpContext, Hooks.Formatter);
        return context.HttpContext.Response.WriteAsync($"\"{formatter.GetType().Name} wrote {context.Object?.GetType().Name}\"");
    }

    public override Task WriteResponseBodyAsync(OutputFormatterWriteContext context, Encoding selectedEncoding) => Sign(context, this);
}

public sealed class ByTypeFormatter() : SigningFormatter("text/csv")
{
    protected override bool CanWriteType(Type type) => typeof(IEnumerable<Item>).IsAssignableFrom(type);
}

public sealed class ByExactTypeFormatter() : SigningFormatter("text/tab-separated-values")
{
    protected override bool CanWriteType(Type type) => type == typeof(List<Item>) || type == typeof(SaleItem);
}

public sealed class ByValueFormatter() : SigningFormatter("text/vcard")
{
    public override bool CanWriteResult(OutputFormatterCanWriteContext context) => context.Object is Item && base.CanWriteResult(context);
}

/// <summary>JSON for some requests only.</summary>
public sealed class ByRequestFormatter() : SigningFormatter("application/json")
{
    public override bool CanWriteResult(OutputFormatterCanWriteContext context) =>
        context.HttpContext.Request.Path.Value.EndsWith("List", StringComparison.Ordinal) && base.CanWriteResult(context);
}

/// <summary>Lists no media types, so that only a request can tell what it writes.</summary>
public sealed class BareFormatter : IOutputFormatter
{
    public bool CanWriteResult(OutputFormatterCanWriteContext context) =>
        context.ContentType == "application/yaml" && context.Object is not ProblemDetails;

    public Task WriteAsync(OutputFormatterWriteContext context)
    {
        context.HttpContext.Response.ContentType = "application/yaml";
        return SigningFormatter.Sign(context, this);
    }
}

public sealed class JsonSubclassFormatter() : SystemTextJsonOutputFormatter(JsonSerializerOptions.Default)
{
    public override void WriteResponseHeaders(OutputFormatterWriteContext context)
    {
        Recorder.Count(context.HttpContext, Hooks.Formatter);
        base.WriteResponseHeaders(context);
    }
}

public sealed class StringSubclassFormatter : StringOutputFormatter
{
    public override Task WriteResponseBodyAsync(OutputFormatterWriteContext context, Encoding encoding) =>
        SigningFormatter.Sign(context, this);
}

public sealed class NullFormatter : HttpNoContentOutputFormatter, IOutputFormatter
{
    Task IOutputFormatter.WriteAsync(OutputFormatterWriteContext context)
    {
        context.HttpContext.Response.ContentType = "text/plain";
        return SigningFormatter.Sign(context, this);
    }
}

public sealed class ProblemXmlFormatter() : SigningFormatter("application/problem+xml")
{
    protected override bool CanWriteType(Type type) => typeof(ProblemDetails).IsAssignableFrom(type);
}
