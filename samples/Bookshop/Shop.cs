using System.Collections.Concurrent;

namespace Bookshop;

/// <summary>The shop's data, in memory. It starts with three books and one voucher.</summary>
public sealed class Shop
{
    private readonly Lock gate = new();
    private readonly ConcurrentDictionary<int, Book> books = new()
    {
        [1] = new()
        {
            Id = 1,
            Title = "The Salt Road",
            InStock = 5,
        },
        [2] = new()
        {
            Id = 2,
            Title = "A Year of Bread",
            InStock = 1,
        },
        [3] = new()
        {
            Id = 3,
            Title = "Night Trains",
            InStock = 0,
        },
    };
    private readonly ConcurrentDictionary<int, Order> orders = [];
    private readonly ConcurrentDictionary<int, Receipt> receipts = [];
    private readonly ConcurrentQueue<(int BookId, Review Review)> reviews = [];
    private readonly HashSet<string> vouchers = ["GIFT-1"];
    private int lastOrderId;

    public IReadOnlyList<Book> Books => [.. books.Values.OrderBy(book => book.Id)];

    public IAsyncEnumerable<Book> ReadBooks() => Books.ToAsyncEnumerable();

    public Book? FindBook(int id) => books.GetValueOrDefault(id);

    public Order? FindOrder(int id) => orders.GetValueOrDefault(id);

    public bool IsPaid(int orderId) => receipts.ContainsKey(orderId);

    public void AddReview(int bookId, Review review) => reviews.Enqueue((bookId, review));

    public List<Review> ReviewsOf(int bookId) => [.. reviews.Where(entry => entry.BookId == bookId).Select(entry => entry.Review)];

    /// <summary>Null if too few copies are left.</summary>
    public Order? TryPlaceOrder(int bookId, int quantity)
    {
        lock (gate)
        {
            if (books[bookId].InStock < quantity)
            {
                return null;
            }

            ChangeStock(bookId, -quantity);
            var id = ++lastOrderId;
            return orders[id] = new()
            {
                Id = id,
                BookId = bookId,
                Quantity = quantity,
            };
        }
    }

    public void Cancel(int orderId)
    {
        lock (gate)
        {
            if (orders.TryRemove(orderId, out var order))
            {
                ChangeStock(order.BookId, order.Quantity);
            }
        }
    }

    /// <exception cref="KeyNotFoundException">There is no such order.</exception>
    /// <exception cref="AlreadyPaidException">The order has been paid.</exception>
    /// <exception cref="PaymentDeclinedException">The voucher is unknown or has been used.</exception>
    public Receipt Pay(int orderId, string voucher)
    {
        lock (gate)
        {
            var order = orders[orderId];
            if (receipts.TryGetValue(order.Id, out var earlier))
            {
                throw new AlreadyPaidException(earlier);
            }

            if (!vouchers.Remove(voucher))
            {
                throw new PaymentDeclinedException("The voucher is unknown or has been used.");
            }

            return receipts[order.Id] = new() { OrderId = order.Id, Voucher = voucher };
        }
    }

    private void ChangeStock(int bookId, int change) => books[bookId] = books[bookId] with { InStock = books[bookId].InStock + change };
}
