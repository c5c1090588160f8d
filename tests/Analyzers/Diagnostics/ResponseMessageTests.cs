namespace ResultGen.Analyzers.Tests.Diagnostics;

public class ResponseMessageTests
{
    [Theory]
    [InlineData("""return Request.CreateResponse("a");""")]
    [InlineData("""return Request.CreateResponse(HttpStatusCode.OK, "a");""")]
    [InlineData("""return Request.CreateErrorResponse(HttpStatusCode.BadRequest, "why");""")]
    [InlineData("return new HttpResponseMessage(HttpStatusCode.NotFound);")]
    [InlineData("return Request.CreateResponse((HttpStatusCode)n);")]
    [InlineData("""return new HttpResponseMessage { Content = new StringContent("a") };""")]
    [InlineData("""var response = Request.CreateResponse(); response.Content = new StringContent("a"); return response;""")]
    [InlineData("return {|RG0001:Request.CreateResponse(HttpStatusCode.Gone)|};")]
    [InlineData("""return {|RG0001:Request.CreateErrorResponse(HttpStatusCode.Gone, "why")|};""")]
    [InlineData("return {|RG0001:new HttpResponseMessage { StatusCode = HttpStatusCode.Gone }|};")]
    [InlineData("return {|RG0001:new(HttpStatusCode.Gone)|};")]
    [InlineData("var response = {|RG0001:Request.CreateResponse(HttpStatusCode.Created, n)|}; return response;")]
    [InlineData("return {|RG0002:Request.CreateResponse(HttpStatusCode.OK, n)|};")]
    [InlineData("return {|RG0002:Request.CreateResponse(HttpStatusCode.OK)|};")]
    [InlineData("""return {|RG0002:Request.CreateErrorResponse(HttpStatusCode.NotFound, "why")|};""")]
    public Task An_action_that_returns_a_response_message_is_checked(string body) =>
        CheckAsync(
            $"[Returns(200, typeof(string)), Returns(400, typeof(HttpError)), Returns(404)] public HttpResponseMessage Get(int n) {{ {body} }}"
        );

    [Fact]
    public Task A_task_of_a_response_message_is_checked() =>
        CheckAsync(
            "[Returns(204)] public Task<HttpResponseMessage> Get() => Task.FromResult({|RG0001:Request.CreateResponse(HttpStatusCode.Gone)|});"
        );

    [Fact]
    public Task ASPNET_Core_would_serialize_a_response_message_and_so_has_no_check_only_mode_for_it() =>
        Markup.CheckAsync(Markup.Controller("[Returns(200)] public {|RG0011:System.Net.Http.HttpResponseMessage|} Get() => new();"));

    [Theory]
    [InlineData("HttpStatusCode.Gone", "Get throws a response with 410. Add [Returns(410)] to it.")]
    [InlineData(
        """Request.CreateErrorResponse(HttpStatusCode.Conflict, "why")""",
        "Get throws a response with 409. Add [Returns(409, typeof(HttpError))] to it."
    )]
    public async Task A_thrown_response_that_a_check_only_action_does_not_declare_is_a_warning(string argument, string message)
    {
        var action = "[Returns(200)] public IHttpActionResult Get() { throw {|RG0028:new HttpResponseException(" + argument + ")|}; }";

        Assert.Equal([message], await CheckAsync(action));
    }

    [Fact]
    public Task A_thrown_response_is_a_use_of_its_declared_status_in_a_check_only_action() =>
        CheckAsync(
            """
            [Returns(200, typeof(int)), Returns(404)]
            public IHttpActionResult Get(int n) => n > 0 ? Ok(n) : throw new HttpResponseException(HttpStatusCode.NotFound);
            """,
            "RG0021"
        );

    [Fact]
    public async Task A_union_action_is_told_to_return_what_it_throws_unless_the_pipeline_sends_it()
    {
        var messages = await CheckAsync(
            """
            [Returns(204), Returns(404), Returns(403, FromPipeline = true)]
            public GetResult Get(int n) => n switch
            {
                0 => throw {|RG0028:new HttpResponseException(HttpStatusCode.NotFound)|},
                1 => throw {|RG0028:new HttpResponseException(HttpStatusCode.Gone)|},
                2 => throw new HttpResponseException(HttpStatusCode.Forbidden),
                3 => throw new InvalidOperationException(),
                _ => GetResult.NoContent(),
            };

            public int Undeclared() => throw new HttpResponseException(HttpStatusCode.Gone);
            """
        );

        Assert.Equal(
            [
                "Get throws a response with 404. Return GetResult.NotFound instead.",
                "Get throws a response with 410. Add [Returns(410)] to it, and return that case instead.",
            ],
            messages
        );
    }

    [Theory]
    [InlineData("var m = {|RG0029:new HttpResponseMessage()|}; m.Headers.Location = null;")]
    [InlineData("var m = {|RG0029:new HttpResponseMessage { Headers = { Location = null } }|};")]
    [InlineData("var m = new HttpResponseMessage { RequestMessage = Request }; m.Headers.Location = null;")]
    [InlineData("var m = new HttpResponseMessage(); m.Content.Headers.Expires = null;")]
    [InlineData("var m = Request.CreateResponse(); m.Headers.Location = null;")]
    public Task A_new_response_message_whose_headers_relaying_would_drop_is_a_warning(string statements) =>
        CheckAsync(
            $$"""
            [Returns(StatusRange.Any, typeof(HttpResponseMessage), Name = "Message")]
            public GetResult Get() { {{statements}} return GetResult.Message(m); }
            """
        );

    private static Task<List<string>> CheckAsync(string members, params string[] suggestions) =>
        Markup.CheckAsync(
            WebApiStandIn.Project($"using System.Net.Http; using System.Threading.Tasks; public class Api : ApiController {{ {members} }}"),
            suggestions
        );
}
