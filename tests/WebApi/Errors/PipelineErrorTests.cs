using System.Text;

namespace ResultGen.WebApi.Tests.Errors;

public class PipelineErrorTests
{
    public static TheoryData<string, string, string, int> Failures =>
        new()
        {
            { "GET", "/unknown", null, 404 },
            { "GET", "/api/unknown/route", null, 404 },
            { "DELETE", "/items", null, 405 },
            { "GET", "/private", null, 401 },
            { "POST", "/items", "text/csv", 415 },
            { "POST", "/items", "application/json", 400 },
            { "GET", "/search?page=first", null, 400 },
        };

    [Theory]
    [MemberData(nameof(Failures))]
    public async Task A_pipeline_error_is_an_HttpError_in_the_format_that_the_client_accepts(
        string method,
        string path,
        string contentType,
        int status
    )
    {
        using var app = TestApp.Of<FailingController>(o => o.ReturnNotAcceptable = true, AddCatchAll);
        foreach (
            var (accept, sent) in new[]
            {
                ("application/xml", "application/xml"),
                (Answer.Browser, "application/json"),
                ("image/png", "application/json"),
            }
        )
        {
            var answer = await app.Client.Ask(new HttpMethod(method), path, accept, Body(contentType));

            Assert.Equal((status, sent, "Accept"), (answer.Status, answer.MediaType, answer["Vary"]));
            Assert.NotEmpty(answer.Field("message"));
            Assert.DoesNotContain("Exception", answer.Text, StringComparison.Ordinal);
        }
    }

    [Theory]
    [MemberData(nameof(Failures))]
    public async Task A_pipeline_error_takes_the_error_model_of_the_app(string method, string path, string contentType, int status)
    {
        using var app = TestApp.Of<FailingController>(OwnError.Use, AddCatchAll);

        var answer = await app.Client.Ask(new HttpMethod(method), path, "application/xml", Body(contentType));

        Assert.Equal((status, "OwnError", $"{status}"), (answer.Status, answer.Xml.Name.LocalName, answer.Field("code")));
    }

    [Fact]
    public async Task The_405_for_an_unknown_method_keeps_its_Allow_header()
    {
        using var app = TestApp.Of<FailingController>(OwnError.Use);

        Assert.Equal("POST", (await app.Get("/items"))["Allow"]);
    }

    [Fact]
    public async Task An_empty_error_from_a_message_handler_gets_a_body_and_keeps_its_headers()
    {
        using var app = TestApp.Of<FailingController>(then: config => config.MessageHandlers.Insert(0, new Throttle()));

        var answer = await app.Get("/unknown");

        Assert.Equal(
            (429, "Too Many Requests", "30", "Bearer"),
            (answer.Status, answer.Field("message"), answer["Retry-After"], answer["WWW-Authenticate"])
        );
    }

    [Fact]
    public async Task The_message_handlers_of_the_app_see_an_error_as_it_is_sent()
    {
        object seen = null;
        using var app = TestApp.Of<FailingController>(OwnError.Use, config =>
            config.MessageHandlers.Add(new AfterHandler(response => response.TryGetContentValue(out seen)))
        );

        await app.Get("/unknown");

        Assert.Equal(404, Assert.IsType<OwnError>(seen).Code);
    }

    [Theory]
    [InlineData("{}", "item.Name: Give a name.")]
    [InlineData("{\"name\":[", "item.name: The input was not valid.")]
    [InlineData("", "item: A non-empty request body is required.")]
    public async Task Input_that_fails_binding_is_rejected_before_the_action_runs(string json, string fields)
    {
        using var app = TestApp.Of<FailingController>(OwnError.Use);

        var answer = await app.Client.Ask(HttpMethod.Post, "/items", content: Json(json));

        Assert.Equal((400, null), (answer.Status, answer["Ran"]));
        Assert.StartsWith(fields, answer.Field("fields"), StringComparison.Ordinal);
    }

    [Fact]
    public async Task An_empty_query_value_or_request_body_is_accepted_where_null_will_do()
    {
        using var app = TestApp.Of<FailingController>();

        Assert.Equal("1||", (await app.Get("/search?page=1&text=&size="))["Query"]);
        Assert.Equal("false", (await app.Client.Ask(HttpMethod.Post, "/optional", content: Json("")))["Given"]);
        Assert.Equal(400, (await app.Get("/search?page=")).Status);
        Assert.Equal(400, (await app.Get("/search?page=1&size=large")).Status);
    }

    [Fact]
    public async Task An_app_may_check_ModelState_itself()
    {
        using var app = TestApp.Of<FailingController>(o => o.RejectInvalidModelState = false);

        Assert.Equal("anyway", (await app.Client.Ask(HttpMethod.Post, "/items", content: Json("{}")))["Ran"]);
    }

    [Theory]
    [InlineData("/legacy/empty")]
    [InlineData("/legacy/message")]
    [InlineData("/legacy/body")]
    public async Task An_action_that_does_not_use_ResultGen_answers_as_before(string path)
    {
        using var with = TestApp.Of<FailingController>();
        using var without = new TestApp([typeof(FailingController)], _ => { });

        var (now, before) = (await with.Get(path, Answer.Browser), await without.Get(path, Answer.Browser));

        Assert.Equal(
            (before.Status, before["Content-Type"], before["Vary"], before.Text),
            (now.Status, now["Content-Type"], now["Vary"], now.Text)
        );
    }

    [Theory]
    [InlineData("/legacy/empty", """{"Code":404,"Text":"Not Found","Fields":""}""")]
    [InlineData("/legacy/message", """{"Code":400,"Text":"No.","Fields":""}""")]
    [InlineData("/legacy/body", """{"Id":3}""")]
    [InlineData("/declared", "")]
    public async Task The_error_model_covers_every_action_but_replaces_no_body_and_fills_no_declared_empty_case(string path, string body)
    {
        using var app = TestApp.Of<FailingController>(OwnError.Use);

        Assert.Equal(body, (await app.Get(path)).Text);
    }

    private static void AddCatchAll(HttpConfiguration config) => config.Routes.MapHttpRoute("NotFound", "api/{*path}");

    private static StringContent Body(string contentType) => contentType is null ? null : new("{", Encoding.UTF8, contentType);

    private static StringContent Json(string json) => new(json, Encoding.UTF8, "application/json");

    private sealed class Throttle : DelegatingHandler
    {
        protected override Task<HttpResponseMessage> SendAsync(HttpRequestMessage request, CancellationToken cancellationToken) =>
            Task.FromResult(
                new HttpResponseMessage(HttpStatusCode.TooManyRequests)
                {
                    Headers = { { "Retry-After", "30" }, { "WWW-Authenticate", "Bearer" } },
                }
            );
    }
}
