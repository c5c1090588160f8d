using Asp.Versioning;
using Microsoft.AspNetCore.Hosting;
using ResultGen.OpenApi.Tests.Support;

namespace ResultGen.Parity.Documents;

[ApiController]
[ApiVersion(2.0)]
[Route("[action]")]
public sealed class VersionedController
{
    [HttpGet]
    public ActionResult<Item> Framework() => new Item();

    [HttpGet]
    [Returns(200, typeof(Item))]
    [Returns(StatusRange.ClientError, typeof(SaleItem))]
    public VersionedResult Union() => VersionedResult.Ok(new Item());
}

public class VersionedDocumentTests
{
    [Theory]
    [InlineData(false)]
    [InlineData(true)]
    public async Task A_version_in_the_media_type_is_documented_for_a_union_as_it_is_sent(bool registers)
    {
        await using var app = await Start(registers);
        using var client = new HttpClient(new SocketsHttpHandler { UseProxy = false }) { BaseAddress = new(app.Urls.Single()) };
        client.DefaultRequestHeaders.Add("Accept", "application/json; v=2.0");

        using var response = await client.GetAsync("/Union");

        Assert.Contains("v=2.0", response.Content.Headers.ContentType.ToString());
        Assert.All(await Document.BothOf(app.Services), document =>
        {
            Assert.Equal("Item", document.Body("Framework", "200", "application/json; v=2.0"));
            Assert.Equal("application/json; v=2.0", document.MediaTypes("Union", "200"));
            Assert.Equal("Item", document.Body("Union", "200", "application/json; v=2.0"));
            Assert.Equal("SaleItem", document.Body("Union", "4XX", "application/json; v=2.0"));
        });
    }

    private static async Task<WebApplication> Start(bool registers)
    {
        var builder = WebApplication.CreateEmptyBuilder(new());
        builder.WebHost.UseKestrelCore().UseUrls("http://127.0.0.1:0");
        builder.Services.AddControllers().PartManager.FeatureProviders.Add(new OnlyControllers([typeof(VersionedController)]));
        builder
            .Services.AddApiVersioning(o => o.ApiVersionReader = new MediaTypeApiVersionReader())
            .AddMvc()
            .AddApiExplorer(o => o.GroupNameFormat = $"'{Document.Name}'");
        Document.AddGenerators(builder.Services);
        if (registers)
        {
            builder.Services.AddResultGen();
        }

        var app = builder.Build();
        app.MapControllers();
        await app.StartAsync();
        return app;
    }
}
