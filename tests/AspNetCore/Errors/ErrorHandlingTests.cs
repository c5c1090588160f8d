using System.Net.Http.Json;
using Microsoft.AspNetCore.Diagnostics;

namespace ResultGen.AspNetCore.Tests.Errors;

public class ErrorHandlingTests
{
    [Theory]
    [BothHosts("Production", null)]
    [BothHosts("Development", FailingApp.Secret)]
    public async Task An_exceptions_message_is_sent_unasked_in_Development_only(HostKind host, string environment, string detail)
    {
        await using var app = await FailingApp.Start(host, ownModel: false, environment);

        Assert.Equal(detail, (await Throw(app, new ArgumentException(FailingApp.Secret))).Field("detail"));
        Assert.Equal(detail, (await Throw(app, new ArgumentException(FailingApp.Secret), "Catching")).Field("detail"));
        Assert.Equal("Chosen.", (await Throw(app, new ApiCallException(409, "Chosen."))).Field("detail"));
    }

    [Theory]
    [BothHosts]
    public async Task Catches_comes_before_the_apps_exception_map(HostKind host)
    {
        await using var app = await FailingApp.Start(host, ownModel: true);

        var answer = await Throw(app, new ArgumentOutOfRangeException(null, "Bad."), "Catching");

        Assert.Equal((404, "application/problem+json"), (answer.Status, answer.MediaType));
        Assert.Equal(503, (await Throw(app, new IOException(), "Catching")).Status);
    }

    [Theory]
    [BothHosts]
    public async Task A_catching_case_gets_its_body_from_the_apps_error_model(HostKind host)
    {
        await using var app = await TestApp.Start<OwnModelActions>(
            host,
            new() { Services = services => services.AddResultGen(o => o.Errors.UseBody(AppError.From)) }
        );

        var answer = await app.Client.Get("/Lookup", "application/xml");

        Assert.Equal((404, "404"), (answer.Status, answer.Field("code")));
    }

    [Theory]
    [BothHosts]
    public async Task A_catching_case_whose_body_cannot_be_made_stops_the_app_in_Development(HostKind host)
    {
        var thrown = await Assert.ThrowsAnyAsync<Exception>(() =>
            TestApp.Start<OwnModelActions>(host, new() { Environment = "Development", Services = services => services.AddResultGen() })
        );

        Assert.Matches("NotFound .* has Catches, .*AppError.*UseBody", thrown.GetBaseException().Message);
    }

#if NET10_0_OR_GREATER
    [Theory]
    [BothHosts]
    public async Task The_apps_error_model_is_given_the_field_errors(HostKind host)
    {
        await using var app = await FailingApp.Start(host, ownModel: true);

        var answer = await app.Client.Ask(HttpMethod.Post, "/Add", "image/png", JsonContent.Create(new { count = 0 }));

        Assert.Equal((400, "Count,Name"), (answer.Status, answer.Field("fields")));
    }

    [Theory]
    [BothHosts]
    public async Task The_frameworks_validation_errors_as_XML_have_every_field(HostKind host)
    {
        await using var app = await FailingApp.Start(host, ownModel: false);

        var answer = await app.Client.Ask(HttpMethod.Post, "/Add", "application/xml", JsonContent.Create(new { count = 0 }));

        Assert.Equal(
            ("The Name field is required.", "The field Count must be between 1 and 9."),
            (answer.Field("Name"), answer.Field("Count"))
        );
    }

    [Theory]
    [BothHosts]
    public async Task Cookie_authentication_answers_401_and_does_not_redirect(HostKind host)
    {
        await using var app = await FailingApp.Start(host, ownModel: false, more: services =>
            services.AddAuthentication("Cookies").AddCookie()
        );

        Assert.Equal("401", (await app.Client.Get("/Guarded")).Field("status"));
    }

    [Theory]
    [BothHosts]
    public async Task An_exception_is_logged_as_an_error_only_if_it_is_answered_with_5XX(HostKind host)
    {
        await using var app = await FailingApp.Start(host, ownModel: false);
        var unmapped = new InvalidOperationException();

        await Throw(app, new ArgumentException("Bad."));
        await Throw(app, unmapped);

        Assert.Same(unmapped, Assert.Single((await app.StopAndReadLog()).Warnings, line => line.Exception is not null).Exception);
    }
#endif

    [Theory]
    [BothHosts("/Absent")]
    [BothHosts("/CheckOnly?isEmpty=true")]
    public async Task A_declared_empty_error_stays_empty_under_UseResultGenErrors(HostKind host, string path)
    {
        await using var app = await FailingApp.Start(host, ownModel: true);

        var answer = await app.Client.Get(path);

        Assert.Equal((404, ""), (answer.Status, answer.Text));
    }

    [Theory]
    [BothHosts]
    public async Task A_framework_problem_becomes_the_apps_error_model_unless_it_is_declared(HostKind host)
    {
        await using var app = await FailingApp.Start(host, ownModel: true);

        Assert.Equal("From the framework.", (await app.Client.Get("/Framework")).Field("text"));
        Assert.Equal("Declared.", (await app.Client.Get("/CheckOnly?isEmpty=false")).Field("detail"));
    }

    [Theory]
    [BothHosts(false)]
    [BothHosts(true)]
    public async Task The_apps_own_exception_handler_comes_first_and_is_negotiated_too(HostKind host, bool ownMiddleware)
    {
        await using var app = await FailingApp.Start(
            host,
            ownModel: false,
            more: services =>
                services
                    .AddExceptionHandler<TimeoutHandler>()
                    .AddProblemDetails(o => o.CustomizeProblemDetails = c => c.ProblemDetails.Extensions.Add("node", "a")),
            pipeline: ownMiddleware ? pipeline => pipeline.UseExceptionHandler() : null
        );

        var handled = await app.Client.Get($"/Throw?exception={WireController.Hand(new TimeoutException())}", "application/xml");

        Assert.Equal(
            (504, "application/problem+xml", "Too slow.", "a"),
            (handled.Status, handled.MediaType, handled.Field("detail"), handled.Field("node"))
        );
        Assert.Equal(400, (await Throw(app, new ArgumentException("Bad."))).Status);
        Assert.Equal("a", (await app.Client.Get("/Find?id=seven")).Field("node"));
    }

    [Theory]
    [BothHosts("mapping")]
    [BothHosts("mapped status")]
    [BothHosts("body")]
    [BothHosts("customization")]
    public async Task When_the_apps_error_handling_throws_a_plain_500_goes_out_and_both_exceptions_are_logged(HostKind host, string fault)
    {
        var failure = new FormatException(FailingApp.Secret);
        await using var app = await FailingApp.Start(host, ownModel: false, more: services => _ = fault switch
            {
                "mapping" => services.AddResultGen(o => o.Errors.Map<ArgumentException>(400, _ => throw failure)),
                "mapped status" => services.AddResultGen(o => o.Errors.Map<ArgumentException>(_ => 200)),
                "body" => services.AddResultGen(o => o.Errors.UseBody<AppError>(_ => throw failure)),
                _ => services.AddProblemDetails(o => o.CustomizeProblemDetails = _ => throw failure),
            });
        var original = new ArgumentException(FailingApp.Secret);

        var answer = await Throw(app, original);

        Assert.Equal((500, "500", null), (answer.Status, answer.Field("status"), answer.Field("detail")));
        Assert.Equal(200, (await app.Client.Get("/Find?id=1")).Status);
        var logged = (await app.StopAndReadLog()).Warnings.Select(line => line.Exception).ToList();
        Assert.Contains(original, logged);
        Assert.Contains(logged, exception =>
            exception == failure || exception?.Message.Contains("gave 200", StringComparison.Ordinal) == true
        );
    }

    [Theory]
    [BothHosts]
    public async Task Headers_that_a_client_needs_survive_an_exception(HostKind host)
    {
        await using var app = await FailingApp.Start(host, ownModel: false, pipeline: pipeline => pipeline.Use(
                (context, next) =>
                {
                    context.Response.Headers.RetryAfter = "5";
                    context.Response.Headers.AccessControlAllowOrigin = "https://client.example";
                    context.Response.Headers.Vary = "Origin";
                    return next(context);
                }
            ));

        var answer = await Throw(app, new IOException());

        Assert.Equal(
            ("5", "https://client.example", "Accept, Origin"),
            (answer["Retry-After"], answer["Access-Control-Allow-Origin"], answer["Vary"])
        );
    }

    [Theory]
    [BothHosts]
    public async Task AddResultGen_alone_leaves_other_errors_as_they_were(HostKind host)
    {
        await using var app = await TestApp.Start<WireController>(
            host,
            new() { Services = services => services.AddResultGen(o => o.Errors.UseBody(AppError.From)) }
        );

        Assert.Equal("", (await app.Client.Get("/nowhere")).Text);
    }

    [Fact]
    public async Task UseResultGenErrors_without_its_services_says_what_to_call()
    {
        var thrown = await Assert.ThrowsAsync<InvalidOperationException>(() =>
            TestApp.Start<WireController>(HostKind.MinimalApis, new() { Pipeline = app => app.UseResultGenErrors() })
        );

        Assert.Contains("AddResultGen()", thrown.Message, StringComparison.Ordinal);
    }

    [Fact]
    public void An_exception_cannot_be_mapped_to_a_status_that_is_no_error() =>
        Assert.Throws<ArgumentOutOfRangeException>(() => new ResultGenOptions().Errors.Map<IOException>(302));

    private static Task<Answer> Throw(TestApp app, Exception exception, string action = "Throw") =>
        app.Client.Get($"/{action}?exception={WireController.Hand(exception)}");

    public class OwnModelActions : Actions
    {
        [Returns(404, typeof(AppError), Catches = [typeof(KeyNotFoundException)])]
        public LookupResult Lookup() => throw new KeyNotFoundException();
    }

    private sealed class TimeoutHandler(IProblemDetailsService problems) : IExceptionHandler
    {
        public async ValueTask<bool> TryHandleAsync(HttpContext httpContext, Exception exception, CancellationToken cancellationToken)
        {
            if (exception is not TimeoutException)
            {
                return false;
            }

            httpContext.Response.StatusCode = 504;
            return await problems.TryWriteAsync(new() { HttpContext = httpContext, ProblemDetails = { Detail = "Too slow." } });
        }
    }
}
