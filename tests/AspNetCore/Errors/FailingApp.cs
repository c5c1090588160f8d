using System.ComponentModel.DataAnnotations;
using Microsoft.AspNetCore.Authentication.BearerToken;
using Microsoft.AspNetCore.Authorization;
using Microsoft.AspNetCore.RateLimiting;

namespace ResultGen.AspNetCore.Tests.Errors;

public class NewItem
{
    [Required]
    public string Name { get; set; }

    [Range(1, 9)]
    public int Count { get; set; }
}

public class AppError
{
    public int Code { get; set; }

    public string Text { get; set; }

    public string Fields { get; set; }

    public static AppError From(ErrorBodyContext error) =>
        new()
        {
            Code = error.StatusCode,
            Text = error.Problem.Detail,
            Fields = string.Join(',', error.FieldErrors.Keys.Order()),
        };
}

public sealed class ApiCallException(int statusCode, string message) : Exception(message)
{
    public int StatusCode => statusCode;
}

public class FailingActions : Actions
{
    [HttpPost]
    [RequestSizeLimit(200)]
    [Returns(200, typeof(Item))]
    public ItemResult Add([FromBody] NewItem input) => new Item { Name = input.Name };

    [HttpGet]
    public ItemResult Find(int id) => new Item { Id = id };

    [Authorize(Roles = "admin")]
    public ItemResult Guarded() => Item.Mug;

    [EnableRateLimiting("closed")]
    public ItemResult Limited() => Item.Mug;

    public ItemResult Throw(string exception) => throw (Exception)WireController.Handover[exception];

    [Returns(404)]
    public AbsentResult Absent() => AbsentResult.NotFound();

    [Returns(404, typeof(ProblemDetails), Catches = [typeof(ArgumentException)])]
    public CatchingResult Catching(string exception) => throw (Exception)WireController.Handover[exception];

    public IResult Framework() => TypedResults.Problem("From the framework.", statusCode: 409);

    [Returns(404)]
    [Returns(409, typeof(ProblemDetails))]
    public IResult CheckOnly(bool isEmpty) => isEmpty ? TypedResults.NotFound() : TypedResults.Problem("Declared.", statusCode: 409);
}

/// <summary>An app with real authentication, rate limiting and CORS, set up as the manual shows.</summary>
public static class FailingApp
{
    public const string Secret = "the password is hunter2";

    public static Task<TestApp> Start(
        HostKind host,
        bool ownModel,
        string environment = "Production",
        Action<IServiceCollection> more = null,
        Action<WebApplication> pipeline = null
    ) =>
        TestApp.Start<FailingActions>(
            host,
            new()
            {
                Environment = environment,
                Services = services =>
                {
                    services.AddResultGen(o =>
                    {
                        o.Errors.Map<ArgumentException>(400);
                        o.Errors.Map<ArgumentOutOfRangeException>(416);
                        o.Errors.Map<IOException>(503);
                        o.Errors.Map<ApiCallException>(e => e.StatusCode, e => e.Message);
                    });
                    services.AddResultGen(o => o.ReturnNotAcceptable = true);
                    if (ownModel)
                    {
                        services.AddResultGen(o => o.Errors.UseBody(AppError.From));
                    }

                    AddGuards(services);
                    more?.Invoke(services);
                },
                Pipeline = app =>
                {
                    // Authentication and authorization are left for WebApplication to add, ahead of all this.
                    app.UseResultGenErrors();
                    pipeline?.Invoke(app);
                    app.UseCors(cors => cors.AllowAnyOrigin()).UseRateLimiter();

                    // The validation generator learns of a model only from a Map call that it can read.
                    app.MapPost("/validated", (NewItem input) => input.Name);
                    app.MapPost("/login", () =>
                        Results.SignIn(new(new System.Security.Claims.ClaimsIdentity(BearerTokenDefaults.AuthenticationScheme)))
                    );
                },
            }
        );

    private static void AddGuards(IServiceCollection services)
    {
#if NET10_0_OR_GREATER
        services.AddValidation();
#endif
        services
            .AddCors()
            .AddAuthorization()
            .AddAuthentication()
            .AddBearerToken(bearer =>
                bearer.Events.OnMessageReceived = received =>
                    received.Request.Query.ContainsKey("breakAuthentication")
                        ? throw new InvalidOperationException(Secret)
                        : Task.CompletedTask
            );
        services.AddSingleton<
            Microsoft.AspNetCore.DataProtection.IDataProtectionProvider,
            Microsoft.AspNetCore.DataProtection.EphemeralDataProtectionProvider
        >();
        services.AddRateLimiter(limiter =>
        {
            limiter.RejectionStatusCode = 429;
            limiter.OnRejected = (rejected, _) =>
            {
                rejected.HttpContext.Response.Headers.RetryAfter = "60";
                return default;
            };
            limiter.AddFixedWindowLimiter("closed", window => (window.PermitLimit, window.Window) = (1, TimeSpan.FromDays(1)));
        });
    }
}
