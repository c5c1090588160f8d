// Calls the running Catalog sample through the client that NSwag generated from its document.
using Catalog.Client;

using var http = new HttpClient();
var catalog = new CatalogClient(http) { BaseUrl = args[0] };
var cup = new NewItem
{
    Sku = "CSHARP-1",
    Name = "Paper cup",
    Price = 0.25,
};

var created = await catalog.ItemsPostAsync(cup);
Item item = created.Result;
Require(created.StatusCode == 201 && item.Sku == cup.Sku, "a new SKU gives 201 with the item");

var conflict = await FailureOf<Canonical>(cup);
Require(conflict.StatusCode == 409 && conflict.Result.Id == item.Id, "the same SKU gives 409 with the first item's id");

var invalid = await FailureOf<ApiError>(new NewItem { Sku = "not a sku", Name = "Paper cup" });
Require(invalid.StatusCode == 400 && invalid.Result.Fields.Single().Name == "Sku", "a bad SKU gives 400 with the field at fault");

async Task<ApiException<TBody>> FailureOf<TBody>(NewItem input)
{
    try
    {
        await catalog.ItemsPostAsync(input);
    }
    catch (ApiException<TBody> failure)
    {
        return failure;
    }

    throw new InvalidOperationException($"Expected a failure with {typeof(TBody).Name}.");
}

static void Require(bool holds, string claim) =>
    Console.WriteLine(holds ? $"C#: {claim}" : throw new InvalidOperationException($"It is not so that {claim}."));
