using Catalog.Items;
using Catalog.Pictures;
using Catalog.Stock;
using Microsoft.Data.Sqlite;

namespace Catalog.Tests;

/// <summary>Actions are plain methods here: no request, server or mock, and a real database in a temporary file.</summary>
public sealed class CatalogTests : IDisposable
{
    private readonly string file = Path.GetTempFileName();
    private readonly CatalogStore catalog;
    private readonly ItemsController items;

    public CatalogTests()
    {
        catalog = new CatalogStore($"Data Source={file};Pooling=false");
        items = new ItemsController(catalog);
    }

    public void Dispose()
    {
        catalog.Dispose();
        File.Delete(file);
    }

    [Fact]
    public async Task An_item_with_a_new_SKU_is_created()
    {
        var result = await items.Create(new NewItem { Sku = "CUP-1", Name = "Paper cup" });

        var created = Assert.IsType<CreateItemResult.CreatedCase>(result);
        Assert.Equal(201, created.StatusCode);
        Assert.Equal("CUP-1", created.Body.Sku);
        Assert.Equal($"/items/{created.Body.Id}", created.Headers["Location"]);
    }

    [Fact]
    public async Task Creating_an_item_with_a_known_SKU_points_to_the_item_that_has_it()
    {
        var result = await items.Create(new NewItem { Sku = "PEN-1", Name = "Another pen" });

        var outcome = result.Match(created: c => $"added {c.Body.Name}", conflict: c => $"see item {c.Body.Id}");
        Assert.Equal("see item 2", outcome);
    }

    [Fact]
    public async Task A_known_SKU_is_a_conflict()
    {
        var result = await items.Create(new NewItem { Sku = "PEN-1", Name = "Another pen" });

        Assert.Equal(CreateItemResult.Conflict(new Canonical(2)), result);
    }

    [Fact]
    public async Task The_list_of_items_counts_them_all_and_links_to_its_next_page()
    {
        for (var number = 0; number < 50; number++)
        {
            await items.Create(new NewItem { Sku = $"N-{number}", Name = "Nail" });
        }

        var result = await items.List();

        Assert.Equal("53", result.Headers["Item-Count"]);
        Assert.Equal("</items?after=50>; rel=\"next\"", result.Headers["Link"]);
    }

    [Fact]
    public async Task An_item_keeps_its_tag_and_no_other_item_has_it()
    {
        var first = await items.Get(1);

        Assert.Equal(first, await items.Get(1));
        Assert.NotEqual(first.Headers["ETag"], (await items.Get(2)).Headers["ETag"]);
    }

    [Fact]
    public async Task A_picture_is_replaced_by_the_next_and_goes_with_its_item()
    {
        await catalog.SavePicture(1, new Picture("image/png", [1]));
        await catalog.SavePicture(1, new Picture("image/webp", [2]));
        var result = await PictureEndpoints.Download(1, catalog);
        await items.Delete(1);

        Assert.True(result is DownloadPictureResult.OkCase { Body: [2] });
        Assert.Equal("image/webp", result.Headers["Content-Type"]);
        Assert.Equal(DownloadPictureResult.NotFound(), await PictureEndpoints.Download(1, catalog));
        Assert.False(await catalog.SavePicture(1, new Picture("image/png", [1])));
    }

    [Fact]
    public async Task A_removed_item_is_not_found()
    {
        Assert.Equal(204, (await items.Delete(1)).StatusCode);
        Assert.True(await items.Get(1) is GetItemResult.NotFoundCase { Body.Message: "There is no item 1." });
    }

    [Fact]
    public async Task The_id_of_a_removed_item_is_not_given_to_another()
    {
        await items.Delete(3);

        var result = await items.Create(new NewItem { Sku = "CUP-1", Name = "Paper cup" });

        Assert.Equal("/items/4", result.Headers["Location"]);
    }

    [Fact]
    public async Task A_database_that_reused_ids_keeps_its_items_and_stops_reusing_them()
    {
        using var connection = new SqliteConnection($"Data Source={file};Pooling=false");
        connection.Open();
        using var command = connection.CreateCommand();
        command.CommandText = """
            DROP TABLE pictures;
            DROP TABLE items;
            CREATE TABLE items (
                id INTEGER PRIMARY KEY, sku TEXT NOT NULL UNIQUE, name TEXT NOT NULL, price TEXT NOT NULL, stock INTEGER NOT NULL DEFAULT 0);
            INSERT INTO items VALUES (5, 'JUG-1', 'Jug', '7.50', 2), (9, 'POT-1', 'Pot', '3.00', 0);
            """;
        command.ExecuteNonQuery();

        using (var opened = new CatalogStore(connection.ConnectionString))
        {
            await opened.Remove(9);
        }

        using var reopened = new CatalogStore(connection.ConnectionString);
        await reopened.AddUnlessSkuExists(new NewItem { Sku = "CUP-1", Name = "Paper cup" });
        Assert.Equal([new(5, "JUG-1", "Jug", 7.5m), new(10, "CUP-1", "Paper cup", 0)], await reopened.List(after: 0, limit: 9));
        Assert.Equal(2, (await reopened.FindStock("JUG-1"))?.Available);
        Assert.True(await reopened.SavePicture(5, new Picture("image/png", [1])));
    }

    [Theory]
    [InlineData("MUG-1", 200)]
    [InlineData("MUG-2", 404)]
    [InlineData("mug", 422)]
    public async Task Stock_is_found_by_SKU(string sku, int statusCode) =>
        Assert.Equal(statusCode, (await StockEndpoints.FindBySku(sku, catalog)).StatusCode);

    [Fact]
    public async Task Stock_never_falls_below_zero()
    {
        var result = await StockEndpoints.Change(1, new StockChange { Quantity = -13 }, catalog);

        Assert.Equal(12, Assert.IsType<EnvelopeResult<StockLevel>.ConflictCase>(result).Body.Data.Available);
    }
}
