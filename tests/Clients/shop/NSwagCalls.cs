using Shop.NSwag;
using static Claims;

internal static class NSwagCalls
{
    public static async Task RunAsync(string address)
    {
        using var http = new HttpClient { BaseAddress = new(address) };
        var shop = new ShopClient(http);

        await PlaceOrdersAsync(shop);
        await ReadAsync(shop);

        var moderated = await ErrorOf<HttpValidationProblemDetailsOrModeratedOrProblemDetails>(shop.ReviewsAsync(new() { Stars = 1 }));
        Require(moderated.Rule == "Be kind", "a problem subclass has its member");
        var invalid = await ErrorOf<HttpValidationProblemDetailsOrModeratedOrProblemDetails>(shop.ReviewsAsync(new() { Stars = 9 }));
        Require(invalid.Errors["Stars"].Count == 1, "validation beside that subclass has its field errors");
    }

    public static async Task RunOnItsOwnDocumentAsync(string address)
    {
        using var http = new HttpClient { BaseAddress = new(address) };
        var shop = new Shop.NSwagAlone.ShopClient(http);

        using var invoice = new StreamReader((await shop.InvoiceAsync()).Stream);
        Require(await invoice.ReadToEndAsync() == "%PDF", "a download is a stream");
        Require((await shop.LatestAsync(any: false)).Result is null, "a nullable model may be null");
        var invalid = await FailureOf<Shop.NSwagAlone.ApiException<Shop.NSwagAlone.ValidationProblemDetails>>(
            shop.OrdersAsync(new() { Product = "No 1" })
        );
        Require(invalid.Result.Errors["Product"].Count == 1, "validation's 400 has the field errors");
    }

    private static async Task PlaceOrdersAsync(ShopClient shop)
    {
        SwaggerResponse<Order> created = await shop.OrdersAsync(new() { Product = "mug" });
        Require(created.Result is { Id: 7, ShipTo.City: "Oslo", Stops.Count: 1 }, "201 has the order");
        Require(created.Headers["Order-Count"].Single() == "12", "201 has its header");

        Task Place(string product) => shop.OrdersAsync(new() { Product = product });

        Require(
            (await ErrorOf<ValidationProblemDetails>(Place("No 1"))).Errors["Product"].Count == 1,
            "validation's 400 has the field errors"
        );
        Require(
            (await ErrorOf<ValidationProblemDetails>(Place("retired"))).Detail == "It is no longer sold.",
            "a declared 400 has its detail"
        );
        Require((await ErrorOf<ValidationProblemDetails>(Place("garbled"))).Detail == "That is no product code.", "so has a mapped 400");
        Require((await ErrorOf<Duplicate>(Place("again"))).ExistingId == 3, "409 has its model");
        Require((await ErrorOf<ProblemDetails>(Place("unknown"))).Status == 404, "a mapped exception is a problem");
        Require((await ErrorOf<ProblemDetails>(Place("heavy"))).Status == 503, "so is one with a computed status");
    }

    private static async Task ReadAsync(ShopClient shop)
    {
        SwaggerResponse<Order> latest = await shop.LatestAsync(any: true);
        Require(latest.Result.Id == 7 && (await shop.LatestAsync(any: false)).Result is null, "a nullable model is a model or null");
        SwaggerResponse<ICollection<Order>> pending = await shop.PendingAsync(any: true);
        Require(
            pending.Result.Single().Id == 7 && (await shop.PendingAsync(any: false)).Result is null,
            "a nullable list is a list or null"
        );
        SwaggerResponse<int?> stock = await shop.StockAsync(any: true);
        Require(stock.Result == 5 && (await shop.StockAsync(any: false)).Result is null, "a nullable number is a number or null");

        using var invoice = new StreamReader((await shop.InvoiceAsync()).Stream);
        Require(await invoice.ReadToEndAsync() == "%PDF", "a download is a stream");

        Require((await ErrorOf<ProblemDetails>(shop.ArchivedAsync(any: false))).Status == 404, "a wrapped NotFound() is a problem");
        SwaggerResponse<Order> legacy = await shop.LegacyAsync(any: true);
        Require(legacy.Result.Id == 7, "a model beside any other result is still a model");
        Require((await FailureOf<ApiException>(shop.LegacyAsync(any: false))).StatusCode == 418, "the other result has its status");
    }

    private static async Task<TBody> ErrorOf<TBody>(Task call) => (await FailureOf<ApiException<TBody>>(call)).Result;
}
