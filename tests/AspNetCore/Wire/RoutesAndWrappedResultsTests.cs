using System.Net.Http.Headers;
using Microsoft.AspNetCore.Http.HttpResults;

namespace ResultGen.AspNetCore.Tests.Wire;

public class RoutesAndWrappedResultsTests
{
    [Theory]
    [BothHosts]
    public async Task A_route_or_action_with_values_becomes_an_absolute_location(HostKind host)
    {
        var app = await TestApp.Shared<FrameworkActions>(host);

        var answer = await app.Client.Get("/Locate?name=Locate");

        Assert.Equal($"{app.Client.BaseAddress}Locate?id=%C3%A9", answer["Location"]);
    }

    [Theory]
    [BothHosts]
    public async Task A_location_that_matches_no_route_fails_and_names_the_route_but_not_its_values(HostKind host)
    {
        await using var app = await TestApp.Start<FrameworkActions>(host);

        Assert.Equal(500, (await app.Client.Get("/Locate?name=Nowhere")).Status);
        Assert.Contains(app.Log.Warnings, line =>
            line.Exception.Message.Contains("no route or action matches Nowhere(id).", StringComparison.Ordinal)
        );
    }

    [Fact]
    public async Task A_locations_action_is_found_by_the_name_of_its_method_and_controller()
    {
        var app = await TestApp.Shared<FrameworkActions>(HostKind.Controllers);

        Assert.Equal($"{app.Client.BaseAddress}ToAction", (await app.Client.Get("/ToAction"))["Location"]);
    }

    [Theory]
    [BothHosts("/HttpFile")]
    [BothHosts("/MvcFile")]
    public async Task A_wrapped_file_serves_ranges_of_the_cases_version_only(HostKind host, string path)
    {
        await using var app = await TestApp.Start<FrameworkActions>(host);
        app.Client.DefaultRequestHeaders.Range = new RangeHeaderValue(1, 2);

        var answer = await app.Client.Get(path);

        Assert.Equal((206, "bc", "\"v2\""), (answer.Status, answer.Text, answer["ETag"]));
        app.Client.DefaultRequestHeaders.IfRange = new("\"v2\"");
        Assert.Equal("bc", (await app.Client.Get(path)).Text);
        app.Client.DefaultRequestHeaders.IfRange = new("\"v1\"");
        Assert.Equal("abcd", (await app.Client.Get(path)).Text);
    }

    [Theory]
    [BothHosts]
    public async Task A_wrapped_result_with_no_status_of_its_own_gets_the_declared_one(HostKind host)
    {
        var app = await TestApp.Shared<FrameworkActions>(host);

        var answer = await app.Client.Get("/Content");

        Assert.Equal((202, "queued"), (answer.Status, answer.Text));
    }

    [Fact]
    public async Task MVCs_filters_see_a_wrapped_result_that_needs_nothing_added()
    {
        var app = await TestApp.Shared<FrameworkActions>(HostKind.Controllers);

        var answer = await app.Client.Get("/Legacy");

        Assert.Equal((404, "application/problem+json"), (answer.Status, answer.MediaType));
        Assert.Equal(404, new FrameworkActions().Legacy().StatusCode);
    }

    [Theory]
    [BothHosts]
    public async Task A_unions_cookies_pass_through_the_cookie_policy(HostKind host)
    {
        await using var app = await TestApp.Start<FrameworkActions>(
            host,
            new()
            {
                Pipeline = pipeline =>
                    pipeline.UseCookiePolicy(new() { CheckConsentNeeded = _ => true, Secure = CookieSecurePolicy.Always }),
            }
        );

        Assert.Equal(["needed=1; path=/; secure; samesite=strict"], (await app.Client.Get("/Cookies")).Headers["Set-Cookie"]);
    }

    [Fact]
    public async Task A_union_runs_against_a_bare_DefaultHttpContext()
    {
        var context = new DefaultHttpContext { Response = { Body = new MemoryStream() } };
        var result = CreateItemResult.Created(Item.Mug).WithLocation("/items/7");

        await result.ExecuteAsync(context);

        Assert.Equal((201, "/items/7"), (context.Response.StatusCode, context.Response.Headers.Location.ToString()));
        Assert.Equal("""{"id":7,"name":"Mug"}"""u8, ((MemoryStream)context.Response.Body).ToArray());
        Assert.Same(result.Body, ((IValueHttpResult<Item>)result).Value);
        Assert.Same(result.Body, Assert.IsType<ObjectResult>(result.ToActionResult(), exactMatch: false).Value);
    }

    [Theory]
    [BothHosts]
    public async Task An_action_that_has_written_the_response_itself_can_return_a_wrapped_empty_result(HostKind host)
    {
        await using var app = await TestApp.Start<FrameworkActions>(host);

        var answer = await app.Client.Get("/Written");

        Assert.Equal((200, "written"), (answer.Status, answer.Text));
        Assert.Empty((await app.StopAndReadLog()).Warnings);
    }

    public class FrameworkActions : Actions
    {
        [Returns(200, typeof(EmptyHttpResult))]
        public async Task<WrittenResult> Written([FromServices] IHttpContextAccessor accessor)
        {
            await accessor.HttpContext.Response.WriteAsync("written");
            return WrittenResult.Ok(TypedResults.Empty);
        }

        [Returns(201)]
        public LocateResult Locate(string name) => LocateResult.Created().WithLocation(name, new { id = "é" });

        public Task<LocateResult> ToActionAsync() =>
            Task.FromResult<LocateResult>(LocateResult.Created().WithLocation(nameof(ToActionAsync), nameof(FrameworkActions), new { }));

        [Returns(200, typeof(FileContentHttpResult))]
        public HttpFileResult HttpFile() =>
            HttpFileResult.Ok(TypedResults.Bytes("abcd"u8.ToArray(), enableRangeProcessing: true)).WithETag("v2");

        [Returns(200, typeof(FileResult))]
        public MvcFileResult MvcFile() =>
            MvcFileResult.Ok(new FileContentResult("abcd"u8.ToArray(), "text/plain") { EnableRangeProcessing = true }).WithETag("v2");

        [Returns(202, typeof(ContentResult))]
        public QueueResult Content() => QueueResult.Accepted(new ContentResult { Content = "queued" });

        [Returns(StatusRange.Any, typeof(IActionResult), Name = "Other")]
        public LegacyResult Legacy() => LegacyResult.Other(new NotFoundResult());

        [Returns(204)]
        public CookiesResult Cookies() =>
            CookiesResult
                .NoContent()
                .WithCookie("tracking", "1")
                .WithCookie("needed", "1", new CookieOptions { IsEssential = true, SameSite = SameSiteMode.Strict });
    }
}
