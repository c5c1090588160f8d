namespace ResultGen.WebApi.Tests;

public class WrappedResultTests
{
    [Fact]
    public async Task A_wrapped_result_runs_with_the_headers_of_its_case_and_has_the_last_word()
    {
        using var app = TestApp.Of<WrappingController>();

        var answer = await app.Get("/created");

        Assert.Equal((201, "Mug", "http://localhost/own"), (answer.Status, answer.Field("name"), answer["Location"]));
        Assert.Equal(("\"v1\"", "Thu, 01 Jan 1970 00:00:00 GMT"), (answer["ETag"], answer["Last-Modified"]));
    }

    [Fact]
    public async Task The_error_of_a_wrapped_result_takes_the_error_model_of_the_app()
    {
        using var app = TestApp.Of<WrappingController>(o => o.Errors.UseBody(c => new Failure { Message = "Own: " + c.Error.Message }));

        var answer = await app.Get("/refused");

        Assert.Equal((400, "Own: No."), (answer.Status, answer.Field("message")));
    }

    [Fact]
    public async Task Null_in_place_of_a_wrapped_result_is_an_error_that_names_the_case()
    {
        using var app = TestApp.Of<WrappingController>();

        Assert.Equal(500, (await app.Get("/null")).Status);
        Assert.Equal("The case Framework was given null in place of a result to run.", Assert.Single(app.Failures).Message);
    }

    [Fact]
    public void A_range_reports_the_status_of_a_wrapped_framework_result_with_no_request()
    {
        using var controller = new WrappingController();

        var statuses = controller.StockResults().Select(result => WrappingResult.Framework(result).StatusCode);

        Assert.Equal([200, 201, 201, 202, 302, 400, 401, 404, 409, 410, 429, 500], statuses);
    }

    [Fact]
    public async Task A_content_header_arrives_on_a_response_with_no_body()
    {
        using var app = TestApp.Of<WrappingController>();

        var answer = await app.Get("/unchanged");

        Assert.Equal((304, "Thu, 01 Jan 1970 00:00:00 GMT", ""), (answer.Status, answer["Last-Modified"], answer.Text));
    }

    public class WrappingController : ApiController
    {
        [Route("created")]
        [Returns(StatusRange.Any, typeof(IHttpActionResult), Name = "Framework")]
        public WrappingResult GetCreated() =>
            WrappingResult
                .Framework(Created("http://localhost/own", Item.Mug))
                .WithLocation("/cases")
                .WithETag("v1")
                .WithLastModified(DateTimeOffset.UnixEpoch);

        [Route("refused")]
        public WrappingResult GetRefused() => WrappingResult.Framework(BadRequest("No."));

        [Route("null")]
        public WrappingResult GetNull() => WrappingResult.Framework(null);

        [Route("unchanged")]
        [Returns(304)]
        public UnchangedResult GetUnchanged() => UnchangedResult.NotModified().WithLastModified(DateTimeOffset.UnixEpoch);

        internal IHttpActionResult[] StockResults() =>
            [
                Ok(Item.Mug),
                Created("http://localhost/", Item.Mug),
                CreatedAtRoute("Route", new { id = 7 }, Item.Mug),
                Content(HttpStatusCode.Accepted, Item.Mug),
                Redirect("http://localhost/"),
                BadRequest("No."),
                Unauthorized(),
                NotFound(),
                Conflict(),
                StatusCode(HttpStatusCode.Gone),
                ResponseMessage(new HttpResponseMessage(HttpStatusCode.TooManyRequests)),
                InternalServerError(),
            ];
    }
}
