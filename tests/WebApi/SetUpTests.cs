using System.Web.Http.Controllers;
using System.Web.Http.Filters;

namespace ResultGen.WebApi.Tests;

public class SetUpTests
{
    [Fact]
    public async Task Without_UseResultGen_the_error_says_to_call_it()
    {
        using var app = new TestApp([typeof(ItemsController)], _ => { });

        var answer = await app.Get("/items/7");

        Assert.Equal(500, answer.Status);
        Assert.Contains(
            "GetItemResult has no request to answer. Call config.UseResultGen()",
            Assert.Single(app.Failures).Message,
            StringComparison.Ordinal
        );
    }

    [Fact]
    public void An_action_is_tested_with_no_request_or_configuration()
    {
        using var controller = new ItemsController();

        var result = controller.Get(7);

        Assert.Equal((200, "\"v1\""), (result.StatusCode, result.Headers["ETag"]));
        Assert.Equal("Mug", Assert.IsType<GetItemResult.OkCase>(result).Body.Name);
        Assert.Same(GetItemResult.NotFound(), controller.Get(8));
    }

    [Fact]
    public async Task A_unit_test_runs_the_result_and_gets_the_response()
    {
        using var controller = new ItemsController();

        using var response = await controller.Get(7).ExecuteAsync(CancellationToken.None);

        Assert.Equal((HttpStatusCode.OK, "\"v1\""), (response.StatusCode, response.Headers.ETag.Tag));
        Assert.True(response.TryGetContentValue(out Item item));
        Assert.Equal("Mug", item.Name);
        Assert.Equal("""{"Id":7,"Name":"Mug"}""", await response.Content.ReadAsStringAsync());
    }

    [Fact]
    public async Task A_unit_test_has_no_routes_and_gets_the_response_without_a_link_to_one()
    {
        var result = GetItemResult.Ok(Item.Mug).WithLocation("Get", new { id = 7 });

        using var response = await result.ExecuteAsync(CancellationToken.None);

        Assert.Equal((HttpStatusCode.OK, null), (response.StatusCode, response.Headers.Location));
    }

    [Fact]
    public async Task UseResultGen_may_come_after_the_configuration_is_initialized()
    {
        using var app = new TestApp([typeof(ItemsController)], config =>
        {
            config.EnsureInitialized();
            config.UseResultGen();
        });

        Assert.Equal("Mug", (await app.Get("/items/7")).Field("name"));
    }

    [Fact]
    public async Task A_second_call_of_UseResultGen_adds_to_the_settings_of_the_first()
    {
        using var app = TestApp.Of<ItemsController>(
            o => o.ReturnNotAcceptable = true,
            config => config.UseResultGen(o => o.Errors.UseBody(c => new Failure { Message = $"Own {c.StatusCode}" }))
        );

        Assert.Equal("Own 406", (await app.Get("/items/7", "image/png")).Field("message"));
    }

    [Fact]
    public async Task An_app_keeps_its_own_action_invoker()
    {
        using var app = TestApp.Of<ItemsController>(
            o => o.ReturnNotAcceptable = true,
            config => config.Services.Replace(typeof(IHttpActionInvoker), new OwnInvoker())
        );

        Assert.Equal("own", (await app.Get("/items/7"))["Invoker"]);
        Assert.Equal(406, (await app.Get("/items/7", "image/png")).Status);
    }

    [Fact]
    public async Task A_controller_keeps_its_own_formatters_and_invoker()
    {
        using var app = new TestApp([typeof(ItemsController), typeof(XmlOnlyController)], config =>
            config.UseResultGen(o => o.ReturnNotAcceptable = true)
        );

        var answer = await app.Get("/xml-only");

        Assert.Equal(("application/xml", "own"), (answer.MediaType, answer["Invoker"]));
        Assert.Equal(406, (await app.Get("/xml-only", "application/json")).Status);
        Assert.Equal("application/json", (await app.Get("/items/7")).MediaType);
    }

    [Fact]
    public async Task A_union_runs_from_a_filter_and_from_an_action_that_returns_the_interface()
    {
        using var app = TestApp.Of<ItemsController>();

        var hidden = await app.Get("/hidden");

        Assert.Equal((404, ""), (hidden.Status, hidden.Text));
        Assert.Equal("Mug", (await app.Get("/interface")).Field("name"));
    }

    [Fact]
    public async Task Requests_at_the_same_time_each_get_their_own_format()
    {
        using var app = TestApp.Of<ItemsController>();
        var accepted = Enumerable.Range(0, 200).Select(index => index % 2 == 0 ? "application/json" : "application/xml").ToList();

        var answers = await Task.WhenAll(accepted.Select(accept => Task.Run(() => app.Get("/later", accept))));

        Assert.Equal(accepted, answers.Select(answer => answer.MediaType));
    }

    [Fact]
    public void A_relay_timeout_that_cannot_work_is_refused() =>
        Assert.Throws<ArgumentOutOfRangeException>(() => TestApp.Of<ItemsController>(o => o.RelayIdleTimeout = TimeSpan.Zero));

    public class ItemsController : ApiController
    {
        [Route("items/{id}")]
        [OverrideActionFilters]
        [Returns<Item>(200)]
        [Returns(404)]
        public GetItemResult Get(int id) => id == 7 ? GetItemResult.Ok(Item.Mug).WithETag("v1") : GetItemResult.NotFound();

        [Route("later")]
        public async Task<GetItemResult> GetLater()
        {
            await Task.Yield();
            return Get(7);
        }

        [Route("interface")]
        public IHttpActionResult GetAsInterface() => Get(7);

        [Route("hidden")]
        [Hide]
        public GetItemResult GetHidden() => Get(7);
    }

    [XmlOnly]
    public class XmlOnlyController : ApiController
    {
        [Route("xml-only")]
        public GetItemResult Get() => Item.Mug;
    }

    [AttributeUsage(AttributeTargets.Class)]
    private sealed class XmlOnlyAttribute : Attribute, IControllerConfiguration
    {
        public void Initialize(HttpControllerSettings controllerSettings, HttpControllerDescriptor controllerDescriptor)
        {
            controllerSettings.Formatters.Remove(controllerSettings.Formatters.JsonFormatter);
            controllerSettings.Services.Replace(typeof(IHttpActionInvoker), new OwnInvoker());
        }
    }

    private sealed class HideAttribute : AuthorizationFilterAttribute
    {
        public override async Task OnAuthorizationAsync(HttpActionContext actionContext, CancellationToken cancellationToken) =>
            actionContext.Response = await GetItemResult.NotFound().ExecuteAsync(cancellationToken);
    }

    private sealed class OwnInvoker : ApiControllerActionInvoker
    {
        public override async Task<HttpResponseMessage> InvokeActionAsync(
            HttpActionContext actionContext,
            CancellationToken cancellationToken
        )
        {
            var response = await base.InvokeActionAsync(actionContext, cancellationToken);
            response.Headers.Add("Invoker", "own");
            return response;
        }
    }
}
