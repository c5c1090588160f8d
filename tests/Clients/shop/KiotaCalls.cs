using Microsoft.Kiota.Abstractions;
using Microsoft.Kiota.Abstractions.Authentication;
using Microsoft.Kiota.Abstractions.Serialization;
using Microsoft.Kiota.Bundle;
using Microsoft.Kiota.Http.HttpClientLibrary.Middleware.Options;
using Shop.Kiota;
using Shop.Kiota.Models;
using static Claims;

internal static class KiotaCalls
{
    public static async Task RunAsync(string address)
    {
        using var adapter = new DefaultRequestAdapter(new AnonymousAuthenticationProvider()) { BaseUrl = address };
        var shop = new ShopClient(adapter);

        await PlaceOrdersAsync(shop);
        await ReadAsync(shop);

        var moderated = await FailureOf<HttpValidationProblemDetailsOrModeratedOrProblemDetails>(
            shop.Reviews.PostAsync(new() { Stars = 1 })
        );
        Require(moderated.Rule == "Be kind", "a problem subclass has its member");
        var invalid = await FailureOf<HttpValidationProblemDetailsOrModeratedOrProblemDetails>(shop.Reviews.PostAsync(new() { Stars = 9 }));
        Require(MessagesOf(invalid.Errors!, "Stars").Length == 1, "validation beside that subclass has its field errors");
    }

    private static async Task PlaceOrdersAsync(ShopClient shop)
    {
        var headers = new HeadersInspectionHandlerOption { InspectResponseHeaders = true };
        Order? order = await shop.Orders.PostAsync(new() { Product = "mug" }, request => request.Options.Add(headers));
        Require(order is { Id: 7, ShipTo.City: "Oslo", Stops: [{ City: "Oslo" }] }, "201 has the order");
        Require(headers.ResponseHeaders["Order-Count"].Single() == "12", "201 has its header");

        // Kiota would wait and try a 503 again.
        Task Place(string product) =>
            shop.Orders.PostAsync(new() { Product = product }, request => request.Options.Add(new RetryHandlerOption { MaxRetry = 0 }));

        var invalid = await FailureOf<ValidationProblemDetails>(Place("No 1"));
        Require(MessagesOf(invalid.Errors!, "Product").Length == 1, "validation's 400 has the field errors");
        Require(
            (await FailureOf<ValidationProblemDetails>(Place("retired"))).Detail == "It is no longer sold.",
            "a declared 400 has its detail"
        );
        Require((await FailureOf<ValidationProblemDetails>(Place("garbled"))).Detail == "That is no product code.", "so has a mapped 400");
        Require((await FailureOf<Duplicate>(Place("again"))).ExistingId == 3, "409 has its model");
        Require((await FailureOf<ProblemDetails>(Place("unknown"))).Status == 404, "a mapped exception is a problem");
        Require((await FailureOf<ProblemDetails>(Place("heavy"))).Status == 503, "so is one with a computed status");
    }

    private static async Task ReadAsync(ShopClient shop)
    {
        Order? latest = await shop.Latest.GetAsync(request => request.QueryParameters.Any = true);
        Require(latest?.Id == 7, "a nullable model has its members");
        List<Order>? pending = await shop.Pending.GetAsync(request => request.QueryParameters.Any = true);
        Require(pending is [{ Id: 7 }], "a nullable list has its items");
        int? stock = await shop.Stock.GetAsync(request => request.QueryParameters.Any = true);
        Require(stock == 5 && await shop.Stock.GetAsync() is null, "a nullable number is a number or null");

        using var invoice = new StreamReader((await shop.Invoice.GetAsync())!);
        Require(await invoice.ReadToEndAsync() == "%PDF", "a download is a stream");

        Require((await FailureOf<ProblemDetails>(shop.Archived.GetAsync())).Status == 404, "a wrapped NotFound() is a problem");
        Order? legacy = await shop.Legacy.GetAsync(request => request.QueryParameters.Any = true);
        Require(legacy?.Id == 7, "a model beside any other result is still a model");
        Require((await FailureOf<ApiException>(shop.Legacy.GetAsync())).ResponseStatusCode == 418, "the other result has its status");
    }

    /// <summary>Kiota has no dictionaries. It gives the field errors a class of their own, which holds them by name.</summary>
    private static string?[] MessagesOf(IAdditionalDataHolder errors, string field) =>
        [.. ((UntypedArray)errors.AdditionalData[field]).GetValue().Select(message => ((UntypedString)message).GetValue())];
}
