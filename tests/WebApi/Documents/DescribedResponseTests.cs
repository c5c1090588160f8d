using System.Net.Http.Formatting;
using System.Web.Http.Description;
using System.Web.Http.Results;
using ResultGen.WebApi.Tests.Errors;
using ResultGen.WebApi.Tests.Parity;
using Swashbuckle.Swagger;

namespace ResultGen.WebApi.Tests.Documents;

public class DescribedResponseTests
{
    private const string Both = "application/json,application/xml,text/xml";
    private const string ServerError = $"500 HttpError {Both}";

    [Theory]
    [InlineData("create", $"201 Item {Both}", "404", $"400 HttpError {Both}", $"415 HttpError {Both}", ServerError)]
    [InlineData("text", $"200 String text/plain,{Both}", $"429 HttpError {Both}", $"401 HttpError {Both}", ServerError)]
    [InlineData("checked", $"200 String {Both}", "429", ServerError)]
    [InlineData("kinds", "200 Stream image/png", $"203 Item {Both}", "302", "Error Stream */*", ServerError, $"502 HttpError {Both}")]
    [InlineData("download", "200 Stream image/*", "206 Stream image/*", "304", $"416 HttpError {Both}", ServerError)]
    [InlineData("legacy")]
    public void The_view_has_the_declared_responses_and_then_the_inferred_ones(string path, params string[] expected)
    {
        using var app = TestApp.Of<ViewedController>(then: new TraceRecorder().AddTo);

        Assert.Equal(expected, Describe(app, path).GetResultGenResponses().Select(Summarize));
    }

    [Fact]
    public void The_view_follows_the_options_of_the_app()
    {
        using var app = TestApp.Of<ViewedController>(o =>
        {
            OwnError.Use(o);
            (o.ReturnNotAcceptable, o.RejectInvalidModelState) = (true, false);
            o.Errors.Map<FormatException>(422);
        });

        var errors = Describe(app, "create").GetResultGenResponses().Where(response => response.BodyType == typeof(OwnError));

        Assert.Equal([406, 415, 500, 422], errors.Select(response => response.StatusCode));
    }

    [Fact]
    public void The_view_has_only_the_media_types_that_the_negotiator_of_the_app_sends()
    {
        using var app = TestApp.Of<ViewedController>(then: config =>
            config.Services.Replace(typeof(IContentNegotiator), new JsonOnlyNegotiator())
        );

        Assert.Equal(["application/json"], Describe(app, "create").GetResultGenResponses()[0].MediaTypes);
    }

    [Theory]
    [InlineData("text", 401)]
    [InlineData("checked", 200)]
    [InlineData("kinds", 203)]
    public async Task Each_media_type_of_a_described_response_is_sent_when_it_is_asked_for(string path, int status)
    {
        using var app = TestApp.Of<ViewedController>();
        var described = Describe(app, path).GetResultGenResponses().Single(response => response.StatusCode == status);

        Assert.NotEmpty(described.MediaTypes);
        foreach (var mediaType in described.MediaTypes)
        {
            var answer = await app.Get($"/{path}", mediaType);

            Assert.Equal((status, mediaType), (answer.Status, answer.MediaType));
        }
    }

    [Fact]
    public void Without_UseResultGen_the_view_says_to_call_it()
    {
        using var app = new TestApp([typeof(ViewedController)], _ => { });

        var refusal = Assert.Throws<InvalidOperationException>(() => Describe(app, "create").GetResultGenResponses());

        Assert.Contains("config.UseResultGen()", refusal.Message, StringComparison.Ordinal);
    }

    [Fact]
    public void The_manuals_Swashbuckle_filter_replaces_the_200_with_each_response()
    {
        using var app = TestApp.Of<ViewedController>();
        var operation = new Operation { responses = new Dictionary<string, Response> { ["200"] = new() } };

        new ResultGenResponses().Apply(operation, new SchemaRegistry(), Describe(app, "create"));

        Assert.Equal(["201", "404", "400", "415", "500"], operation.responses.Keys);
        var created = operation.responses["201"];
        Assert.Equal(("The new item.", "#/definitions/Item"), (created.description, created.schema.@ref));
        Assert.Equal(["Item-Count", "Location"], created.headers.Keys);
        Assert.Null(operation.responses["404"].schema);
    }

    private static ApiDescription Describe(TestApp app, string path) =>
        app.Configuration.Services.GetApiExplorer().ApiDescriptions.Single(description => description.RelativePath == path);

    private static string Summarize(DescribedResponse response) =>
        $"{response.StatusCode}{response.Range} {response.BodyType?.Name} {string.Join(',', response.MediaTypes)}".Trim();

    public class ViewedController : ApiController
    {
        [Route("create")]
        [Returns(201, typeof(Item), Description = "The new item.")]
        [ReturnsHeader(201, "Item-Count", typeof(int))]
        [Returns(404)]
        public AddResult Post(Item item) => item.Id == 0 ? AddResult.NotFound() : AddResult.Created(item);

        [Route("text"), Authorize]
        [Returns(429, FromPipeline = true)]
        [Returns(200, typeof(string))]
        public LabelResult GetText() => "Mug";

        [Route("checked"), Authorize, AllowAnonymous]
        [Returns(200, typeof(string))]
        [Returns(429, FromPipeline = true)]
        public HttpResponseMessage GetChecked() => Request.CreateResponse("Mug");

        [Route("kinds")]
        [Returns(200, typeof(byte[]), ContentTypes = ["image/png"])]
        [Returns(203, typeof(NegotiatedContentResult<Item>), Name = "Copy")]
        [Returns(302, typeof(RedirectResult))]
        [Returns(StatusRange.Error, typeof(HttpResponseMessage), Name = "Upstream")]
        public KindsResult GetKinds() => KindsResult.Copy(Content(HttpStatusCode.NonAuthoritativeInformation, Item.Mug));

        [Route("download")]
        [Returns(200, typeof(byte[]), ContentTypes = ["image/*"])]
        [Returns(206, FromPipeline = true)]
        [Returns(304, FromPipeline = true)]
        public PhotoResult GetDownload() => PhotoResult.Ok([1]).WithContentType("image/png");

        [Route("legacy")]
        public Item GetLegacy() => Item.Mug;
    }
}
