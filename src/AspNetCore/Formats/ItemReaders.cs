using System.ComponentModel;
using System.Diagnostics.CodeAnalysis;
using System.Net.ServerSentEvents;
using ResultGen.Formats;

namespace ResultGen.CompilerServices;

/// <summary>Lets the host read a sequence of any type of item, with no reflection. For generated code only.</summary>
[EditorBrowsable(EditorBrowsableState.Never)]
[SuppressMessage("Style", "IDE0060", Justification = "The argument is there for the compiler to infer the item's type from.")]
public static class ItemReaders
{
    /// <summary>Makes the value of <see cref="ResponseCase.Items"/>.</summary>
    /// <typeparam name="TItem">The item's type.</typeparam>
    /// <param name="ofBodyType">The default value of the body's type.</param>
    /// <returns>The reader.</returns>
    public static object For<TItem>(IAsyncEnumerable<TItem>? ofBodyType) => new ItemReader<TItem>(typeof(TItem), static item => new(item));

    /// <summary>Makes the value of <see cref="ResponseCase.Items"/> for items that say what event they are.</summary>
    /// <typeparam name="TData">The type of an event's data.</typeparam>
    /// <param name="ofBodyType">The default value of the body's type.</param>
    /// <returns>The reader.</returns>
    public static object For<TData>(IAsyncEnumerable<SseItem<TData>>? ofBodyType) =>
        new ItemReader<SseItem<TData>>(typeof(TData), static item => ItemReader.WithData<TData, object?>(item, item.Data));
}
