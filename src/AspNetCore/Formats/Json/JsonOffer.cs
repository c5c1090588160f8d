using System.Text.Json;
using System.Text.Json.Serialization.Metadata;
using Microsoft.AspNetCore.Mvc;
using ResultGen.Responses;

namespace ResultGen.Formats.Json;

/// <summary>Writes one type as UTF-8 JSON: in one piece where its size is bounded, and otherwise as a stream.</summary>
/// <param name="mediaType">The media type, without a charset.</param>
/// <param name="typeInfo">The declared type, with the host's settings.</param>
/// <param name="otherCharsets">What answers a request that has <c>Accept-Charset</c>, in a host that honours it.</param>
internal sealed class JsonOffer(string mediaType, JsonTypeInfo typeInfo, Offer? otherCharsets) : Offer(mediaType)
{
    // Minimal APIs send a problem with no charset, and MVC with one.
    private readonly string contentType =
        otherCharsets is null && mediaType == MediaTypes.ProblemJson ? mediaType : MediaTypes.WithUtf8(mediaType);
    private readonly bool isSmall = typeInfo.Type.IsAssignableTo(typeof(ProblemDetails)) || JsonShape.IsBounded(typeInfo);
    private readonly bool coversSubtypes = typeInfo.Type.IsSealed || typeInfo.Type.IsValueType || typeInfo.PolymorphismOptions is not null;

    public override Task WriteAsync(HttpContext httpContext, object? body)
    {
        if (otherCharsets is not null && httpContext.Request.Headers.AcceptCharset.Count > 0)
        {
            return otherCharsets.WriteAsync(httpContext, body);
        }

        // As in the framework: a subtype that the declared type does not know is written with all of its own members.
        if (coversSubtypes || body is null || body.GetType() == typeInfo.Type)
        {
            return isSmall ? WriteWholeAsync(httpContext, body) : StreamAsync(httpContext, body, typeInfo);
        }

        return StreamAsync(
            httpContext,
            body,
            typeInfo.Options.TryGetTypeInfo(typeof(object), out var byRuntimeType) ? byRuntimeType : typeInfo
        );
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
        return HttpMethods.IsHead(httpContext.Request.Method)
            ? Task.CompletedTask
            : JsonSerializer.SerializeAsync(
                httpContext.Response.BodyWriter.AsStream(leaveOpen: true),
                body,
                asType,
                httpContext.RequestAborted
            );
    }
}
