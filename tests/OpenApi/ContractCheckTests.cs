using Microsoft.AspNetCore.Mvc.Filters;

namespace ResultGen.OpenApi.Tests;

#pragma warning disable RG0001 // The compiler sees some of these breaches too.
public class BreakingActions : Actions
{
    [HttpGet]
    [Returns(200, typeof(Product))]
    [Returns(202, typeof(Product), Nullable = true)]
    [Returns(203, typeof(IResult))]
    [Returns(402, FromPipeline = true)]
    public BreakResult Break(string? pick) =>
        pick switch
        {
            "null" => BreakResult.Ok(null),
            "declared-null" => BreakResult.Accepted(null),
            "empty" => BreakResult.NonAuthoritativeInformation(Results.NoContent()),
            "json" => BreakResult.NonAuthoritativeInformation(Results.Conflict(Product.Mug)),
            "stream" => BreakResult.NonAuthoritativeInformation(new StreamedTeapot()),
            "crash" => throw new InvalidOperationException("Crashed."),
            _ => BreakResult.Ok(Product.Mug),
        };

    [HttpGet]
    public IResult Ordinary() => Results.StatusCode(418);

    private sealed class StreamedTeapot : IResult
    {
        public async Task ExecuteAsync(HttpContext httpContext)
        {
            var body = httpContext.Response.Body;
            httpContext.Response.StatusCode = 418;
            await body.WriteAsync("Tea."u8.ToArray());
        }
    }
}
#pragma warning restore RG0001

public class ContractCheckTests
{
    [Theory]
    [BothHosts("pick=null", 200, "the body of its case Ok is null")]
    [BothHosts("pick=empty", 204, "it answered 204")]
    [BothHosts("pick=json", 409, "it answered 409")]
    [BothHosts("pick=stream", 418, "it answered 418")]
    [BothHosts("filter=429", 429, "Add [Returns(429, FromPipeline = true)]")]
    public async Task A_breach_of_the_contract_is_logged_or_thrown(HostKind host, string query, int sent, string report)
    {
        foreach (var errors in Enum.GetValues<ErrorSetup>().Except([ErrorSetup.OwnModel]))
        {
            var (logged, loggedReports) = await Ask(host, $"/Break?{query}", ContractCheck.Log, errors);
            var (thrown, thrownReports) = await Ask(host, $"/Break?{query}", ContractCheck.Throw, errors);

            Assert.Equal((sent, 500), (logged.Status, thrown.Status));
            Assert.Contains(report, Assert.Single(loggedReports));
            Assert.Contains("Break", Assert.Single(thrownReports));
            Assert.True(errors != ErrorSetup.Problems || thrown.Field("status") == "500");
        }
    }

    [Theory]
    [BothHosts("/Break", 200)]
    [BothHosts("/Break?pick=declared-null", 202)]
    [BothHosts("/Break?filter=402", 402)]
    [BothHosts("/Break?pick=crash", 500)]
    [BothHosts("/Ordinary", 418)]
    [BothHosts("/Nowhere", 404)]
    public async Task The_contract_check_leaves_alone_a_response_that_is_no_breach(HostKind host, string url, int sent)
    {
        foreach (var errors in new[] { ErrorSetup.Unregistered, ErrorSetup.Problems })
        {
            var (answer, reports) = await Ask(host, url, ContractCheck.Throw, errors);

            Assert.Equal(sent, answer.Status);
            Assert.Empty(reports);
        }
    }

    [Theory]
    [BothHosts("Development", null, 1)]
    [BothHosts("Production", null, 0)]
    [BothHosts("Development", ContractCheck.Off, 0)]
    public async Task By_default_the_contract_check_logs_in_Development_only(
        HostKind host,
        string environment,
        ContractCheck? check,
        int count
    )
    {
        foreach (var url in new[] { "/Break?pick=null", "/Break?pick=json" })
        {
            var (answer, reports) = await Ask(host, url, check, ErrorSetup.Unregistered, environment);

            Assert.NotEqual(500, answer.Status);
            Assert.Equal(count, reports.Length);
        }
    }

    [Theory]
    [BothHosts]
    public async Task The_contract_check_ignores_a_preflight_and_a_redirect_to_HTTPS(HostKind host)
    {
        await using var app = await TestApp.Start<BreakingActions>(
            host,
            new()
            {
                Services = services =>
                {
                    services.AddResultGen(o => o.ContractCheck = ContractCheck.Throw);
                    services.AddHttpsRedirection(o => o.HttpsPort = 443).AddCors();
                },
                Pipeline = pipeline =>
                {
                    pipeline.UseCors(policy => policy.AllowAnyOrigin()).UseHttpsRedirection();
                    pipeline.Map("/AnyMethod", new NegotiatingActions().Picky);
                },
            }
        );
        using var preflight = new HttpRequestMessage(HttpMethod.Options, "/AnyMethod")
        {
            Headers = { { "Origin", "http://localhost" }, { "Access-Control-Request-Method", "GET" } },
        };

        Assert.Equal(204, (await Answer.From(await app.Client.SendAsync(preflight))).Status);
        Assert.Equal(307, (await app.Client.Get("/Break")).Status);
    }

    private static async Task<(Answer Answer, string[] Reports)> Ask(
        HostKind host,
        string url,
        ContractCheck? check,
        ErrorSetup errors,
        string environment = "Production"
    )
    {
        await using var app = await TestApp.Start<BreakingActions>(
            host,
            new()
            {
                Environment = environment,
                Mvc = mvc => mvc.AddMvcOptions(o => o.Filters.Add(new StatusFilter())),
                Services = services =>
                    (errors == ErrorSetup.Unregistered ? services : services.AddResultGen()).Configure<ResultGenOptions>(o =>
                        o.ContractCheck = check
                    ),
                Pipeline = pipeline =>
                {
                    if (errors == ErrorSetup.Problems)
                    {
                        pipeline.UseResultGenErrors();
                    }

                    if (host == HostKind.MinimalApis && url.Contains("filter", StringComparison.Ordinal))
                    {
                        pipeline.MapGet("/Break", new BreakingActions().Break).AddEndpointFilter(new StatusFilter()).WithOrder(-1);
                    }
                },
            }
        );

        var answer = await app.Client.Get(url);
        var warnings = (await app.StopAndReadLog()).Warnings;
        return (
            answer,
            [.. warnings.Select(line => line.Message).Where(message => message.Contains("broke its contract", StringComparison.Ordinal))]
        );
    }

    /// <summary>Answers with the status in the query, in place of the action.</summary>
    private sealed class StatusFilter : IResourceFilter, IEndpointFilter
    {
        public void OnResourceExecuting(ResourceExecutingContext context) =>
            context.Result = StatusOf(context.HttpContext) is { } status ? new StatusCodeResult(status) : null;

        public void OnResourceExecuted(ResourceExecutedContext context) { }

        public ValueTask<object> InvokeAsync(EndpointFilterInvocationContext context, EndpointFilterDelegate next) =>
            StatusOf(context.HttpContext) is { } status ? new(Results.StatusCode(status)) : next(context);

        private static int? StatusOf(HttpContext context) => int.TryParse(context.Request.Query["filter"], out var status) ? status : null;
    }
}
