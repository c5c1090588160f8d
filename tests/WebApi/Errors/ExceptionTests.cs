using System.Web.Http.ExceptionHandling;
using System.Web.Http.Filters;
using System.Web.Http.Results;
using static ResultGen.WebApi.Tests.Errors.FailingController;

namespace ResultGen.WebApi.Tests.Errors;

public class ExceptionTests
{
    [Theory]
    [InlineData(typeof(ArgumentNullException), 400, "Bad Request")]
    [InlineData(typeof(ArgumentOutOfRangeException), 422, "Shown.")]
    [InlineData(typeof(TaskCanceledException), 504, "Gateway Timeout")]
    [InlineData(typeof(OperationCanceledException), 500, "An error has occurred.")]
    [InlineData(typeof(FormatException), 500, "An error has occurred.")]
    public async Task The_nearest_mapping_answers_an_exception_and_sends_only_the_text_that_it_selects(
        Type exception,
        int status,
        string message
    )
    {
        using var app = TestApp.Of<FailingController>(o =>
        {
            o.Errors.Map<ArgumentException>(400);
            o.Errors.Map<ArgumentOutOfRangeException>(_ => HttpStatusCode.UnprocessableEntity, _ => "Shown.");
            o.Errors.Map<TaskCanceledException>(HttpStatusCode.GatewayTimeout);
        });

        var answer = await app.Get(Throwing((Exception)Activator.CreateInstance(exception, "secret")));

        Assert.Equal((status, $$"""{"Message":"{{message}}"}"""), (answer.Status, answer.Text));
    }

    [Theory]
    [InlineData("throw", typeof(ArgumentException))]
    [InlineData("throw", typeof(FormatException))]
    [InlineData("catch", typeof(InvalidOperationException))]
    [InlineData("catch", typeof(TimeoutException))]
    public async Task The_text_of_an_exception_is_sent_only_where_the_error_detail_policy_allows_it(string action, Type exception)
    {
        foreach (var policy in Enum.GetValues<IncludeErrorDetailPolicy>())
        {
            using var app = TestApp.Of<FailingController>(
                o =>
                {
                    o.Errors.Map<ArgumentException>(400);
                    o.Errors.UseBody(c => new OwnError { Text = string.Join(' ', c.Error.Values) });
                },
                config => config.IncludeErrorDetailPolicy = policy
            );

            var answer = await app.Get(Throwing((Exception)Activator.CreateInstance(exception, "secret"), action));

            Assert.Equal(policy == IncludeErrorDetailPolicy.Always, answer.Text.Contains("secret", StringComparison.Ordinal));
        }
    }

    [Theory]
    [InlineData("throw")]
    [InlineData("legacy/throw")]
    public async Task The_error_model_is_given_the_request_and_the_exception(string action)
    {
        using var app = TestApp.Of<FailingController>(o =>
            o.Errors.UseBody(c => new OwnError { Text = $"{c.Request.Method} {c.Exception.GetType().Name}" })
        );

        var answer = await app.Get(Throwing(new FormatException(), action), "application/xml");

        Assert.Equal((500, "GET FormatException"), (answer.Status, answer.Field("text")));
    }

    [Fact]
    public async Task User_text_in_an_XML_error_stays_readable()
    {
        using var app = TestApp.Of<FailingController>(o => o.Errors.Map<FormatException>(400, e => e.Message));

        Assert.Equal("<\uFFFD>", (await app.Get(Throwing(new FormatException("<\u0001>")), "application/xml")).Field("message"));
    }

    [Theory]
    [InlineData(typeof(KeyNotFoundException), 404, """{"Code":404,"Text":"Not Found","Fields":""}""", 0)]
    [InlineData(typeof(InvalidOperationException), 409, """{"Message":"Conflict"}""", 0)]
    [InlineData(typeof(TimeoutException), 503, "Try later.", 1)]
    public async Task Catches_comes_before_the_exception_map_and_makes_the_declared_body(
        Type exception,
        int status,
        string body,
        int logged
    )
    {
        using var app = TestApp.Of<FailingController>(o =>
        {
            OwnError.Use(o);
            o.Errors.Map<Exception>(418);
        });

        var answer = await app.Get(Throwing((Exception)Activator.CreateInstance(exception), "catch"));

        Assert.Equal((status, body, logged), (answer.Status, answer.Text, app.Failures.Count));
    }

    [Fact]
    public async Task Catches_with_a_body_that_nothing_can_make_says_what_to_declare()
    {
        using var app = TestApp.Of<FailingController>();

        Assert.Equal(500, (await app.Get(Throwing(new TimeoutException(), "catch"))).Status);
        Assert.StartsWith("The case NotFound of GetCatching has Catches", Assert.Single(app.Failures).Message, StringComparison.Ordinal);
    }

    [Fact]
    public async Task A_mapping_that_throws_gives_a_fixed_500_and_both_exceptions_are_logged()
    {
        using var app = TestApp.Of<FailingController>(o =>
            o.Errors.Map<FormatException>(400, _ => throw new NotSupportedException("secret"))
        );

        var answer = await app.Get(Throwing(new FormatException("secret")));

        Assert.Equal((500, """{"Message":"Internal Server Error"}"""), (answer.Status, answer.Text));
        Assert.Equal([typeof(FormatException), typeof(NotSupportedException)], app.Failures.Select(failure => failure.GetType()));
    }

    [Theory]
    [InlineData(true)]
    [InlineData(false)]
    public async Task An_error_model_that_cannot_be_made_or_serialized_gives_a_fixed_500(bool canBeMade)
    {
        using var app = TestApp.Of<FailingController>(o =>
            o.Errors.UseBody(_ => canBeMade ? new Unwritable() : throw new NotSupportedException("secret"))
        );

        var answer = await app.Get("/unknown");

        Assert.Equal((500, """{"Message":"Internal Server Error"}"""), (answer.Status, answer.Text));
        Assert.Equal("secret", Assert.Single(app.Failures).GetBaseException().Message);
    }

    [Theory]
    [InlineData("application/json")]
    [InlineData("application/xml")]
    public async Task A_serializer_that_throws_gives_a_clean_error_that_a_browser_may_read(string accept)
    {
        using var app = TestApp.Of<FailingController>(OwnError.Use, config =>
            config.MessageHandlers.Add(new AfterHandler(response => response.Headers.Add("Access-Control-Allow-Origin", "*")))
        );

        var answer = await app.Get("/unwritable", accept);

        Assert.Equal((500, accept, "500"), (answer.Status, answer.MediaType, answer.Field("code")));
        Assert.Equal(("*", "Accept", null), (answer["Access-Control-Allow-Origin"], answer["Vary"], answer["ETag"]));
        Assert.Equal("secret", Assert.Single(app.Failures).GetBaseException().Message);
    }

    [Fact]
    public async Task An_exception_from_a_message_handler_is_mapped_and_HEAD_gets_no_body()
    {
        using var app = TestApp.Of<FailingController>(
            o => o.Errors.Map<FormatException>(400),
            config => config.MessageHandlers.Add(new AfterHandler(_ => throw new FormatException()))
        );

        var (get, head) = (await app.Get("/unknown"), await app.Client.Ask(HttpMethod.Head, "/unknown"));

        Assert.Equal((400, "Bad Request"), (get.Status, get.Field("message")));
        Assert.Equal((400, $"{get.Bytes.Length}", ""), (head.Status, head["Content-Length"], head.Text));
    }

    [Theory]
    [InlineData(typeof(NotSupportedException), 501)]
    [InlineData(typeof(ArgumentException), 400)]
    [InlineData(typeof(FormatException), 503)]
    public async Task An_exception_goes_to_the_filters_then_the_map_then_the_handler_of_the_app(Type exception, int status)
    {
        using var app = TestApp.Of<FailingController>(
            o =>
            {
                OwnError.Use(o);
                o.Errors.Map<ArgumentException>(400);
                o.Errors.Map<NotSupportedException>(400);
            },
            config =>
            {
                config.Filters.Add(new NotSupportedFilterAttribute());
                config.Services.Replace(typeof(IExceptionHandler), new UnavailableHandler());
            }
        );

        var answer = await app.Get(Throwing((Exception)Activator.CreateInstance(exception)));

        Assert.Equal((status, $"{status}"), (answer.Status, answer.Field("code")));
    }

    [Fact]
    public async Task A_thrown_response_keeps_its_status_under_a_mapping_of_every_exception()
    {
        using var app = TestApp.Of<FailingController>(
            o => o.Errors.Map<Exception>(500),
            config => config.Filters.Add(new NotSupportedFilterAttribute())
        );

        Assert.Equal("Gone", (await app.Get(Throwing(new HttpResponseException(HttpStatusCode.Gone)))).Field("message"));
        Assert.Equal(415, (await app.Client.Ask(HttpMethod.Post, "/items", content: new StringContent("a,b"))).Status);
    }

    [Fact]
    public async Task A_client_that_went_away_is_no_error()
    {
        using var gone = new CancellationTokenSource();
        using var app = TestApp.Of<FailingController>(then: config =>
            config.MessageHandlers.Add(
                new AfterHandler(_ =>
                {
                    gone.Cancel();
                    gone.Token.ThrowIfCancellationRequested();
                })
            )
        );

        await Assert.ThrowsAnyAsync<OperationCanceledException>(() => app.Client.GetAsync("/search?page=1", gone.Token));

        Assert.Empty(app.Failures);
    }

    private sealed class NotSupportedFilterAttribute : ExceptionFilterAttribute
    {
        public override void OnException(HttpActionExecutedContext actionExecutedContext)
        {
            if (actionExecutedContext.Exception is NotSupportedException)
            {
                actionExecutedContext.Response = new HttpResponseMessage(HttpStatusCode.NotImplemented);
            }
        }
    }

    private sealed class UnavailableHandler : ExceptionHandler
    {
        public override void Handle(ExceptionHandlerContext context) =>
            context.Result = new StatusCodeResult(HttpStatusCode.ServiceUnavailable, context.Request);
    }
}
