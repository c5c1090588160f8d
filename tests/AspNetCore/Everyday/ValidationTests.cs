using FluentValidation;
using FluentValidation.Results;
using MediatR;
using Microsoft.AspNetCore.Mvc.Infrastructure;
using Microsoft.AspNetCore.Mvc.ModelBinding;

namespace ResultGen.AspNetCore.Tests.Everyday;

public sealed record Rename(string Name) : IRequest;

public sealed class RenameValidator : AbstractValidator<Rename>
{
    public RenameValidator()
    {
        RuleFor(command => command.Name).MinimumLength(3).WithMessage("Too short.").Matches("^[A-Z]").WithMessage("Start with a capital.");
        RuleFor(command => command).Must(command => command.Name != "x").WithMessage("Not allowed.");
    }
}

public sealed class RenameHandler : IRequestHandler<Rename>
{
    public Task Handle(Rename request, CancellationToken cancellationToken) => Task.CompletedTask;
}

public sealed class ValidationBehaviour<TRequest, TResponse>(IValidator<TRequest> validator) : IPipelineBehavior<TRequest, TResponse>
{
    public async Task<TResponse> Handle(TRequest request, RequestHandlerDelegate<TResponse> next, CancellationToken cancellationToken)
    {
        await validator.ValidateAndThrowAsync(request, cancellationToken);
        return await next(cancellationToken);
    }
}

public sealed class GoneException : Exception, IHasResponseBody<ProblemDetails>
{
    public ProblemDetails ResponseBody { get; init; } = new() { Title = "Moved away" };
}

public class ValidatedActions : Actions
{
    private static readonly Dictionary<string, string[]> Errors = new() { ["name"] = ["Too short."] };

    [Returns(204)]
    public async Task<RenameResult> Mapped(string name, [FromServices] ISender sender)
    {
        await sender.Send(new Rename(name));
        return RenameResult.NoContent();
    }

    [Returns(204)]
    [Returns(422, typeof(ValidationProblemDetails), Catches = [typeof(ValidationException)])]
    public async Task<RenameOr422Result> Caught(string name, [FromServices] ISender sender)
    {
        await sender.Send(new Rename(name));
        return RenameOr422Result.NoContent();
    }

    [Returns(409, typeof(ProblemDetails), Catches = [typeof(Exception)])]
    public AnyConflictResult CaughtAsProblem(string exception) => throw (Exception)WireController.Handover[exception];

    public AnyConflictResult CarriedFromFactory(
        [FromServices] ProblemDetailsFactory factory,
        [FromServices] IHttpContextAccessor request
    ) => throw new GoneException { ResponseBody = factory.CreateProblemDetails(request.HttpContext, 409) };

    public FromErrorsResult Changed()
    {
        var result = FromErrorsResult.BadRequest(Errors);
        result.Body.Extensions["code"] = "short";
        return result;
    }

    [Returns(400, typeof(HttpValidationProblemDetails))]
    public FromErrorsResult FromErrors() => FromErrorsResult.BadRequest(Errors);

    // On .NET 8, TypedResults.ValidationProblem passes the problem details service by.
    public IResult FrameworkFromErrors() => Results.ValidationProblem(Errors);

    [Returns(400, typeof(ValidationProblemDetails))]
    public FromModelStateResult FromModelState() => FromModelStateResult.BadRequest(InvalidState());

    public IActionResult FrameworkFromModelState([FromServices] IHttpContextAccessor request) =>
        new Helpers { ControllerContext = new() { HttpContext = request.HttpContext } }.ValidationProblem(InvalidState());

    private static ModelStateDictionary InvalidState()
    {
        var modelState = new ModelStateDictionary();
        modelState.AddModelError("name", "Too short.");
        modelState.AddModelError("price", "");
        modelState.MarkFieldValid("sku");
        return modelState;
    }

    private sealed class Helpers : ControllerBase;
}

public class ValidationTests
{
    private const string FieldErrors = """{"Name":["Too short.","Start with a capital."],"":["Not allowed."]}""";

    [Theory]
    [BothHosts("/Mapped?name=x", 400)]
    [BothHosts("/Caught?name=x", 422)]
    public async Task FluentValidations_errors_from_a_MediatR_behaviour_are_a_validation_problem_in_Production(
        HostKind host,
        string path,
        int status
    )
    {
        await using var app = await Start(host);

        var json = await app.Client.Get(path);
        var xml = await app.Client.Get(path, "application/xml");

        Assert.Equal((status, "application/problem+json", FieldErrors), (json.Status, json.MediaType, json.Json["errors"].ToJsonString()));
        Assert.Equal(
            ("One or more validation errors occurred.", null, $"{status}"),
            (json.Field("title"), json.Field("detail"), json.Field("status"))
        );
        Assert.Equal(
            (status, "application/problem+xml", "Too short.Start with a capital."),
            (xml.Status, xml.MediaType, xml.Field("Name"))
        );
        Assert.Equal(204, (await app.Client.Get("/Mapped?name=Mug")).Status);
    }

    [Theory]
    [BothHosts]
    public async Task FluentValidations_errors_reach_the_apps_own_model(HostKind host)
    {
        await using var app = await Start(host, errors => errors.UseBody(error => new Failure { Message = error.FieldErrors["Name"][1] }));

        var answer = await app.Client.Get("/Mapped?name=x");

        Assert.Equal((400, "Start with a capital."), (answer.Status, answer.Field("message")));
    }

    [Theory]
    [BothHosts]
    public async Task A_case_that_catches_has_what_the_mapping_shows_and_the_hook_sees_the_exception_once(HostKind host)
    {
        static void NameException(ProblemDetailsContext context) =>
            context.ProblemDetails.Extensions.Add("seen", context.Exception?.GetType().Name);
        await using var app = await Start(
            host,
            errors => errors.Map<TimeoutException>(_ => 200, _ => "Try again."),
            services => services.AddProblemDetails(o => o.CustomizeProblemDetails = NameException)
        );
        Task<Answer> Throw(Exception exception) => app.Client.Get("/CaughtAsProblem?exception=" + WireController.Hand(exception));

        var mapped = await Throw(new TimeoutException("secret"));
        var invalid = await Throw(new ValidationException([new("Name", "Taken.")]));
        var carried = await Throw(new GoneException());
        var unmapped = await Throw(new FormatException("secret"));

        Assert.Equal((409, "Try again.", "TimeoutException"), (mapped.Status, mapped.Field("detail"), mapped.Field("seen")));
        Assert.Equal(
            (409, "Taken.", "ValidationException"),
            (invalid.Status, (string)invalid.Json["errors"]["Name"][0], invalid.Field("seen"))
        );
        Assert.Equal(("409", "Moved away", "GoneException"), (carried.Field("status"), carried.Field("title"), carried.Field("seen")));
        Assert.Equal((409, null, "FormatException"), (unmapped.Status, unmapped.Field("detail"), unmapped.Field("seen")));
    }

    [Theory]
    [InlineData(HostKind.MinimalApis, "FromErrors", false)]
    [InlineData(HostKind.Controllers, "FromModelState", false)]
    [InlineData(HostKind.Controllers, "FromModelState", true)]
    public async Task The_factory_for_errors_answers_as_the_frameworks_ValidationProblem_does(
        HostKind host,
        string action,
        bool hasOwnFactory
    )
    {
        static void MarkOnce(ProblemDetailsContext context)
        {
            context.ProblemDetails.Extensions.Remove("traceId");
            context.ProblemDetails.Extensions.Add("hook", true);
        }

        void Register(IServiceCollection services)
        {
            services.AddProblemDetails(o => o.CustomizeProblemDetails = MarkOnce);
            if (hasOwnFactory)
            {
                services.AddSingleton<ProblemDetailsFactory, OwnFactory>();
            }
        }

        await using var app = await TestApp.Start<ValidatedActions>(host, new() { Services = Register });

        var ours = await app.Client.Get("/" + action);
        var theirs = await app.Client.Get("/Framework" + action);

        Assert.Equal((400, theirs.Text), (ours.Status, ours.Text));
        Assert.Equal("Too short.", (string)ours.Json["errors"]["name"][0]);
    }

    [Fact]
    public async Task The_hook_does_not_run_again_on_a_carried_problem_that_the_factory_made()
    {
        static void Mark(ProblemDetailsContext context) => context.ProblemDetails.Extensions.Add("hook", "once");
        await using var app = await Start(HostKind.Controllers, register: services =>
            services.AddProblemDetails(o => o.CustomizeProblemDetails = Mark)
        );

        var answer = await app.Client.Get("/CarriedFromFactory");

        Assert.Equal((409, "once"), (answer.Status, answer.Field("hook")));
    }

    [Theory]
    [BothHosts]
    public async Task What_an_action_adds_to_the_problem_of_its_errors_is_sent(HostKind host)
    {
        await using var app = await Start(host);

        Assert.Equal("short", (await app.Client.Get("/Changed")).Field("code"));
    }

    [Fact]
    public async Task The_apps_own_factory_makes_the_problem_of_a_validation_exception()
    {
        await using var app = await Start(HostKind.Controllers, register: services =>
            services.AddSingleton<ProblemDetailsFactory, OwnFactory>()
        );

        var answer = await app.Client.Get("/Mapped?name=x");

        Assert.Equal((400, "Own", "Too short."), (answer.Status, answer.Field("title"), (string)answer.Json["errors"]["Name"][0]));
    }

    private static Task<TestApp> Start(HostKind host, Action<ErrorOptions> configure = null, Action<IServiceCollection> register = null)
    {
        void Register(IServiceCollection services)
        {
            services.AddMediatR(o => o.RegisterServicesFromAssemblyContaining<Rename>().AddOpenBehavior(typeof(ValidationBehaviour<,>)));
            services.AddSingleton<IValidator<Rename>, RenameValidator>();
            services.AddResultGen(o =>
            {
                o.Errors.MapValidation<ValidationException>(e => new ValidationResult(e.Errors).ToDictionary());
                o.ContractCheck = ContractCheck.Throw;
                configure?.Invoke(o.Errors);
            });
            register?.Invoke(services);
        }

        return TestApp.Start<ValidatedActions>(host, new() { Services = Register, Pipeline = app => app.UseResultGenErrors() });
    }

    private sealed class OwnFactory : ProblemDetailsFactory
    {
        public override ProblemDetails CreateProblemDetails(
            HttpContext httpContext,
            int? statusCode = null,
            string title = null,
            string type = null,
            string detail = null,
            string instance = null
        ) => new() { Status = statusCode, Title = "Own" };

        public override ValidationProblemDetails CreateValidationProblemDetails(
            HttpContext httpContext,
            ModelStateDictionary modelStateDictionary,
            int? statusCode = null,
            string title = null,
            string type = null,
            string detail = null,
            string instance = null
        ) => new(modelStateDictionary) { Status = statusCode ?? 400, Title = "Own" };
    }
}
