using System.Web.Http.Batch;
using System.Web.Http.Dependencies;
using System.Web.Http.ExceptionHandling;
using System.Web.Http.Filters;
using System.Web.Http.Results;
using ResultGen.WebApi.Tests.Errors;
using static ResultGen.WebApi.Tests.Errors.FailingController;

namespace ResultGen.WebApi.Tests;

public class OrderOfSetUpTests
{
    private static readonly Dictionary<string, Action<HttpConfiguration>> Steps = new()
    {
        ["UseResultGen"] = config => config.UseResultGen(o => o.Errors.Map<FormatException>(422).Map<TaskCanceledException>(504)),
        ["Initialize"] = config => config.EnsureInitialized(),
        ["Handler"] = config => config.Services.Replace(typeof(IExceptionHandler), new UnavailableHandler()),
        ["Container"] = config => config.DependencyResolver = new UnavailableHandler(),

        // What OWIN's UseWebApi does to a configuration: it reads both services, which Web API keeps from then on.
        ["UseWebApi"] = config => _ = (ExceptionServices.GetLogger(config), ExceptionServices.GetHandler(config)),
        ["EnableCors"] = LateCatchingHandler.AddWhenInitialized,
        ["MessageHandler"] = config => config.MessageHandlers.Add(new LateCatchingHandler()),
    };

    [Theory]
    [InlineData("UseResultGen Handler Initialize", 503)]
    [InlineData("UseResultGen Initialize Handler", 503)]
    [InlineData("Handler Initialize UseResultGen", 503)]
    [InlineData("Container UseResultGen Initialize", 503)]
    [InlineData("UseResultGen Container Initialize", 503)]
    [InlineData("UseResultGen Initialize Container", 503)]
    [InlineData("UseWebApi UseResultGen", 500)]
    [InlineData("Handler UseWebApi UseResultGen", 503)]
    [InlineData("UseResultGen Handler UseWebApi", 503)]
    [InlineData("EnableCors UseResultGen", 500)]
    [InlineData("UseResultGen EnableCors", 500)]
    [InlineData("UseResultGen Initialize MessageHandler", 500)]
    public async Task Mappings_apply_in_any_order_of_set_up_and_the_app_keeps_its_handler(string order, int unmappedStatus)
    {
        using var app = new TestApp([typeof(FailingController)], config => Array.ForEach(order.Split(' '), step => Steps[step](config)));

        Assert.Equal(422, (await app.Get(Throwing(new FormatException()))).Status);
        Assert.Equal(504, (await app.Get(Throwing(new TaskCanceledException()))).Status);
        Assert.Equal(unmappedStatus, (await app.Get(Throwing(new NotSupportedException()))).Status);
    }

    [Fact]
    public async Task Filter_providers_may_be_replaced_after_initialization()
    {
        using var app = TestApp.Of<FailingController>(then: config =>
        {
            config.EnsureInitialized();
            config.Services.Replace(typeof(IFilterProvider), new ActionDescriptorFilterProvider());
        });

        Assert.Equal(400, (await app.Get("/search?page=first")).Status);
    }

    [Fact]
    public async Task Servers_share_a_configuration()
    {
        using var app = TestApp.Of<FailingController>(o => o.Errors.Map<FormatException>(422));
        using var second = new HttpClient(new HttpServer(app.Configuration)) { BaseAddress = app.Client.BaseAddress };
        using var third = new HttpClient(new HttpServer(app.Configuration)) { BaseAddress = app.Client.BaseAddress };

        foreach (var client in new[] { app.Client, second, third, app.Client })
        {
            Assert.Equal(204, (await client.Get("/search?page=1")).Status);
            Assert.Equal(422, (await client.Get(Throwing(new FormatException()))).Status);
            Assert.Equal("Accept", (await client.Get("/unknown"))["Vary"]);
        }
    }

    [Fact]
    public async Task A_batch_handler_has_a_server_of_its_own_on_the_same_configuration()
    {
        using var app = TestApp.Of<FailingController>(then: config =>
            config.Routes.MapHttpBatchRoute("Batch", "batch", new DefaultHttpBatchHandler(new HttpServer(config)))
        );
        using var part = new HttpRequestMessage(HttpMethod.Get, "http://localhost/search?page=3");

        var answer = await app.Client.Ask(HttpMethod.Post, "/batch", content: new MultipartContent { new HttpMessageContent(part) });

        Assert.Contains("HTTP/1.1 204 No Content\r\nQuery: 3||", answer.Text, StringComparison.Ordinal);
    }

    private sealed class UnavailableHandler : ExceptionHandler, IDependencyResolver
    {
        public override void Handle(ExceptionHandlerContext context) =>
            context.Result = new StatusCodeResult(HttpStatusCode.ServiceUnavailable, context.Request);

        public object GetService(Type serviceType) => serviceType == typeof(IExceptionHandler) ? this : null;

        public IEnumerable<object> GetServices(Type serviceType) => [];

        public IDependencyScope BeginScope() => this;

        public void Dispose() { }
    }

    /// <summary>Like the handler of <c>EnableCors</c>, it is added by the initializer and answers every exception with 500.</summary>
    private sealed class LateCatchingHandler : DelegatingHandler
    {
        public static void AddWhenInitialized(HttpConfiguration config)
        {
            var initialize = config.Initializer;
            config.Initializer = initialized =>
            {
                initialized.MessageHandlers.Add(new LateCatchingHandler());
                initialize(initialized);
            };
        }

        protected override async Task<HttpResponseMessage> SendAsync(HttpRequestMessage request, CancellationToken cancellationToken)
        {
            try
            {
                return await base.SendAsync(request, cancellationToken);
            }
            catch (Exception exception)
            {
                return request.CreateErrorResponse(HttpStatusCode.InternalServerError, exception);
            }
        }
    }
}
