using System.Reflection;
using Microsoft.AspNetCore.Http.HttpResults;
using Microsoft.AspNetCore.Http.Metadata;

namespace ResultGen.OpenApi.Tests;

public sealed class NeedsServices : IResult, IEndpointMetadataProvider
{
    public static void PopulateMetadata(MethodInfo method, EndpointBuilder builder) =>
        builder.Metadata.Add(builder.ApplicationServices.GetRequiredService<IHttpContextAccessor>());

    public Task ExecuteAsync(HttpContext httpContext) => httpContext.Response.WriteAsync("Sent");
}

public class SelfDescribingActions : Actions
{
    [HttpGet]
    [Returns(200, typeof(NeedsServices))]
    public DemandingResult Demanding() => DemandingResult.Ok(new NeedsServices());

    [HttpGet]
    [Returns(200, typeof(ServerSentEventsResult<Duplicate>))]
    public EventsResult Events() => throw new NotSupportedException();
}

public class WrappingActions : Actions
{
    [HttpGet]
    [Returns(200, typeof(Product))]
    [Returns(204)]
    [Returns(404, typeof(NotFoundResult))]
    [Returns(StatusRange.Any, typeof(IActionResult), Name = "Other")]
    public MixedResult Mixed(string? pick) =>
        pick switch
        {
            "1" => MixedResult.NoContent(),
            "2" => MixedResult.NotFound(new NotFoundResult()),
            "3" => MixedResult.Other(new ContentResult { StatusCode = 418, Content = "Tea" }),
            _ => MixedResult.Ok(Product.Mug),
        };

    [HttpGet]
    [Returns(200, typeof(OkObjectResult))]
    [Returns(202, typeof(FileContentResult))]
    [Returns(400, typeof(ObjectResult))]
    public UntypedResult Untyped(string? pick) =>
        pick switch
        {
            "1" => UntypedResult.Accepted(new FileContentResult([1], "image/png")),
            "2" => UntypedResult.BadRequest(new BadRequestObjectResult(new ProblemDetails())),
            "3" => UntypedResult.BadRequest(new BadRequestObjectResult("No.")),
            _ => UntypedResult.Ok(new OkObjectResult(new { Count = 1 })),
        };
}

/// <summary>The parity suite compares the documents of wrapped results with the framework's. These tests compare them with the wire.</summary>
public class WrappedResultTests(SharedApps apps) : IClassFixture<SharedApps>
{
    [Theory]
    [InlineData(ErrorSetup.Unregistered)]
    [InlineData(ErrorSetup.Problems)]
    [InlineData(ErrorSetup.OwnModel)]
    public async Task What_the_results_of_MVC_send_fits_the_document(ErrorSetup errors)
    {
        var app = await apps.Get<WrappingActions>(HostKind.Controllers, errors);
        var tour = new Tour(app.Client, await app.Documents());

        for (var pick = 0; pick <= 3; pick++)
        {
            await tour.Send($"GET /Mixed?pick={pick}");
            await tour.Send($"GET /Untyped?pick={pick}");
        }

        Assert.Empty(tour.Faults);
    }

    [Theory]
    [BothHosts]
    public async Task A_result_that_fails_to_describe_itself_is_unknown_and_is_still_sent(HostKind host)
    {
        var app = await apps.Get<SelfDescribingActions>(host);

        Assert.Equal("Sent", (await app.Client.Get("/Demanding")).Text);
        Assert.All(await app.Documents(), document => Assert.Equal("any", document.Body("Demanding", "200", "*/*")));
    }

    [Fact]
    public async Task Without_reflection_events_whose_envelope_is_not_in_the_JSON_context_are_text()
    {
        await using var app = await DocumentedApp.Start<SelfDescribingActions>(
            HostKind.MinimalApis,
            setup: new() { WithMvc = false },
            generators: services =>
                Document.AddGenerators(services.ConfigureHttpJsonOptions(o => o.SerializerOptions.TypeInfoResolver = OnlyDuplicate.Default))
        );

        var document = await Document.Of(app.Services, DocumentGenerator.Microsoft);

        Assert.Equal("string", document.Body("Events", "200", "text/event-stream"));
    }

    [Fact]
    public async Task A_case_for_any_other_result_leaves_the_declared_statuses_as_they_are()
    {
        var app = await apps.Get<WrappingActions>(HostKind.Controllers);

        Assert.All(await app.Documents(), document =>
        {
            Assert.Equal("200 204 404 default", document.Statuses("Mixed"));
            Assert.Equal("Product", document.Body("Mixed", "200"));
            Assert.Equal("application/json application/xml text/xml", document.MediaTypes("Mixed", "200"));
            Assert.Equal("application/problem+json application/problem+xml", document.MediaTypes("Mixed", "404"));
            Assert.Equal("any", document.Body("Mixed", "default", "*/*"));
            Assert.Equal("binary", document.Body("Untyped", "202", "*/*"));
        });
    }
}
