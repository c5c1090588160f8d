using System.ComponentModel.DataAnnotations;
using Microsoft.AspNetCore.Mvc.ApplicationParts;
using Microsoft.AspNetCore.Mvc.Controllers;

namespace ResultGen.OpenApi.Tests;

[Returns(204)]
public partial class Done : IResultUnion;

public class BindingActions : Actions
{
    [HttpPost]
    public Done Body([FromBody] NewProduct input) => Done.NoContent();

    [HttpPut]
    [Consumes("application/json")]
    public Done Consumed([FromBody] NewProduct input) => Done.NoContent();

    [HttpGet]
    public Done Number([Range(0, 9)] int count) => Done.NoContent();

    [HttpGet]
    public Done Text(string name) => Done.NoContent();

    [HttpGet]
    public Done Nothing([FromServices] IHttpContextAccessor service, CancellationToken cancellation, [FromHeader] string? tag = null) =>
        Done.NoContent();

    [HttpGet]
    [Returns(400, typeof(Duplicate))]
    public OwnBadRequestResult Own(int count) => OwnBadRequestResult.BadRequest(new Duplicate { Id = 3 });
}

[ApiExplorerSettings(IgnoreApi = false)]
public class PlainController
{
    [HttpPost("Body")]
    public Done Body([FromBody] NewProduct input, int count) => Done.NoContent();

    [HttpGet("Missing")]
    [Returns(404)]
    public IActionResult Missing() => new NotFoundResult();
}

[ApiController]
public class RoutedController
{
    [HttpGet("Constrained/{id:int:min(1)}")]
    public Done Constrained(int id) => Done.NoContent();

    [HttpGet("Free/{id}")]
    public Done Free(int id) => Done.NoContent();

    [HttpPost("Upload")]
    public Done Upload(IFormFile file) => Done.NoContent();
}

public class NoActions : Actions;

public class BindingTests(SharedApps apps) : IClassFixture<SharedApps>
{
    [Theory]
    [MemberData(nameof(DocumentedApp.EverySetup), MemberType = typeof(DocumentedApp))]
    public async Task Binding_failures_are_documented_as_they_are_sent(HostKind host, ErrorSetup errors)
    {
        var app = await apps.Get<BindingActions>(host, errors);

        (await app.Tour(errors, SendGoodAndBadInput)).AssertExactMatch();
    }

    [Theory]
    [InlineData(ErrorSetup.Unregistered)]
    [InlineData(ErrorSetup.Registered)]
    [InlineData(ErrorSetup.Problems)]
    [InlineData(ErrorSetup.OwnModel)]
    public async Task Failures_of_AddValidation_are_documented_as_they_are_sent(ErrorSetup errors)
    {
        await using var app = await DocumentedApp.Start<BindingActions>(
            HostKind.MinimalApis,
            errors,
            new() { Services = services => Validation.AddTo(services) }
        );

        var tour = await app.Tour(errors, SendGoodAndBadInput);

        // Any model may have rules, but the validation generator sees only handlers that are mapped by name.
        Assert.Empty(tour.Faults);
        Assert.DoesNotContain(tour.NeverSent, entry =>
            !entry.Contains("/Body 400", StringComparison.Ordinal) && !entry.Contains("/Consumed 400", StringComparison.Ordinal)
        );
    }

    [Theory]
    [InlineData(ErrorSetup.Unregistered)]
    [InlineData(ErrorSetup.Registered)]
    [InlineData(ErrorSetup.Problems)]
    [InlineData(ErrorSetup.OwnModel)]
    public async Task Without_ApiController_bad_input_is_documented_as_reaching_the_action(ErrorSetup errors)
    {
        await using var app = await DocumentedApp.Start<NoActions>(HostKind.Controllers, errors, new() { Mvc = Also<PlainController> });

        var tour = await app.Tour(errors, async tour =>
        {
            await tour.Send("POST /Body?count=x", "{}");
            await tour.SendUnreadableBodies("POST /Body");
            await tour.Send("GET /Missing");
        });

        tour.AssertExactMatch();
    }

    [Theory]
    [MemberData(nameof(DocumentedApp.EverySetup), MemberType = typeof(DocumentedApp))]
    public async Task Route_values_and_forms_are_documented_as_they_fail(HostKind host, ErrorSetup errors)
    {
        await using var app = await DocumentedApp.Start<NoActions>(
            host,
            errors,
            host == HostKind.Controllers
                ? new() { Mvc = Also<RoutedController> }
                : new()
                {
                    Pipeline = routes =>
                    {
                        var handlers = new RoutedController();
                        routes.MapGet("Constrained/{id:int:min(1)}", handlers.Constrained);
                        routes.MapGet("Free/{id}", handlers.Free);
                        routes.MapPost("Upload", handlers.Upload).DisableAntiforgery();
                    },
                }
        );
        const string Multipart = "Content-Type: multipart/form-data; boundary=b";
        static string Form(string text) => $"--b\r\nContent-Disposition: form-data; name=file; filename=a\r\n\r\n{text}\r\n--b--\r\n";

        var tour = await app.Tour(errors, async tour =>
        {
            await tour.Send("GET /Constrained/1");
            await tour.Send("GET /Free/1");
            await tour.Send("GET /Free/x");
            await tour.Send("POST /Upload", Form("a"), Multipart);
            await tour.Send("POST /Upload", Form(Tour.TooLarge), Multipart);
            await tour.Send("POST /Upload", "a", Multipart);
            await tour.SendUnreadableBodies("POST /Upload");
        });

        tour.AssertExactMatch();
    }

    [Theory]
    [BothHosts]
    public async Task Validation_and_a_declared_400_share_one_entry_of_the_document(HostKind host)
    {
        var app = await apps.Get<BindingActions>(host, ErrorSetup.OwnModel);

        Assert.All(await app.Documents(), document => Assert.Equal("Duplicate | Failure", document.Body("Own", "400")));
    }

    [Fact]
    public async Task A_validation_response_that_the_app_makes_is_documented_with_any_body()
    {
        await using var app = await DocumentedApp.Start<BindingActions>(
            HostKind.Controllers,
            setup: new()
            {
                Mvc = mvc =>
                    mvc.ConfigureApiBehaviorOptions(o => o.InvalidModelStateResponseFactory = _ => new BadRequestObjectResult("No.")),
            }
        );

        Assert.All(await app.Documents(), document => Assert.Equal("*/*", document.MediaTypes("Number", "400")));
    }

    [Fact]
    public async Task The_404_of_a_format_filter_for_an_unknown_format_is_documented()
    {
        await using var app = await DocumentedApp.Start<NegotiatingActions>(
            HostKind.Controllers,
            setup: new() { Mvc = mvc => mvc.AddMvcOptions(o => o.Filters.Add(new FormatFilterAttribute())) }
        );

        var tour = await app.Tour(ErrorSetup.Unregistered, async tour =>
        {
            foreach (var url in new[] { "Picky", "Picky?format=none", "Empty", "Empty?format=none" })
            {
                await tour.Send($"GET /{url}");
            }
        });

        tour.AssertExactMatch();
    }

    [Theory]
    [BothHosts]
    public async Task With_inference_off_only_the_declared_cases_are_documented(HostKind host)
    {
        await using var app = await DocumentedApp.Start<BindingActions>(
            host,
            ErrorSetup.Problems,
            new() { Services = services => services.AddResultGen(o => o.InferResponses = false) }
        );

        Assert.All(await app.Documents(), document => Assert.Equal("204", document.Statuses("Body")));
    }

    private static async Task SendGoodAndBadInput(Tour tour)
    {
        foreach (var line in new[] { "POST /Body", "PUT /Consumed" })
        {
            await tour.Send(line, """{ "name": "Mug" }""");
            await tour.Send(line, "{}");
            await tour.SendUnreadableBodies(line);
        }

        foreach (
            var url in new[]
            {
                "Number?count=1",
                "Number?count=x",
                "Number?count=10",
                "Text?name=a",
                "Text",
                "Nothing",
                "Own?count=1",
                "Own?count=x",
            }
        )
        {
            await tour.Send($"GET /{url}");
        }
    }

    private static void Also<TController>(IMvcBuilder mvc) =>
        mvc.PartManager.FeatureProviders.Add(new AnotherController(typeof(TController)));

    private sealed class AnotherController(Type controller) : IApplicationFeatureProvider<ControllerFeature>
    {
        public void PopulateFeature(IEnumerable<ApplicationPart> parts, ControllerFeature feature) =>
            feature.Controllers.Add(System.Reflection.IntrospectionExtensions.GetTypeInfo(controller));
    }
}
