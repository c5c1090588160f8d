using System.Web.Http.Description;

namespace ResultGen.WebApi.Tests.Documents;

public class ApiExplorerTests(ApiExplorerTests.DescribedApp shared) : IClassFixture<ApiExplorerTests.DescribedApp>
{
    [Theory]
    [InlineData("created", typeof(Item), "JsonMediaTypeFormatter XmlMediaTypeFormatter")]
    [InlineData("range", typeof(Item), "JsonMediaTypeFormatter XmlMediaTypeFormatter")]
    [InlineData("checked", typeof(Item), "JsonMediaTypeFormatter XmlMediaTypeFormatter")]
    [InlineData("positional", typeof(Positional), "JsonMediaTypeFormatter")]
    [InlineData("bytes", typeof(byte[]), "")]
    [InlineData("empty", typeof(void), "")]
    [InlineData("own", typeof(Canonical), "JsonMediaTypeFormatter XmlMediaTypeFormatter")]
    [InlineData("legacy", null, "JsonMediaTypeFormatter XmlMediaTypeFormatter")]
    public void The_API_explorer_describes_an_action_by_its_success_body(string path, Type body, string formatters)
    {
        var description = Describe(path);

        Assert.Equal(body, description.ResponseDescription.ResponseType);
        Assert.Equal(formatters, string.Join(' ', description.SupportedResponseFormatters.Select(formatter => formatter.GetType().Name)));
    }

    [Fact]
    public void The_API_explorer_documents_a_response_with_the_description_of_its_case() =>
        Assert.Equal("The new item.", Describe("created").ResponseDescription.Documentation);

    private ApiDescription Describe(string path) =>
        shared.App.Configuration.Services.GetApiExplorer().ApiDescriptions.Single(description => description.RelativePath == path);

    public sealed class DescribedApp : IDisposable
    {
        public TestApp App { get; } = TestApp.Of<DescribedController>(then: new TraceRecorder().AddTo);

        public void Dispose() => App.Dispose();
    }

    public class DescribedController : ApiController
    {
        [Route("created")]
        [Returns(409, typeof(Canonical))]
        [Returns(204)]
        [Returns<Item>(201, Description = "The new item.")]
        public Task<DescribedResult> Create() => Task.FromResult<DescribedResult>(DescribedResult.Created(Item.Mug));

        [Route("range")]
        public RangeResult GetRange() => RangeResult.Success(200, Item.Mug);

        [Route("checked")]
        [Returns(200, typeof(Item))]
        public IHttpActionResult GetChecked() => Ok(Item.Mug);

        [Route("positional")]
        public PositionalResult GetPositional() => new Positional(7);

        [Route("bytes")]
        public PictureResult GetBytes() => PictureResult.Ok([1]);

        [Route("empty")]
        public RejectResult Delete() => RejectResult.NoContent();

        [Route("own")]
        [ResponseType(typeof(Canonical))]
        public OneCaseResult GetOwn() => Item.Mug;

        [Route("legacy")]
        public Item GetLegacy() => Item.Mug;
    }
}
