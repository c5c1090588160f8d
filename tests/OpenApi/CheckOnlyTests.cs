namespace ResultGen.OpenApi.Tests;

public class CheckOnlyActions : Actions
{
    [HttpGet]
    [Returns(200, typeof(Product), Nullable = true)]
    [Returns(404)]
    [Returns(409, typeof(ProblemDetails))]
    [Returns(422, typeof(string))]
    public ActionResult<Product> Find(string? pick) =>
        pick switch
        {
            "2" => new NotFoundResult(),
            "3" => new ConflictObjectResult(new ProblemDetails { Status = 409 }),
            "4" => new UnprocessableEntityObjectResult("No."),
            _ => Lookup(pick),
        };

    private static Product? Lookup(string? pick) => pick == "1" ? null : Product.Mug;
}

public class CheckOnlyHandlers : Actions
{
    [HttpGet]
    [Returns(200, typeof(Product), Nullable = true)]
    [Returns(404)]
    [Returns(409, typeof(ProblemDetails))]
    [Returns(422, typeof(string))]
    public IResult Find(string? pick) =>
        pick switch
        {
            "1" => Results.Ok<Product>(null),
            "2" => Results.NotFound(),
            "3" => Results.Problem(statusCode: 409),
            "4" => Results.Conflict(new ProblemDetails()),
            "5" => Results.UnprocessableEntity("No."),
            "6" => Results.Text("No.", statusCode: 422),
            _ => Results.Ok(Product.Mug),
        };
}

public class CheckOnlyTests(SharedApps apps) : IClassFixture<SharedApps>
{
    [Theory]
    [MemberData(nameof(DocumentedApp.EverySetup), MemberType = typeof(DocumentedApp))]
    public async Task A_check_only_method_is_documented_as_the_framework_answers_it(HostKind host, ErrorSetup errors)
    {
        var app = await CheckOnlyApp(host, errors);

        var tour = await app.Tour(errors, async tour =>
        {
            for (var pick = 0; pick <= 6; pick++)
            {
                await tour.Send($"GET /Find?pick={pick}");
            }
        });

        tour.AssertExactMatch();
    }

    [Theory]
    [InlineData(ErrorSetup.Unregistered)]
    [InlineData(ErrorSetup.Problems)]
    public async Task The_406_that_MVC_sends_for_a_check_only_action_is_documented(ErrorSetup errors)
    {
        await using var app = await DocumentedApp.Start<CheckOnlyActions>(
            HostKind.Controllers,
            errors,
            new() { Mvc = mvc => mvc.AddMvcOptions(o => o.ReturnHttpNotAcceptable = true) }
        );

        var tour = await app.Tour(errors, async tour =>
            Assert.Equal(406, (await tour.Send("GET /Find", null, "Accept: image/png")).Status)
        );

        Assert.Empty(tour.Faults);
    }

    [Fact]
    public async Task An_IResult_of_a_check_only_action_is_documented_as_not_negotiated()
    {
        var app = await apps.Get<CheckOnlyHandlers>(HostKind.Controllers);

        var tour = await app.Tour(ErrorSetup.Unregistered, async tour =>
        {
            for (var pick = 0; pick <= 6; pick++)
            {
                await tour.Send($"GET /Find?pick={pick}");
            }
        });

        tour.AssertExactMatch();
    }

    [Theory]
    [BothHosts(DocumentGenerator.Microsoft)]
    [BothHosts(DocumentGenerator.Swashbuckle)]
    [BothHosts(DocumentGenerator.NSwag)]
    public async Task AddResultGen_alone_shows_a_check_only_method_to_every_document_generator(HostKind host, DocumentGenerator generator)
    {
        var app = await CheckOnlyApp(host, ErrorSetup.Registered, WithoutPackagesTests.AddPlainGenerators);

        var document = await Document.Of(app.Services, generator);

        Assert.Equal(host == HostKind.Controllers ? "200 204 404 409 422" : "200 404 409 422", document.Statuses("Find"));
        Assert.Equal("Product", document.Body("Find", "200"));
        Assert.Equal(host == HostKind.Controllers, document.MediaTypes("Find", "404").Length > 0);
    }

    private Task<DocumentedApp> CheckOnlyApp(HostKind host, ErrorSetup errors, Action<IServiceCollection> generators = null) =>
        host == HostKind.Controllers
            ? apps.Get<CheckOnlyActions>(host, errors, generators)
            : apps.Get<CheckOnlyHandlers>(host, errors, generators);
}
