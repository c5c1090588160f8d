using System.Diagnostics;
using Microsoft.AspNetCore.Mvc.Infrastructure;
using ResultGen.AspNetCore.Tests.Errors;

namespace ResultGen.AspNetCore.Tests.Neighbours;

public class ProblemHookTests
{
    [Theory]
    [InlineData("/FromFactory", false)]
    [InlineData("/FromFactory", true)]
    [InlineData("/CopiedFromFactory", false)]
    [InlineData("/ByHand", false)]
    [InlineData("/Standard", false)]
    [InlineData("/StandardAfterFactory", true)]
    public async Task The_hook_runs_once_on_a_controllers_problem_whoever_made_it(string path, bool factoryExistsEarly)
    {
        await using var app = await TestApp.Start<HookedActions>(
            HostKind.Controllers,
            new()
            {
                Services = services => services.AddProblemDetails(o => o.CustomizeProblemDetails = AddOnceAndHideTraceId),
                Pipeline = pipeline => _ = factoryExistsEarly ? pipeline.UseExceptionHandler() : null,
            }
        );

        var answer = await app.Client.Get(path);

        Assert.Equal((400, "once", null), (answer.Status, answer.Field("hooked"), answer.Field("traceId")));
    }

    [Theory]
    [BothHosts]
    public async Task A_hook_that_changes_only_the_problems_status_never_makes_body_and_response_disagree(HostKind host)
    {
        await using var app = await TestApp.Start<StandardActions>(
            host,
            new() { Services = services => services.AddProblemDetails(o => o.CustomizeProblemDetails = c => c.ProblemDetails.Status = 422) }
        );

        var answer = await app.Client.Get("/Standard");

        var status = host == HostKind.Controllers ? 422 : 400;
        Assert.Equal((status, $"{status}"), (answer.Status, answer.Field("status")));
    }

    [Theory]
    [BothHosts("application/json")]
    [BothHosts("application/xml")]
    public async Task A_hook_that_replaces_an_exceptions_problem_hides_it_from_every_client_and_sees_the_endpoint(
        HostKind host,
        string accept
    )
    {
        await using var app = await FailingApp.Start(host, ownModel: false, more: services =>
            services.AddProblemDetails(o =>
                o.CustomizeProblemDetails = c =>
                    c.ProblemDetails = new() { Title = $"{c.Exception?.GetType().Name} {c.AdditionalMetadata is not null}" }
            )
        );

        var answer = await app.Client.Get($"/Throw?exception={WireController.Hand(new ApiCallException(409, "Private."))}", accept);

        Assert.Equal(("ApiCallException True", "409", null), (answer.Field("title"), answer.Field("status"), answer.Field("detail")));
    }

    [Fact]
    public async Task The_apps_problem_factory_makes_the_rate_limiters_429_on_a_controller()
    {
        await using var app = await FailingApp.Start(HostKind.Controllers, ownModel: false, more: services =>
            services.AddSingleton<ProblemDetailsFactory, OwnFactory>()
        );
        await app.Client.Get("/Limited");

        var answer = await app.Client.Get("/Limited");

        Assert.Equal((429, "From the factory"), (answer.Status, answer.Field("title")));
    }

    [Fact]
    public async Task A_declared_problem_does_not_become_the_error_model_behind_a_decorated_problem_service()
    {
        await using var app = await TestApp.Start<StandardActions>(
            HostKind.MinimalApis,
            new()
            {
                Services = services =>
                {
                    services.AddResultGen(o => o.Errors.UseBody(AppError.From));
                    var inner = services.Single(service => service.ServiceType == typeof(IProblemDetailsService)).ImplementationType;
                    services.AddSingleton<IProblemDetailsService>(all => new Decorator(
                        (IProblemDetailsService)ActivatorUtilities.CreateInstance(all, inner)
                    ));
                },
                Pipeline = pipeline => pipeline.UseResultGenErrors(),
            }
        );

        var declared = await app.Client.Get("/Standard");
        var unknown = await app.Client.Get("/nowhere");

        Assert.Equal(("Bad.", "yes"), (declared.Field("detail"), declared["Decorated"]));
        Assert.Equal(("404", "yes"), (unknown.Field("code"), unknown["Decorated"]));
    }

    // Add throws on a second run.
    private static void AddOnceAndHideTraceId(ProblemDetailsContext context)
    {
        context.ProblemDetails.Extensions.Add("hooked", "once");
        context.ProblemDetails.Extensions.Remove("traceId");
    }

    public class StandardActions : Actions
    {
        [Returns(400, typeof(ProblemDetails))]
        public HookedResult Standard() => HookedResult.BadRequest("Bad.");
    }

    public class HookedActions : StandardActions
    {
        [ActionContext]
        public ActionContext Context { get; set; }

        public HookedResult FromFactory() => HookedResult.BadRequest(Create());

        public HookedResult CopiedFromFactory() =>
            HookedResult.BadRequest(new ProblemDetails { Title = "Copy", Extensions = Create().Extensions });

        public HookedResult ByHand() => HookedResult.BadRequest(new ProblemDetails { Title = "By hand" });

        public HookedResult StandardAfterFactory()
        {
            Create();
            return Standard();
        }

        private ProblemDetails Create()
        {
            using var own = new Activity("action").Start();
            return Context
                .HttpContext.RequestServices.GetRequiredService<ProblemDetailsFactory>()
                .CreateProblemDetails(Context.HttpContext, 400);
        }
    }

    private sealed class Decorator(IProblemDetailsService inner) : IProblemDetailsService
    {
        public ValueTask WriteAsync(ProblemDetailsContext context)
        {
            context.HttpContext.Response.Headers["Decorated"] = "yes";
            return inner.WriteAsync(context);
        }
    }

    private sealed class OwnFactory : ProblemDetailsFactory
    {
        public override ProblemDetails CreateProblemDetails(
            HttpContext httpContext,
            int? statusCode,
            string title,
            string type,
            string detail,
            string instance
        ) => new() { Status = statusCode, Title = title ?? "From the factory" };

        public override ValidationProblemDetails CreateValidationProblemDetails(
            HttpContext httpContext,
            Microsoft.AspNetCore.Mvc.ModelBinding.ModelStateDictionary modelStateDictionary,
            int? statusCode,
            string title,
            string type,
            string detail,
            string instance
        ) => new(modelStateDictionary);
    }
}
