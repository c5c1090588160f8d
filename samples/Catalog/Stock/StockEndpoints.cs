using System.Text.RegularExpressions;
using Catalog.Items;
using ResultGen;

namespace Catalog.Stock;

public static partial class StockEndpoints
{
    public static void MapStock(this IEndpointRouteBuilder routes)
    {
        var stock = routes.MapGroup("/stock").WithTags("Stock");
        stock.MapGet("/", FindBySku);
        stock.MapPost("/{itemId:int}/changes", Change);
    }

    [Returns(200, typeof(StockLevel))]
    [Returns(404)]
    [Returns(422, typeof(string), Description = "The text is not a SKU.")]
    public static async Task<FindStockResult> FindBySku(string sku, CatalogStore catalog)
    {
        if (!Sku().IsMatch(sku))
        {
            return FindStockResult.UnprocessableEntity("A SKU has 1 to 20 capital letters, digits or hyphens.");
        }

        if (await catalog.FindStock(sku) is not { } level)
        {
            return FindStockResult.NotFound();
        }

        return level;
    }

    public static async Task<EnvelopeResult<StockLevel>> Change(int itemId, StockChange change, CatalogStore catalog) =>
        await catalog.ChangeStock(itemId, change.Quantity) switch
        {
            (null, _) => EnvelopeResult<StockLevel>.NotFound(ApiError.NoSuchItem(itemId)),
            (var level, true) => EnvelopeResult<StockLevel>.Ok(new() { Data = level, Message = "Stock changed." }),
            (var level, false) => EnvelopeResult<StockLevel>.Conflict(new() { Data = level, Message = "Not enough in stock." }),
        };

    // In .NET, $ also matches before a final line feed. The pattern itself goes into the document, whose readers do not know \z.
    [GeneratedRegex(NewItem.SkuPattern + @"\z")]
    private static partial Regex Sku();
}
