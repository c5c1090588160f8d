using System.Net.ServerSentEvents;
using ResultGen;

namespace Bookshop;

public static class Feeds
{
    public static void MapFeeds(this IEndpointRouteBuilder app)
    {
        app.MapGet("/books/export", Export);
        app.MapGet("/books/low-stock", LowStock);
    }

    [Returns(200, typeof(IAsyncEnumerable<Book>), ContentTypes = ["application/json", "application/x-ndjson"])]
    public static ExportResult Export(Shop shop) => ExportResult.Ok(shop.ReadBooks());

    [Returns(200, typeof(IAsyncEnumerable<SseItem<Book>>), ContentTypes = ["text/event-stream"])]
    public static LowStockResult LowStock(Shop shop)
    {
        var books = shop.ReadBooks().Where(book => book.InStock < 2);
        return LowStockResult.Ok(books.Select(book => new SseItem<Book>(book, "low-stock") { EventId = $"{book.Id}" }));
    }
}
