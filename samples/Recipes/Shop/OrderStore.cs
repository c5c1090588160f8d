using System.Collections.Concurrent;
using System.Runtime.CompilerServices;
using System.Text;

namespace Recipes.Shop;

public sealed record Order(int Id, string Customer, int BookId, int Quantity);

public sealed record NewOrder(string Customer, int BookId, int Quantity);

public sealed record DeliveryStep(int Number, string Status);

public sealed class OrderStore
{
    private readonly ConcurrentDictionary<int, Order> orders = new() { [1] = new Order(1, "alice", BookId: 2, Quantity: 1) };
    private int lastId = 1;

    public Order? Find(int id) => orders.GetValueOrDefault(id);

    public Order Add(NewOrder input)
    {
        var id = Interlocked.Increment(ref lastId);
        return orders[id] = new Order(id, input.Customer, input.BookId, input.Quantity);
    }

    /// <summary>Stands in for a file or a blob.</summary>
    public Stream? OpenInvoice(int id) =>
        Find(id) is { } order ? new MemoryStream(Encoding.UTF8.GetBytes($"book,quantity\n{order.BookId},{order.Quantity}\n")) : null;
}

/// <summary>Stands in for a carrier's feed.</summary>
public static class Carrier
{
    private static readonly DeliveryStep[] Steps = [new(1, "packed"), new(2, "shipped"), new(3, "delivered")];

    public static int LastStep => Steps[^1].Number;

    public static async IAsyncEnumerable<DeliveryStep> Follow(int after, [EnumeratorCancellation] CancellationToken cancellation = default)
    {
        foreach (var step in Steps.Where(step => step.Number > after))
        {
            await Task.Delay(TimeSpan.FromMilliseconds(200), cancellation);
            yield return step;
        }
    }
}
