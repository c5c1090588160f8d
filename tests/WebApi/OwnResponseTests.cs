using System.Net.Http.Headers;

namespace ResultGen.WebApi.Tests;

public class OwnResponseTests
{
    [Fact]
    public async Task A_response_that_the_action_made_for_its_request_keeps_every_header()
    {
        using var app = TestApp.Of<MessagesController>();

        var answer = await app.Get("/own", "application/xml");

        Assert.Equal((201, "application/xml", "Mug"), (answer.Status, answer.MediaType, answer.Field("name")));
        Assert.Equal(("/items/7", "session=1", "yes"), (answer["Location"], answer["Set-Cookie"], answer["Internal"]));
        Assert.Equal("\"v1\"", answer["ETag"]);
    }

    [Fact]
    public async Task The_response_to_a_request_that_the_action_sent_on_is_still_an_upstreams()
    {
        using var app = TestApp.Of<MessagesController>();

        var answer = await app.Get("/forwarded");

        Assert.Equal((201, "Mug", null, null), (answer.Status, answer.Field("name"), answer["Set-Cookie"], answer["Internal"]));
    }

    [Theory]
    [InlineData("/checked/empty")]
    [InlineData("/checked/message")]
    public async Task A_check_only_action_sends_its_errors_as_it_did_before(string path)
    {
        using var with = TestApp.Of<MessagesController>();
        using var without = new TestApp([typeof(MessagesController)], _ => { });

        var (now, before) = (await with.Get(path, Answer.Browser), await without.Get(path, Answer.Browser));

        Assert.Equal((403, before["Content-Type"], before.Text), (now.Status, now["Content-Type"], now.Text));
    }

    public class MessagesController : ApiController
    {
        private readonly HttpStatusCode refusal = HttpStatusCode.Forbidden;

        [Route("own")]
        [Returns(StatusRange.Any, typeof(HttpResponseMessage), Name = "Message")]
        public MessageResult GetOwn() => MessageResult.Message(CreateMug()).WithETag("v1");

        // HttpClient ties its response to the message that it was given, as CreateResponse does.
        [Route("forwarded")]
        public MessageResult GetForwarded()
        {
            Request.RequestUri = new Uri("http://localhost/upstream");
            return MessageResult.Message(CreateMug());
        }

        [Route("checked/empty")]
        [Returns(200)]
        public IHttpActionResult GetCheckedEmpty() => StatusCode(refusal);

        [Route("checked/message")]
        [Returns(200)]
        public IHttpActionResult GetCheckedMessage() => ResponseMessage(Request.CreateErrorResponse(refusal, "No."));

        private HttpResponseMessage CreateMug()
        {
            var response = Request.CreateResponse(HttpStatusCode.Created, Item.Mug);
            response.Headers.Location = new Uri("/items/7", UriKind.Relative);
            response.Headers.AddCookies([new CookieHeaderValue("session", "1")]);
            response.Headers.Add("Internal", "yes");
            return response;
        }
    }
}
