using System.Net.ServerSentEvents;
using System.Runtime.CompilerServices;
using System.Text;
using System.Text.Json;
using System.Text.Json.Serialization.Metadata;
using ResultGen.Client.Responses;
using ResultGen.Negotiation;

namespace ResultGen.Client.Bodies;

/// <summary>Makes the body of a case that is a sequence, which reads its items as they are asked for.</summary>
internal abstract class SequenceReader
{
    public abstract ValueTask<object?> OpenAsync(ReceivedResponse response, JsonSerializerOptions? options);

    protected static JsonTypeInfo<T> TypeInfoOf<T>(JsonSerializerOptions? options) =>
        (JsonTypeInfo<T>)JsonBodies.TypeInfoOf(typeof(T), options);

    /// <summary>The server sends strings and bytes as they are, and null as no data.</summary>
    protected static SseItemParser<T> ParserOfData<T>(JsonSerializerOptions? options)
    {
        if (typeof(T) == typeof(string))
        {
            return static (_, data) => (T)(object)Encoding.UTF8.GetString(data.ToArray());
        }

        if (typeof(T) == typeof(byte[]))
        {
            return static (_, data) => (T)(object)data.ToArray();
        }

        var typeInfo = TypeInfoOf<T>(options);
        return (_, data) => JsonSerializer.Deserialize(data.IsEmpty ? "null"u8 : data, typeInfo)!;
    }
}

internal sealed class ItemSequenceReader<TItem> : SequenceReader
{
    public override async ValueTask<object?> OpenAsync(ReceivedResponse response, JsonSerializerOptions? options)
    {
        var stream = await response.OpenAsync().ConfigureAwait(false);
        return new ReceivedSequence<TItem>(response, ItemsOf(stream, response, options));
    }

    private static IAsyncEnumerable<TItem> ItemsOf(Stream stream, ReceivedResponse response, JsonSerializerOptions? options)
    {
        if (response.Is(MediaTypes.EventStream))
        {
            return DataOf(SseParser.Create(stream, ParserOfData<TItem>(options)));
        }

        if (response is { IsJson: true, IsUtf8: true })
        {
            return JsonSerializer.DeserializeAsyncEnumerable(stream, TypeInfoOf<TItem>(options))!;
        }

        return response.Is(MediaTypes.NdJson)
            ? LinesOf(stream, TypeInfoOf<TItem>(options))
            : throw new MismatchException("reads a sequence only from UTF-8 JSON, NDJSON or server-sent events");
    }

    private static async IAsyncEnumerable<TItem> DataOf(
        SseParser<TItem> parser,
        [EnumeratorCancellation] CancellationToken cancellation = default
    )
    {
        await foreach (var item in parser.EnumerateAsync(cancellation).ConfigureAwait(false))
        {
            yield return item.Data;
        }
    }

    private static async IAsyncEnumerable<TItem> LinesOf(
        Stream stream,
        JsonTypeInfo<TItem> typeInfo,
        [EnumeratorCancellation] CancellationToken cancellation = default
    )
    {
        using var reader = new StreamReader(
            stream,
            Encoding.UTF8,
            detectEncodingFromByteOrderMarks: false,
            bufferSize: 4096,
            leaveOpen: true
        );
        while (await ReadLineAsync(reader, cancellation).ConfigureAwait(false) is { } line)
        {
            if (!string.IsNullOrWhiteSpace(line))
            {
                yield return JsonSerializer.Deserialize(line, typeInfo)!;
            }
        }
    }

    private static ValueTask<string?> ReadLineAsync(StreamReader reader, CancellationToken cancellation) =>
#if NET
        reader.ReadLineAsync(cancellation);
#else
        Waiting.UnlessCancelledAsync<string?>(reader.ReadLineAsync(), cancellation);
#endif
}

internal sealed class EventSequenceReader<TData> : SequenceReader
{
    public override async ValueTask<object?> OpenAsync(ReceivedResponse response, JsonSerializerOptions? options)
    {
        // The serializer cannot make an SseItem, and would give empty ones.
        if (!response.Is(MediaTypes.EventStream))
        {
            throw new MismatchException($"reads events only from {MediaTypes.EventStream}. Ask for that");
        }

        var stream = await response.OpenAsync().ConfigureAwait(false);
        return new ReceivedSequence<SseItem<TData>>(response, SseParser.Create(stream, ParserOfData<TData>(options)).EnumerateAsync());
    }
}
