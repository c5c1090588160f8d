using System.Text.Json;
using System.Text.Json.Serialization.Metadata;
using Microsoft.AspNetCore.Mvc;
using Microsoft.AspNetCore.Mvc.Formatters;
using ResultGen.Negotiation;

namespace ResultGen.Formats;

/// <summary>Writes one type as UTF-8 JSON: in one piece where its size is bounded, and otherwise as a stream.</summary>
/// <param name="mediaType">The media type, without a charset.</param>
/// <param name="typeInfo">The declared type, with the settings to write it by.</param>
/// <param name="stock">In a controller, the offer of MVC's own formatter, which answers a request that has <c>Accept-Charset</c>.</param>
internal sealed class JsonOffer(string mediaType, JsonTypeInfo typeInfo, Offer? stock) : Offer(mediaType)
{
    // Minimal APIs send a problem with no charset, and MVC with one.
    private readonly string contentType =
        stock is null && mediaType == MediaTypes.ProblemJson ? mediaType : ContentTypes.WithUtf8(mediaType);
    private readonly bool isSmall = typeInfo.Type.IsAssignableTo(typeof(ProblemDetails)) || JsonShape.IsBounded(typeInfo);
    private readonly bool coversSubtypes = typeInfo.Type.IsSealed || typeInfo.PolymorphismOptions is not null;

    public override IOutputFormatter? Formatter => stock?.Formatter;

    // As in the framework: a subtype that the declared type does not know is written with all of its own members.
    public override Type TypeToWrite(object? body) => coversSubtypes || body is null ? typeInfo.Type : body.GetType();

    public override Task WriteAsync(HttpContext httpContext, object? body)
    {
        if (stock is not null && httpContext.Request.Headers.AcceptCharset.Count > 0)
        {
            return stock.WriteAsync(httpContext, body);
        }

        if (TypeToWrite(body) == typeInfo.Type)
        {
            return isSmall ? WriteWholeAsync(httpContext, body) : StreamAsync(httpContext, body, typeInfo);
        }

        var asOwnType = typeInfo.Options.TryGetTypeInfo(typeof(object), out var byRuntimeType) ? byRuntimeType : typeInfo;
        return StreamAsync(httpContext, body, asOwnType);
    }

    private static async Task ReturnAfter(Task writing, JsonBuffer buffer)
    {
        await writing;
        buffer.Return();
    }

    private Task WriteWholeAsync(HttpContext httpContext, object? body)
    {
        var buffer = JsonBuffer.Rent(typeInfo.Options);
        var writing = BufferedBody.WriteAsync(httpContext, contentType, buffer.Serialize(body, typeInfo));
        if (!writing.IsCompletedSuccessfully)
        {
            return ReturnAfter(writing, buffer);
        }

        buffer.Return();
        return writing;
    }

    // Not straight into the pipe: bytes put there cannot be taken back, so a serializer that threw in its first few
    // kilobytes would leave no way to send a clean error. Not to Body, where compression holds back what is not flushed.
    private Task StreamAsync(HttpContext httpContext, object? body, JsonTypeInfo asType)
    {
        httpContext.Response.ContentType = contentType;
        if (HttpMethods.IsHead(httpContext.Request.Method))
        {
            return Task.CompletedTask;
        }

        var stream = httpContext.Response.BodyWriter.AsStream(leaveOpen: true);
        return JsonSerializer.SerializeAsync(stream, body, asType, httpContext.RequestAborted);
    }
}
