using System.ComponentModel;
using System.Diagnostics.CodeAnalysis;
using System.Net.ServerSentEvents;
using ResultGen.Client.Bodies;

namespace ResultGen.CompilerServices;

/// <summary>Lets the client read a sequence of any type of item without dynamic code. For generated code only.</summary>
[EditorBrowsable(EditorBrowsableState.Never)]
[SuppressMessage("Style", "IDE0060", Justification = "The argument is there for the compiler to infer the item's type from.")]
public static class SequenceReaders
{
    /// <summary>Makes the value of <see cref="ResponseCase.ReceivedItems"/>.</summary>
    /// <typeparam name="TItem">The item's type.</typeparam>
    /// <param name="ofBodyType">The default value of the body's type.</param>
    /// <returns>The reader.</returns>
    public static object For<TItem>(IAsyncEnumerable<TItem>? ofBodyType) => new ItemSequenceReader<TItem>();

    /// <summary>Makes the value of <see cref="ResponseCase.ReceivedItems"/> for items that say what event they are.</summary>
    /// <typeparam name="TData">The type of an event's data.</typeparam>
    /// <param name="ofBodyType">The default value of the body's type.</param>
    /// <returns>The reader.</returns>
    public static object For<TData>(IAsyncEnumerable<SseItem<TData>>? ofBodyType) => new EventSequenceReader<TData>();

    /// <summary>Null if the body is no sequence.</summary>
    internal static SequenceReader? Find(ResponseCase declared)
    {
        if (declared.ReceivedItems is null && ArgumentOf(declared.BodyType!, typeof(IAsyncEnumerable<>)) is { } itemType)
        {
            declared.ReceivedItems = Create(itemType);
        }

        return declared.ReceivedItems as SequenceReader;
    }

    private static Type? ArgumentOf(Type type, Type definition) =>
        type.IsGenericType && type.GetGenericTypeDefinition() == definition ? type.GenericTypeArguments[0] : null;

    [UnconditionalSuppressMessage(
        "AOT",
        "IL3050",
        Justification = "Only for a union that was compiled without this package, as a server's is."
    )]
    private static object Create(Type itemType) =>
        ArgumentOf(itemType, typeof(SseItem<>)) is { } dataType
            ? Activator.CreateInstance(typeof(EventSequenceReader<>).MakeGenericType(dataType))!
            : Activator.CreateInstance(typeof(ItemSequenceReader<>).MakeGenericType(itemType))!;
}
