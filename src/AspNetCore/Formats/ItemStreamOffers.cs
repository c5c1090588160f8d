using System.Buffers;
using System.Net.ServerSentEvents;
using System.Text;
using Microsoft.AspNetCore.Http.Features;
using Microsoft.Net.Http.Headers;
using ResultGen.Negotiation;

namespace ResultGen.Formats;

/// <summary>Sends a sequence item by item, and flushes each.</summary>
internal abstract class ItemStreamOffer(string mediaType, Offer json) : Offer(mediaType)
{
    /// <summary>The offer of a media type that is made of items, or null for any other, and where the app has no JSON for them.</summary>
    public static ItemStreamOffer? Find(string mediaType, ItemReader items, Func<Type, Offer?> jsonOf)
    {
        if (items.TypeOfEach(mediaType) is not { } type || jsonOf(type) is not { } json)
        {
            return null;
        }

        return MediaTypes.Is(mediaType, MediaTypes.NdJson)
            ? new NdJsonOffer(mediaType, items, json)
            : new EventStreamOffer(mediaType, items, json);
    }

    public sealed override async Task WriteAsync(HttpContext httpContext, object? body)
    {
        SetHeaders(httpContext.Response);
        if (HttpMethods.IsHead(httpContext.Request.Method))
        {
            return;
        }

        httpContext.Features.Get<IHttpResponseBodyFeature>()?.DisableBuffering();
        using var itemJson = new ItemJson(httpContext, json);
        await WriteItemsAsync(httpContext, body, itemJson);
    }

    protected virtual void SetHeaders(HttpResponse response) => response.ContentType = MediaType;

    protected abstract Task WriteItemsAsync(HttpContext httpContext, object? sequence, ItemJson itemJson);
}

internal sealed class NdJsonOffer(string mediaType, ItemReader items, Offer json) : ItemStreamOffer(mediaType, json)
{
    private static readonly byte[] LineEnd = [(byte)'\n'];

    protected override async Task WriteItemsAsync(HttpContext httpContext, object? sequence, ItemJson itemJson)
    {
        var writer = httpContext.Response.BodyWriter;
        await foreach (var item in items.ReadAsync(sequence, asEvents: false, httpContext.RequestAborted))
        {
            var line = await itemJson.SerializeAsync(item.Data);
            writer.Write(line.Span);
            await writer.WriteAsync(LineEnd, httpContext.RequestAborted);
        }
    }
}

/// <summary>Has the headers and the data of <c>TypedResults.ServerSentEvents</c>, which knows only the JSON settings of minimal APIs.</summary>
internal sealed class EventStreamOffer(string mediaType, ItemReader items, Offer json) : ItemStreamOffer(mediaType, json)
{
    protected override void SetHeaders(HttpResponse response)
    {
        base.SetHeaders(response);
        response.Headers.ContentEncoding = "identity";
        if (response.Headers.TryAdd(HeaderNames.CacheControl, "no-cache,no-store"))
        {
            response.Headers.Pragma = "no-cache";
        }
    }

    protected override Task WriteItemsAsync(HttpContext httpContext, object? sequence, ItemJson itemJson) =>
        SseFormatter.WriteAsync(
            EncodeAsync(items.ReadAsync(sequence, asEvents: true, httpContext.RequestAborted), itemJson),
            httpContext.Response.BodyWriter.AsStream(leaveOpen: true),
            static (item, writer) => writer.Write(item.Data.Span),
            httpContext.RequestAborted
        );

    private async IAsyncEnumerable<SseItem<ReadOnlyMemory<byte>>> EncodeAsync(IAsyncEnumerable<SseItem<object?>> events, ItemJson itemJson)
    {
        await foreach (var item in events)
        {
            var data = item.Data switch
            {
                null => ReadOnlyMemory<byte>.Empty,
                string text when items.DataType == typeof(string) => Encoding.UTF8.GetBytes(text),
                byte[] bytes => bytes,
                _ => await itemJson.SerializeAsync(item.Data),
            };
            yield return ItemReader.WithData(item, data);
        }
    }
}
