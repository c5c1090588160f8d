using System.Net.ServerSentEvents;
using System.Runtime.CompilerServices;
using ResultGen.Negotiation;

namespace ResultGen.Formats;

/// <summary>Reads the items of one type of sequence, each as an event with its data.</summary>
internal abstract class ItemReader(Type itemType, Type dataType)
{
    /// <summary>The type of an event's data, which is the item's own unless that is an <see cref="SseItem{T}"/>.</summary>
    public Type DataType => dataType;

    /// <summary>The type that is serialized for each item under a media type, or null if that is not made of items.</summary>
    public Type? TypeOfEach(string mediaType)
    {
        if (MediaTypes.Is(mediaType, MediaTypes.EventStream))
        {
            return dataType;
        }

        return MediaTypes.Is(mediaType, MediaTypes.NdJson) ? itemType : null;
    }

    public static SseItem<TNew> WithData<TOld, TNew>(SseItem<TOld> item, TNew data)
    {
        // An event with no type reports the default one, which need not be sent.
        var eventType = item.EventType == SseParser.EventTypeDefault ? null : item.EventType;
        return new(data, eventType) { EventId = item.EventId, ReconnectionInterval = item.ReconnectionInterval };
    }

    /// <param name="sequence">The case's body. Null has no items.</param>
    /// <param name="asEvents">Whether an <see cref="SseItem{T}"/> is taken apart. If not, each item is data as a whole.</param>
    /// <param name="cancellation">Ends the reading, also of a sequence that ignores it.</param>
    public abstract IAsyncEnumerable<SseItem<object?>> ReadAsync(object? sequence, bool asEvents, CancellationToken cancellation);
}

internal sealed class ItemReader<TItem>(Type dataType, Func<TItem, SseItem<object?>> toEvent) : ItemReader(typeof(TItem), dataType)
{
    public override async IAsyncEnumerable<SseItem<object?>> ReadAsync(
        object? sequence,
        bool asEvents,
        [EnumeratorCancellation] CancellationToken cancellation
    )
    {
        if (sequence is null)
        {
            yield break;
        }

        await foreach (var item in ((IAsyncEnumerable<TItem>)sequence).WithCancellation(cancellation))
        {
            cancellation.ThrowIfCancellationRequested();
            yield return asEvents ? toEvent(item) : new(item);
        }
    }
}
