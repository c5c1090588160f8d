using System.Security.Claims;
using System.Threading.RateLimiting;
using Microsoft.AspNetCore.Authentication;
using Microsoft.AspNetCore.Authorization;
using Microsoft.AspNetCore.Http.Timeouts;
using Microsoft.AspNetCore.Mvc.Authorization;
using Microsoft.AspNetCore.RateLimiting;

namespace ResultGen.OpenApi.Tests;

public class GuardedActions : Actions
{
    [HttpGet]
    public Done Plain() => Done.NoContent();

    [HttpGet]
    [Authorize]
    [EnableRateLimiting("named")]
    public Done SignedIn() => Done.NoContent();

    [HttpGet]
    [Authorize(Roles = "admin")]
    public Done Admin() => Done.NoContent();

    [HttpGet]
    [Authorize]
    [AllowAnonymous]
    [DisableRateLimiting]
    public Done Open() => Done.NoContent();
}

public class NegotiatingActions : Actions
{
    [HttpGet]
    [Returns(200, typeof(Product))]
    public PickyResult Picky() => Product.Mug;

    [HttpGet]
    public Done Empty() => Done.NoContent();
}

public class InterruptedActions : Actions
{
    [HttpGet]
    [RequestTimeout("short")]
    public async Task<Done> Slow(string? pick, CancellationToken cancellation)
    {
        await (pick is null ? Task.CompletedTask : Task.Delay(Timeout.Infinite, cancellation));
        return Done.NoContent();
    }

    [HttpGet]
    [Returns(204)]
    [Returns(402, typeof(Duplicate), FromPipeline = true, ContentTypes = ["application/json"])]
    [Returns(423, FromPipeline = true)]
#pragma warning disable RG0019 // An app may keep the framework's own attribute.
    [ProducesResponseType<Positional>(451)]
#pragma warning restore RG0019
    public BlockedResult Blocked() => BlockedResult.NoContent();
}

public class PipelineTests
{
    public static TheoryData<HostKind, ErrorSetup> EverySetup => DocumentedApp.EverySetup;

    [Theory]
    [MemberData(nameof(EverySetup))]
    public async Task Authorization_and_a_named_limiter_are_documented_where_they_apply(HostKind host, ErrorSetup errors)
    {
        await using var app = await StartGuarded(host, errors, _ => { });

        (await app.Tour(errors, KnockOnEveryDoor)).AssertExactMatch();
        Assert.All(await app.Documents(), document => Assert.Equal("204 401 503", document.Statuses("SignedIn").Replace(" 500", "")));
    }

    [Theory]
    [MemberData(nameof(EverySetup))]
    public async Task A_fallback_policy_and_a_global_limiter_are_documented_where_they_apply(HostKind host, ErrorSetup errors)
    {
        await using var app = await StartGuarded(host, errors, services =>
            services
                .AddAuthorization(o => o.FallbackPolicy = new AuthorizationPolicyBuilder().RequireRole("admin").Build())
                .AddRateLimiter(o =>
                    (o.GlobalLimiter, o.RejectionStatusCode) = (PartitionedRateLimiter.Create<HttpContext, bool>(RejectFloods), 429)
                )
        );

        (await app.Tour(errors, KnockOnEveryDoor)).AssertExactMatch();
        Assert.All(await app.Documents(), document => Assert.Equal("204 401 403 429", document.Statuses("Plain").Replace(" 500", "")));
    }

    [Fact]
    public async Task A_global_authorize_filter_is_documented_where_it_applies()
    {
        await using var app = await StartGuarded(HostKind.Controllers, ErrorSetup.Registered, services =>
            services.Configure<MvcOptions>(o => o.Filters.Add(new AuthorizeFilter()))
        );

        (await app.Tour(ErrorSetup.Registered, KnockOnEveryDoor)).AssertExactMatch();
    }

    [Fact]
    public async Task Authorization_that_a_convention_on_MapControllers_requires_is_documented()
    {
        await using var app = await DocumentedApp.Start<NegotiatingActions>(
            HostKind.Controllers,
            setup: new()
            {
                Services = AddUsers,
                Pipeline = routes => routes.MapControllers().RequireAuthorization(policy => policy.RequireRole("admin")),
            }
        );

        Assert.All(await app.Documents(), document => Assert.Equal("204 401 403", document.Statuses("Empty")));
    }

    [Theory]
    [BothHosts]
    public async Task A_limiter_with_its_own_rejection_is_documented_with_any_body(HostKind host)
    {
        await using var app = await StartGuarded(host, ErrorSetup.Registered, services =>
            services.AddRateLimiter(o => o.OnRejected = (rejected, token) => new(rejected.HttpContext.Response.WriteAsync("Later.", token)))
        );

        (await app.Tour(ErrorSetup.Registered, KnockOnEveryDoor)).AssertExactMatch();
    }

    [Theory]
    [MemberData(nameof(EverySetup))]
    public async Task A_406_is_documented_where_success_has_a_body(HostKind host, ErrorSetup errors)
    {
        await using var app = await DocumentedApp.Start<NegotiatingActions>(
            host,
            errors,
            new() { Mvc = mvc => mvc.AddMvcOptions(o => o.ReturnHttpNotAcceptable = true) }
        );

        var tour = await app.Tour(errors, async tour =>
        {
            await tour.Send("GET /Picky");
            await tour.Send("GET /Picky", null, "Accept: image/png");
            await tour.Send("GET /Empty", null, "Accept: image/png");
        });

        // A client that accepts the error model's XML accepts the product's too.
        Assert.Empty(tour.Faults);
        Assert.Equal(errors == ErrorSetup.OwnModel ? ["GET /Picky 406 application/xml", "GET /Picky 406 text/xml"] : [], tour.NeverSent);
    }

    [Theory]
    [MemberData(nameof(EverySetup))]
    public async Task Timeouts_and_the_middleware_of_the_app_are_documented_as_they_answer(HostKind host, ErrorSetup errors)
    {
        await using var app = await DocumentedApp.Start<InterruptedActions>(
            host,
            errors,
            new()
            {
                Services = services => services.AddRequestTimeouts(o => o.AddPolicy("short", TimeSpan.FromMilliseconds(1))),
                Pipeline = pipeline =>
                    pipeline
                        .UseRequestTimeouts()
                        .Use(
                            (context, next) =>
                                context.Request.Query["block"].ToString() switch
                                {
                                    "402" => Results.Json(new Duplicate { Id = 3 }, statusCode: 402).ExecuteAsync(context),
                                    "423" => Results.StatusCode(423).ExecuteAsync(context),
                                    "451" => Results.Json(new Positional(7), statusCode: 451).ExecuteAsync(context),
                                    _ => next(context),
                                }
                        ),
            }
        );

        var tour = await app.Tour(errors, async tour =>
        {
            foreach (var url in new[] { "Slow", "Slow?pick=1", "Blocked", "Blocked?block=402", "Blocked?block=423", "Blocked?block=451" })
            {
                await tour.Send($"GET /{url}");
            }
        });

        tour.AssertExactMatch();
    }

    [Theory]
    [BothHosts(ErrorSetup.Registered, false, "204")]
    [BothHosts(ErrorSetup.Problems, false, "204 409 500")]
    [BothHosts(ErrorSetup.Problems, true, "204 409 4XX 500 5XX")]
    public async Task A_mapped_exception_is_documented_with_its_fixed_status_or_else_as_any_error(
        HostKind host,
        ErrorSetup errors,
        bool isComputed,
        string statuses
    )
    {
        await using var app = await DocumentedApp.Start<NegotiatingActions>(
            host,
            errors,
            new()
            {
                Services = services =>
                    services.AddResultGen(o =>
                    {
                        o.Errors.Map<ArgumentException>(400);
                        o.Errors.Map<ArgumentException>(409);
                        if (isComputed)
                        {
                            o.Errors.Map<HttpRequestException>(e => e.StatusCode ?? System.Net.HttpStatusCode.BadGateway);
                        }
                    }),
            }
        );

        Assert.All(await app.Documents(), document => Assert.Equal(statuses, document.Statuses("Empty")));
    }

    private static Task<DocumentedApp> StartGuarded(HostKind host, ErrorSetup errors, Action<IServiceCollection> more) =>
        DocumentedApp.Start<GuardedActions>(
            host,
            errors,
            new()
            {
                Services = services =>
                {
                    AddUsers(services);
                    more(services.AddRateLimiter(o => o.AddPolicy("named", RejectFloods)));
                },
                Pipeline = pipeline => pipeline.UseRateLimiter(),
            }
        );

    private static void AddUsers(IServiceCollection services) =>
        services
            .AddAuthorization()
            .AddAuthenticationCore(o =>
            {
                o.AddScheme<UserHeader>("header", null);
                o.DefaultScheme = "header";
            });

    private static RateLimitPartition<bool> RejectFloods(HttpContext context) =>
        !context.Request.Headers.ContainsKey("Flood") ? RateLimitPartition.GetNoLimiter(false) : RateLimitPartition.Get(true, _ =>
            {
                var spent = new ConcurrencyLimiter(new() { PermitLimit = 1 });
                spent.AttemptAcquire();
                return spent;
            });

    private static async Task KnockOnEveryDoor(Tour tour)
    {
        foreach (var line in new[] { "GET /Plain", "GET /SignedIn", "GET /Admin", "GET /Open" })
        {
            await tour.Send(line);
            await tour.Send(line, null, "User: guest");
            await tour.Send(line, null, "User: admin");
            await tour.Send(line, null, "User: admin", "Flood: yes");
        }
    }

    /// <summary>Signs a request in with the role that its User header names.</summary>
    private sealed class UserHeader : IAuthenticationHandler
    {
        private HttpContext request;

        public Task InitializeAsync(AuthenticationScheme scheme, HttpContext context) => Task.FromResult(request = context);

        public Task<AuthenticateResult> AuthenticateAsync() =>
            Task.FromResult(
                request.Request.Headers["User"] is [var role]
                    ? AuthenticateResult.Success(new(new(new ClaimsIdentity([new Claim(ClaimTypes.Role, role)], "header")), "header"))
                    : AuthenticateResult.NoResult()
            );

        public Task ChallengeAsync(AuthenticationProperties properties) => Task.FromResult(request.Response.StatusCode = 401);

        public Task ForbidAsync(AuthenticationProperties properties) => Task.FromResult(request.Response.StatusCode = 403);
    }
}
