using Recipes.Shop;
using ResultGen;

namespace Recipes;

public static class DownloadRecipe
{
    public static void MapDownloads(this IEndpointRouteBuilder app) => app.MapGet("/orders/{id:int}/invoice", Invoice);

    [Returns(200, typeof(Stream), ContentTypes = ["text/csv"])]
    [Returns(206, FromPipeline = true)]
    [Returns(404)]
    public static InvoiceResult Invoice(int id, OrderStore orders) =>
        orders.OpenInvoice(id) is { } stream ? InvoiceResult.Ok(stream).WithFileName($"invoice-{id}.csv") : InvoiceResult.NotFound();
}
