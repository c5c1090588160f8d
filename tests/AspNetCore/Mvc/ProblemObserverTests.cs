using Microsoft.AspNetCore.Mvc.Filters;
using Microsoft.AspNetCore.Mvc.Infrastructure;

namespace ResultGen.AspNetCore.Tests.Mvc;

/// <summary>An action gets the filter that completes a problem early only if something could tell the difference.</summary>
public partial class ProblemObserverTests
{
    private const string Seen = "Seen-Title";

    private static readonly Dictionary<string, Func<Task<TestApp>>> Observers = new()
    {
        ["a global filter"] = () => Start<Plain>(services => services.Configure<MvcOptions>(o => o.Filters.Add(new Observing()))),
        ["a filter from services"] = () => Start<Plain>(services => services.Configure<MvcOptions>(o => o.Filters.Add<Observing>())),
        ["a filter provider"] = () => Start<Plain>(services => services.AddSingleton<IFilterProvider, Providing>()),
        ["the controller"] = () => Start<SelfObserving>(_ => { }),
    };

    public static TheoryData<string> ObserverNames => [.. Observers.Keys];

    [Theory]
    [MemberData(nameof(ObserverNames))]
    public async Task Whatever_sees_a_controllers_problem_sees_it_complete(string observer)
    {
        await using var app = await Observers[observer]();

        Assert.Equal("Not Found", (await app.Client.Get("/Find"))[Seen]);
    }

    [Theory]
    [InlineData(false)]
    [InlineData(true)]
    public async Task A_problem_that_nothing_sees_is_sent_complete_and_costs_no_action_filter(bool isRegistered)
    {
        IServiceProvider services = null;
        await using var app = await TestApp.Start<Plain>(
            HostKind.Controllers,
            new() { Services = all => _ = isRegistered ? all.AddResultGen() : all, Pipeline = built => services = built.Services }
        );

        var answer = await app.Client.Get("/Find");

        Assert.Equal((404, "Not Found"), (answer.Status, answer.Field("title")));
        Assert.NotEmpty(answer.Field("traceId"));
        var action = Assert.Single(services.GetRequiredService<IActionDescriptorCollectionProvider>().ActionDescriptors.Items);
        Assert.DoesNotContain(action.FilterDescriptors, descriptor => descriptor.Filter.GetType().Name == "UnionResultFilter");
    }

    private static Task<TestApp> Start<TActions>(Action<IServiceCollection> register)
        where TActions : Actions, new() => TestApp.Start<TActions>(HostKind.Controllers, new() { Services = register });

    private static void Observe(ActionExecutedContext context) =>
        context.HttpContext.Response.Headers[Seen] = ((ProblemDetails)((ObjectResult)context.Result).Value).Title;

    [Returns(404, typeof(ProblemDetails))]
    public partial class Missing : IResultUnion;

    [ApiController]
    public class Plain : Actions
    {
        public Missing Find() => Missing.NotFound();
    }

    public class SelfObserving : Plain, IActionFilter
    {
        void IActionFilter.OnActionExecuting(ActionExecutingContext context) { }

        void IActionFilter.OnActionExecuted(ActionExecutedContext context) => Observe(context);
    }

    private sealed class Observing : ActionFilterAttribute
    {
        public override void OnActionExecuted(ActionExecutedContext context) => Observe(context);
    }

    private sealed class Providing : IFilterProvider
    {
        public int Order => 0;

        public void OnProvidersExecuting(FilterProviderContext context) =>
            context.Results.Insert(0, new(new(new Observing(), FilterScope.Global), new Observing()));

        public void OnProvidersExecuted(FilterProviderContext context) { }
    }
}
