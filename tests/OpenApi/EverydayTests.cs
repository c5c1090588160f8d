using System.Net.ServerSentEvents;

namespace ResultGen.OpenApi.Tests;

public sealed record Tick(int Count);

public sealed class InvalidTickException : Exception;

public sealed class SuspendedException : Exception;

[Returns(402, typeof(Tick), Description = "The tenant has not paid.")]
[Returns(423, Catches = [typeof(SuspendedException)])]
[ReturnsHeader(402, "Tenant", Required = true)]
public partial class TenantFailure : IResultUnion;

public class EverydayActions : Actions
{
    private static readonly Tick[] Ticks = [new(1), new(2)];

    [HttpGet]
    [Returns(200, typeof(byte[]), ContentTypes = ["image/*"])]
    [Returns(206, FromPipeline = true)]
    [Returns(304, FromPipeline = true, Description = "Still current.")]
    [ReturnsHeader(200, "Width", typeof(int), Required = true)]
    public ImageResult Image() => ImageResult.Ok([1, 2, 3], width: 3).WithContentType("image/png").WithFileName("a.png").WithETag("v1");

    [HttpGet]
    [Returns(200, typeof(IAsyncEnumerable<Tick>), ContentTypes = ["application/json", "application/x-ndjson", "text/event-stream"])]
    public TickFeedResult Feed() => TickFeedResult.Ok(Ticks.ToAsyncEnumerable());

    [HttpGet]
    [Returns(200, typeof(IAsyncEnumerable<SseItem<Tick>>), ContentTypes = ["text/event-stream"])]
    public TickEventsResult Events() => TickEventsResult.Ok(Ticks.Select(tick => new SseItem<Tick>(tick, "tick")).ToAsyncEnumerable());

    [HttpGet]
    [Returns(409, typeof(ProblemDetails), Catches = [typeof(InvalidTickException)])]
    public CaughtTickResult Caught() => throw new InvalidTickException();
}

public class GroupedActions : Actions
{
    [HttpGet]
    [Returns(204)]
    public GroupedResult Union() => GroupedResult.NoContent();

    [HttpGet]
    public IResult Plain() => TypedResults.Ok();
}

public class EverydayTests
{
    private static readonly AppSetup MapsValidation = new()
    {
        WithMvc = false,
        Services = services =>
            services.Configure<ResultGenOptions>(o => o.Errors.MapValidation<InvalidTickException>(_ => [new("count", ["Odd."])], 422)),
    };

    [Theory]
    [MemberData(nameof(DocumentedApp.EverySetup), MemberType = typeof(DocumentedApp))]
    public async Task Conditions_ranges_downloads_and_streams_are_documented_as_they_are_sent(HostKind host, ErrorSetup errors)
    {
        await using var app = await DocumentedApp.Start<EverydayActions>(host, errors, MapsValidation);

        var tour = await app.Tour(errors, async tour =>
        {
            foreach (var header in (string[])["Range: ", "Range: bytes=1-", "Range: bytes=9-", "If-None-Match: \"v1\""])
            {
                await tour.Send("GET /Image", null, header);
            }

            await tour.Send("GET /Feed");
            await tour.Send("GET /Events");
            await tour.Send("GET /Caught");
        });

        // No action lets its validation exception through to the map, which every operation lists.
        Assert.Empty(tour.Faults);
        Assert.DoesNotContain(tour.NeverSent, entry => !entry.Contains(" 422", StringComparison.Ordinal));
    }

    [Theory]
    [BothHosts]
    public async Task The_document_has_the_headers_of_a_download_the_schema_of_an_item_and_the_field_errors(HostKind host)
    {
        await using var app = await DocumentedApp.Start<EverydayActions>(host, ErrorSetup.Problems, MapsValidation);

        foreach (var document in await app.Documents())
        {
            Assert.Equal("200 206 304 416 422 500", document.Statuses("Image"));
            Assert.Equal(("binary", "binary"), (document.Body("Image", "200", "image/*"), document.Body("Image", "206", "image/*")));
            Assert.Equal("Width! ETag Last-Modified Accept-Ranges Content-Disposition", HeadersOf(document, "Image", "200"));
            Assert.Equal("Content-Range! Width! ETag Last-Modified Accept-Ranges Content-Disposition", HeadersOf(document, "Image", "206"));
            Assert.Equal(
                ("Width ETag Last-Modified", "Still current."),
                (HeadersOf(document, "Image", "304"), document.Description("Image", "304"))
            );
            Assert.Equal("Content-Range!", HeadersOf(document, "Image", "416"));
            Assert.Equal(("Tick[]", "Tick"), (document.Body("Feed", "200"), document.Body("Feed", "200", "application/x-ndjson")));
            Assert.Equal(
                ("Tick", "Tick"),
                (document.Body("Feed", "200", "text/event-stream"), document.Body("Events", "200", "text/event-stream"))
            );
            Assert.EndsWith("ValidationProblemDetails", document.Body("Caught", "409", "application/problem+json"));
            Assert.EndsWith("ValidationProblemDetails", document.Body("Caught", "422", "application/problem+json"));
        }
    }

    [Theory]
    [BothHosts(ErrorSetup.Unregistered)]
    [BothHosts(ErrorSetup.Registered)]
    public async Task Without_the_packages_a_range_and_an_event_are_documented_too(HostKind host, ErrorSetup errors)
    {
        await using var app = await DocumentedApp.Start<EverydayActions>(host, errors, generators: AddPlainGenerators);

        foreach (var document in await app.Documents())
        {
            Assert.Equal(("200 206 304 416", "image/*"), (document.Statuses("Image"), document.MediaTypes("Image", "206")));
            Assert.Equal("Tick", document.Body("Events", "200", "text/event-stream"));
        }
    }

    [Theory]
    [MemberData(nameof(DocumentedApp.EverySetup), MemberType = typeof(DocumentedApp))]
    public async Task The_cases_of_a_group_are_documented_and_pass_the_contract_check_on_each_of_its_endpoints(
        HostKind host,
        ErrorSetup errors
    )
    {
        await using var app = await DocumentedApp.Start<GroupedActions>(host, errors, new() { Endpoints = AddTenantFilter });

        var tour = await app.Tour(ErrorSetup.Registered, async tour =>
        {
            foreach (var line in (string[])["GET /Union", "GET /Plain"])
            {
                Assert.InRange((await tour.Send(line)).Status, 200, 204);
                Assert.Equal(402, (await tour.Send(line, null, "Tenant: unpaid")).Status);
                Assert.Equal(423, (await tour.Send(line, null, "Tenant: suspended")).Status);
            }
        });

        Assert.Empty(tour.Faults);
        Assert.DoesNotContain(tour.NeverSent, entry => !entry.StartsWith("GET /Union 500", StringComparison.Ordinal));
        foreach (var document in await app.Documents())
        {
            Assert.Equal(("Tenant!", "Tenant!"), (HeadersOf(document, "Union", "402"), HeadersOf(document, "Plain", "402")));
            Assert.Equal(("200 402 423", "The tenant has not paid."), (document.Statuses("Plain"), document.Description("Plain", "402")));
        }
    }

    [Theory]
    [InlineData(HostKind.MinimalApis, ErrorSetup.Unregistered)]
    [BothHosts(ErrorSetup.Registered)]
    public async Task Without_the_packages_the_cases_of_a_group_are_documented_beside_the_endpoints_own(HostKind host, ErrorSetup errors)
    {
        await using var app = await DocumentedApp.Start<GroupedActions>(
            host,
            errors,
            new() { Endpoints = AddTenantFilter },
            AddPlainGenerators
        );

        foreach (var document in await app.Documents())
        {
            Assert.Equal(("204 402 423", "200 402 423"), (document.Statuses("Union"), document.Statuses("Plain")));
            Assert.Equal("Tick", document.Body("Plain", "402"));
        }
    }

    [Theory]
    [InlineData(typeof(Tick))]
    [InlineData(typeof(TenantFailure.LockedCase))]
    public async Task A_group_refuses_a_type_that_is_no_union(Type type)
    {
        await using var app = WebApplication.CreateSlimBuilder().Build();

        Assert.Contains("is not a union", Assert.Throws<ArgumentException>(() => app.MapGroup("").ReturnsCasesOf(type)).Message);
    }

    private static void AddPlainGenerators(IServiceCollection services) => services.AddEndpointsApiExplorer().AddOpenApi().AddSwaggerGen();

    private static void AddTenantFilter(IEndpointConventionBuilder endpoints) =>
        endpoints
            .AddEndpointFilter(
                async (context, next) =>
                    context.HttpContext.Request.Headers["Tenant"].ToString() switch
                    {
                        "unpaid" => TenantFailure.PaymentRequired(new Tick(0), tenant: "unpaid"),
                        "suspended" => throw new SuspendedException(),
                        _ => await next(context),
                    }
            )
            .ReturnsCasesOf(typeof(TenantFailure));

    /// <summary>Their names, with "!" after one that is required.</summary>
    private static string HeadersOf(Document document, string action, string status) =>
        string.Join(
            ' ',
            document[action][status]["headers"].AsObject().Select(header => header.Key + (header.Value["required"] is null ? "" : "!"))
        );
}
