using System.Net.Http.Formatting;
using ResultGen.WebApi.Tests.Parity;

namespace ResultGen.WebApi.Tests;

public class NegotiatorTests
{
    [Theory]
    [InlineData("/item", """{"id":7,"name":"Mug"}""")]
    [InlineData("/text", "\"Mug\"")]
    [InlineData("/gone", """{"message":"Sold"}""")]
    [InlineData("/declared-json", """{"id":7,"name":"Mug"}""")]
    public async Task The_negotiator_of_the_app_chooses_the_format_and_the_formatter(string path, string body)
    {
        using var app = With(new JsonOnlyNegotiator());

        var answer = await app.Get(path, "application/xml");

        Assert.Equal(("application/json", body), (answer.MediaType, answer.Text));
    }

    [Fact]
    public async Task The_negotiator_of_the_app_chooses_for_the_errors_of_the_pipeline()
    {
        using var app = With(new JsonOnlyNegotiator());

        Assert.Equal("application/json", (await app.Get("/unknown", "application/xml")).MediaType);
    }

    [Theory]
    [InlineData("/declared-xml", "application/xml")]
    [InlineData("/bytes", "application/octet-stream")]
    public async Task The_negotiator_of_the_app_cannot_overrule_the_declaration(string path, string mediaType)
    {
        using var app = With(new JsonOnlyNegotiator());

        Assert.Equal(mediaType, (await app.Get(path, "application/json")).MediaType);
    }

    [Fact]
    public async Task A_refusal_by_the_negotiator_of_the_app_is_406_but_replaces_no_error()
    {
        using var app = With(new StrictNegotiator());

        Assert.Equal(406, (await app.Get("/item", "image/png")).Status);
        Assert.Equal("Sold", (await app.Get("/gone", "image/png")).Field("message"));
    }

    [Fact]
    public async Task The_negotiator_of_the_app_is_not_given_a_formatter_that_would_fail()
    {
        using var app = With(new StrictNegotiator());

        Assert.Equal("application/json", (await app.Get("/nested", "application/xml, application/json;q=0.1")).MediaType);
    }

    private static TestApp With(IContentNegotiator negotiator) =>
        TestApp.Of<NegotiatedController>(then: config => config.Services.Replace(typeof(IContentNegotiator), negotiator));

    public class NegotiatedController : ApiController
    {
        [Route("item")]
        public ItemResult GetItem() => Item.Mug;

        [Route("nested")]
        public EnvelopeResult<Positional> GetNested() => EnvelopeResult<Positional>.Ok(new() { Data = new(7) });

        [Route("text")]
        [Returns(200, typeof(string))]
        public NameResult GetText() => "Mug";

        [Route("gone")]
        [Returns(410, typeof(Failure))]
        public SoldResult GetGone() => SoldResult.Gone(new Failure { Message = "Sold" });

        [Route("declared-json")]
        [Returns(200, typeof(Item), ContentTypes = ["application/json"])]
        public JsonItemResult GetDeclaredJson() => Item.Mug;

        [Route("declared-xml")]
        [Returns(200, typeof(Item), ContentTypes = ["application/xml"])]
        public XmlItemResult GetDeclaredXml() => Item.Mug;

        [Route("bytes")]
        [Returns(200, typeof(byte[]))]
        public BlobResult GetBytes() => BlobResult.Ok([1]);
    }

    private sealed class StrictNegotiator() : DefaultContentNegotiator(excludeMatchOnTypeOnly: true);
}
