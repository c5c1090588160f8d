namespace ResultGen.AspNetCore.Tests.Neighbours;

/// <summary>Actions that are reached by other means than an endpoint of their own.</summary>
public class RoutingTests
{
    [Theory]
    [InlineData(true)]
    [InlineData(false)]
    public async Task Catches_and_406_work_behind_MapFallbackToController(bool isRegistered)
    {
        await using var app = await TestApp.Start<RoutedActions>(
            HostKind.Controllers,
            new()
            {
                Mvc = mvc => mvc.AddMvcOptions(o => o.ReturnHttpNotAcceptable = true),
                Services = services => _ = isRegistered ? services.AddResultGen() : services,
                Pipeline = pipeline => pipeline.MapFallbackToController(nameof(RoutedActions.Lookup), nameof(RoutedActions)),
            }
        );

        Assert.Equal("404", (await app.Client.Get("/anything?exists=false")).Field("status"));
        Assert.Equal("404", (await app.Client.Get("/Lookup?exists=false")).Field("status"));
        Assert.Equal(406, (await app.Client.Get("/anything?exists=false", "image/png")).Status);
    }

    [Fact]
    public async Task Catches_and_406_work_under_UseMvc_in_an_app_that_calls_AddResultGen()
    {
        await using var app = await StartWithUseMvc<RoutedActions>(services => services.AddResultGen(o => o.ReturnNotAcceptable = true));

        var caught = await app.Client.Get("/Lookup?exists=false", "application/xml");

        Assert.Equal((404, "Not Found"), (caught.Status, caught.Field("title")));
        Assert.Equal(406, (await app.Client.Get("/Lookup?exists=false", "image/png")).Status);
        Assert.Equal("Mug", (await app.Client.Get("/Lookup?exists=true")).Field("name"));
        Assert.Empty(app.Log.Warnings);
    }

    [Fact]
    public async Task Catches_under_UseMvc_with_no_registration_logs_once_what_to_call()
    {
        await using var app = await StartWithUseMvc<RoutedActions>(_ => { });

        await app.Client.Get("/Lookup?exists=true");
        await app.Client.Get("/Lookup?exists=true");

        Assert.Matches(@"Lookup.* has Catches, .*UseMvc.*AddResultGen\(\)", Assert.Single(app.Log.Warnings).Message);
    }

    [Fact]
    public async Task A_wrapped_NotFound_with_a_header_keeps_its_problem_in_an_action_that_returns_IActionResult()
    {
        var app = await TestApp.Shared<RoutedActions>(HostKind.Controllers);

        var answer = await app.Client.Get("/Converted");

        Assert.Equal((404, "Not Found", "no-store"), (answer.Status, answer.Field("title"), answer["Cache-Control"]));
    }

    private static Task<TestApp> StartWithUseMvc<TActions>(Action<IServiceCollection> services)
        where TActions : Actions, new() =>
        TestApp.Start<TActions>(
            HostKind.Controllers,
            new()
            {
                Mvc = mvc => mvc.AddMvcOptions(o => o.EnableEndpointRouting = false),
                Services = services,
                Pipeline = pipeline => pipeline.UseMvc(),
                MapsEndpoints = false,
            }
        );

    public class RoutedActions : Actions
    {
        [Returns(200, typeof(Item))]
        [Returns(404, typeof(ProblemDetails), Catches = [typeof(KeyNotFoundException)])]
        public RoutedResult Lookup(bool exists) => exists ? Item.Mug : throw new KeyNotFoundException();

        public IActionResult Converted() => Wrapped().ToActionResult();

        [Returns(404, typeof(IActionResult))]
        internal WrappedNotFoundResult Wrapped() => WrappedNotFoundResult.NotFound(new NotFoundResult()).WithCacheControl("no-store");
    }
}
