using System.Net;
using System.Net.Http.Json;
using System.Xml.Linq;
using Catalog.Items;

namespace Catalog.Tests;

/// <summary>Validation and formatters run outside the action, so these tests go through a server.</summary>
public sealed class InputTests(CatalogApp app) : IClassFixture<CatalogApp>
{
    private readonly HttpClient client = app.CreateClient();

    [Theory]
    [InlineData("=1+1")]
    [InlineData("@SUM(1)")]
    [InlineData("+1+1")]
    [InlineData("-1+1")]
    [InlineData("\t=1+1")]
    [InlineData("\r=1+1")]
    [InlineData("\n=1+1")]
    [InlineData(" =1+1")]
    [InlineData("\uFF1D1+1")]
    public async Task A_name_that_a_spreadsheet_would_run_stays_text_in_CSV(string name)
    {
        var item = await Create(NewSku(), name);

        Assert.Equal(name, item.Name);
        Assert.Contains($"{item.Id},{item.Sku},\"'{name}\",1", await Get("/items", "text/csv"), StringComparison.Ordinal);
    }

    [Fact]
    public async Task A_SKU_that_a_spreadsheet_would_run_stays_text_in_CSV()
    {
        var item = await Create("-A1-B1", "1+1=2");

        Assert.Contains($"{item.Id},'-A1-B1,\"1+1=2\",1", await Get("/items", "text/csv"), StringComparison.Ordinal);
    }

    [Theory]
    [InlineData(@"a\u0000")]
    [InlineData(@"a\u0001")]
    [InlineData(@"a\u001F")]
    [InlineData(@"a\uD800")]
    [InlineData(@"a\uFFFE")]
    [InlineData(@"a\uFFFF")]
    public async Task A_name_that_XML_cannot_hold_is_a_bad_request(string escapedName) =>
        Assert.Equal(HttpStatusCode.BadRequest, await Post($$"""{ "sku": "{{NewSku()}}", "name": "{{escapedName}}" }"""));

    [Fact]
    public async Task A_name_beyond_ASCII_is_readable_as_XML()
    {
        var item = await Create(NewSku(), "Café <\t\U0001F375>");

        var xml = XElement.Parse(await Get($"/items/{item.Id}", "application/xml"));

        Assert.Equal("Café <\t\U0001F375>", xml.Element("Name")?.Value);
    }

    [Theory]
    [InlineData("0", HttpStatusCode.Created)]
    [InlineData("1000000", HttpStatusCode.Created)]
    [InlineData("-0.49", HttpStatusCode.BadRequest)]
    [InlineData("1000000.49", HttpStatusCode.BadRequest)]
    [InlineData("99999999999", HttpStatusCode.BadRequest)]
    [InlineData("-99999999999", HttpStatusCode.BadRequest)]
    [InlineData("9999999999999999999999999999999999999999", HttpStatusCode.BadRequest)]
    public async Task A_price_is_accepted_from_zero_to_a_million_in_JSON_and_in_XML(string price, HttpStatusCode status)
    {
        var json = $$"""{ "sku": "{{NewSku()}}", "name": "Cup", "price": {{price}} }""";
        var xml = $"<NewItem><Sku>{NewSku()}</Sku><Name>Cup</Name><Price>{price}</Price></NewItem>";

        Assert.Equal((status, status), (await Post(json), await Post(xml, "application/xml")));
    }

    [Fact]
    public async Task A_new_SKU_that_ends_in_a_line_feed_is_a_bad_request() =>
        Assert.Equal(HttpStatusCode.BadRequest, await Post("""{ "sku": "CUP-1\n", "name": "Cup" }"""));

    [Fact]
    public async Task A_stock_lookup_refuses_a_SKU_that_ends_in_a_line_feed()
    {
        using var response = await client.GetAsync("/stock?sku=MUG-1%0A");

        Assert.Equal(HttpStatusCode.UnprocessableEntity, response.StatusCode);
    }

    [Fact]
    public async Task An_error_that_quotes_a_control_character_is_readable_as_XML()
    {
        var xml = XElement.Parse(await Get("/items?after=a%01", "application/xml"));

        Assert.Equal("400", xml.Element("Status")?.Value);
    }

    private static string NewSku() => Guid.NewGuid().ToString("N")[..20].ToUpperInvariant();

    private async Task<Item> Create(string sku, string name)
    {
        using var response = await client.PostAsJsonAsync(
            "/items",
            new
            {
                sku,
                name,
                price = 1,
            }
        );
        Assert.Equal(HttpStatusCode.Created, response.StatusCode);
        return Assert.IsType<Item>(await response.Content.ReadFromJsonAsync<Item>());
    }

    private async Task<HttpStatusCode> Post(string body, string mediaType = "application/json")
    {
        using var response = await client.PostAsync("/items", new StringContent(body, null, mediaType));
        return response.StatusCode;
    }

    private async Task<string> Get(string path, string accept)
    {
        using var request = new HttpRequestMessage(HttpMethod.Get, path) { Headers = { { "Accept", accept } } };
        using var response = await client.SendAsync(request);
        return await response.Content.ReadAsStringAsync();
    }
}
