using System.Net;
using System.Net.Http.Json;
using Catalog.Items;
using Catalog.Pictures;
using ResultGen.Client;

namespace Catalog.Tests;

/// <summary>Through a server, with each response read back as the action's own union.</summary>
public sealed class IntegrationTests(CatalogApp app) : IClassFixture<CatalogApp>
{
    private readonly HttpClient http = app.CreateClient();

    [Fact]
    public async Task A_known_SKU_is_a_conflict()
    {
        var input = new NewItem { Sku = "PEN-1", Name = "Another pen" };

        var result = await http.PostAsJsonAsync("/items", input).ReadResultAsync<CreateItemResult>();

        Assert.Equal(CreateItemResult.Conflict(new Canonical(2)), result);
    }

    [Fact]
    public async Task An_item_is_created_once_and_found_at_its_location()
    {
        var input = new NewItem { Sku = "CUP-1", Name = "Paper cup" };

        var result = await http.PostAsJsonAsync("/items", input).ReadResultAsync<CreateItemResult>();
        var text = result.Match(created: c => c.Body.Name, conflict: c => $"see {c.Body.Id}");
        var again = await http.PostAsJsonAsync("/items", input).ReadResultAsync<CreateItemResult>();
        var found = await http.GetAsync(result.Headers["Location"]).ReadResultAsync<GetItemResult>();

        var item = Assert.IsType<GetItemResult.OkCase>(found).Body;
        Assert.Equal("Paper cup", text);
        Assert.Equal(CreateItemResult.Created(item), result);
        Assert.Equal(CreateItemResult.Conflict(new Canonical(item.Id)), again);
    }

    [Theory]
    [InlineData("application/json")]
    [InlineData("application/xml")]
    public async Task The_list_has_its_count_in_either_format(string accept)
    {
        http.DefaultRequestHeaders.Add("Accept", accept);

        var list = Assert.IsType<ListItemsResult.OkCase>(await http.GetAsync("/items").ReadResultAsync<ListItemsResult>());

        Assert.Equal((list.Body.Count, "MUG-1"), (list.ItemCount, list.Body[0].Sku));
    }

    [Fact]
    public async Task An_uploaded_picture_comes_back_with_its_media_type()
    {
        using var picture = new ByteArrayContent([1, 2, 3]) { Headers = { ContentType = new("image/webp") } };

        var uploaded = await http.PutAsync("/items/1/picture", picture).ReadResultAsync<UploadPictureResult>();
        var downloaded = await http.GetAsync("/items/1/picture").ReadResultAsync<DownloadPictureResult>();

        Assert.Equal(UploadPictureResult.NoContent(), uploaded);
        Assert.True(downloaded is DownloadPictureResult.OkCase { Body: [1, 2, 3] });
        Assert.Equal("image/webp", downloaded.Headers["Content-Type"]);
    }

    [Fact]
    public async Task An_invalid_item_is_refused_before_the_action_runs()
    {
        var response = await http.PostAsJsonAsync("/items", new NewItem { Sku = "not a sku", Name = "Cup" });

        var refusal = await Assert.ThrowsAsync<UnexpectedResponseException>(() => response.ReadResultAsync<CreateItemResult>());

        Assert.Equal(HttpStatusCode.BadRequest, refusal.StatusCode);
        Assert.Equal("The response is 400 with application/json, but CreateItemResult expects 201 or 409.", refusal.Message);
    }
}
