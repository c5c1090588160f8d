using System.Text.Json.Nodes;
using Microsoft.OpenApi;

namespace ResultGen.OpenApi.Tests;

public class ClientFacingActions : Actions
{
    [HttpPost]
    [Returns(204)]
    [Returns(400, typeof(ProblemDetails))]
    public DeclaresProblemResult DeclaresProblem([FromBody] NewProduct input) => DeclaresProblemResult.BadRequest();

    [HttpPost]
    [Returns(204)]
    [Returns(400, typeof(OutOfCredit))]
    public DeclaresSubclassResult DeclaresSubclass([FromBody] NewProduct input) =>
        DeclaresSubclassResult.BadRequest(new OutOfCredit { Balance = 3 });

    [HttpPost]
    [Returns(204)]
    public OnlyValidatesResult OnlyValidates([FromBody] NewProduct input) => OnlyValidatesResult.NoContent();

    [HttpGet]
    [Returns(200, typeof(List<Product>), Nullable = true)]
    public MaybeListResult MaybeList() => MaybeListResult.Ok(null);

    [HttpGet]
    [Returns(200, typeof(int), Nullable = true)]
    public MaybeNumberResult MaybeNumber() => MaybeNumberResult.Ok(null);

    [HttpGet]
    [Returns(200, typeof(Size), Nullable = true)]
    public MaybeSizeResult MaybeSize() => MaybeSizeResult.Ok(null);

    [HttpGet]
    [Returns(200, typeof(object), Nullable = true, ContentTypes = ["application/json"])]
    public MaybeAnythingResult MaybeAnything() => MaybeAnythingResult.Ok(null);
}

/// <summary>The forms that client generators need. .ci/checks/clients.sh shows what those make of them.</summary>
public class ClientSchemaTests(SharedApps apps) : IClassFixture<SharedApps>
{
    private const string ProblemJson = "application/problem+json";

    [Theory]
    [BothHosts("DeclaresProblem")]
    [BothHosts("OnlyValidates")]
    public async Task A_declared_or_mapped_problem_shares_the_schema_of_validation(HostKind host, string action)
    {
        await using var app = await StartValidating(host);

        var expected = host == HostKind.Controllers ? "ValidationProblemDetails" : "HttpValidationProblemDetails";
        Assert.All(await app.Documents(), document => Assert.Equal(expected, document.Body(action, "400", ProblemJson)));
    }

    [Theory]
    [BothHosts]
    public async Task Unrelated_problems_of_one_status_get_one_schema_that_fits_each(HostKind host)
    {
        await using var app = await StartValidating(host);
        var documents = await app.Documents();
        var tour = new Tour(app.Client, documents);

        var declared = await tour.Send("POST /DeclaresSubclass", """{ "name": "Mug" }""");
        var invalid = await tour.Send("POST /DeclaresSubclass", "{}");

        Assert.Contains("balance", declared.Text);
        Assert.Contains("errors", invalid.Text);
        Assert.Empty(tour.Faults);
        Assert.All(documents, document =>
        {
            var schema = document.Root["components"]["schemas"][document.Body("DeclaresSubclass", "400", ProblemJson)];
            Assert.NotNull(schema["properties"]["balance"]);
            Assert.NotNull(schema["properties"]["errors"]);
        });
    }

    [Fact]
    public async Task A_validation_schema_that_requires_its_errors_does_not_stand_for_a_plain_problem()
    {
        await using var app = await StartValidating(HostKind.Controllers, services =>
        {
            Document.AddGenerators(services);
            services.ConfigureSwaggerGen(o => o.NonNullableReferenceTypesAsRequired());
        });
        var documents = await app.Documents();
        var tour = new Tour(app.Client, documents);

        var declared = await tour.Send("POST /DeclaresProblem", """{ "name": "Mug" }""");

        Assert.Equal(400, declared.Status);
        Assert.Empty(tour.Faults);
        Assert.Equal("ProblemDetailsOrValidationProblemDetails", documents[1].Body("DeclaresProblem", "400", ProblemJson));
    }

    [Theory]
    [InlineData(DocumentGenerator.Microsoft)]
    [InlineData(DocumentGenerator.Swashbuckle)]
    [InlineData(DocumentGenerator.NSwag)]
    public async Task AddResultGen_alone_keeps_the_field_errors_beside_a_declared_problem(DocumentGenerator generator)
    {
        var app = await apps.Get<ClientFacingActions>(HostKind.Controllers, ErrorSetup.Registered, WithoutPackagesTests.AddPlainGenerators);

        var document = await Document.Of(app.Services, generator);

        Assert.Equal("ValidationProblemDetails", Document.Outline(document["DeclaresProblem"]["400"]["content"].AsObject()[0]["schema"]));
    }

    [Theory]
    [BothHosts]
    public async Task A_nullable_body_is_its_own_type_and_null_fits_it(HostKind host)
    {
        var app = await apps.Get<ClientFacingActions>(host);
        var documents = await app.Documents();
        var tour = new Tour(app.Client, documents);

        foreach (var operation in documents[0].Operations.Keys.Where(name => name.StartsWith("GET /Maybe", StringComparison.Ordinal)))
        {
            Assert.Equal("null", (await tour.Send(operation)).Text);
        }

        Assert.Empty(tour.Faults);
        Assert.All(documents, document =>
        {
            Assert.Equal("Product[]", document.Body("MaybeList", "200"));
            Assert.Equal("int32", document.Body("MaybeNumber", "200"));
            Assert.NotNull(document["MaybeSize"]["200"]["content"]["application/json"]["schema"]["oneOf"]);
        });
    }

    [Theory]
    [BothHosts]
    public async Task Without_range_keys_errors_are_the_default_and_successes_are_spelled_out(HostKind host)
    {
        await using var app = await DocumentedApp.Start<Showcase>(host, generators: services =>
            services
                .AddEndpointsApiExplorer()
                .AddOpenApi(o => o.AddResultGen(rangeKeys: false))
                .AddSwaggerGen(o => o.AddResultGen(rangeKeys: false))
        );
        var documents = await app.Documents();
        var tour = new Tour(app.Client, documents);

        for (var pick = 0; pick <= 5; pick++)
        {
            await tour.Send($"GET /Ranged?pick={pick}");
        }

        Assert.Empty(tour.Faults);
        Assert.All(documents, document =>
        {
            Assert.Equal("200 201 202 203 204 205 206 207 208 226 409 default", document.Statuses("Ranged"));
            Assert.Equal("Positional", document.Body("Ranged", "203"));
            Assert.Equal("Failure", document.Body("Ranged", "default"));
        });
    }

    [Theory]
    [BothHosts(ErrorSetup.Unregistered)]
    [BothHosts(ErrorSetup.Registered)]
    public async Task NSwag_documents_bytes_streams_and_files_as_binary(HostKind host, ErrorSetup errors)
    {
        var app = await apps.Get<Showcase>(host, errors, WithoutPackagesTests.AddPlainGenerators);

        var document = await Document.Of(app.Services, DocumentGenerator.NSwag);

        Assert.Equal("binary", document.Body("Download", "200", "application/octet-stream"));
        Assert.Equal("binary", document.Body("Download", "202", "application/octet-stream"));
        Assert.Equal("binary", document.Body("Wrap", "202", "application/octet-stream"));
    }

    [Theory]
    [BothHosts]
    public async Task A_201_a_202_and_a_redirect_have_an_optional_Location(HostKind host)
    {
        var app = await apps.Get<Showcase>(host);
        var optional = JsonNode.Parse("""{ "schema": { "type": "string", "format": "uri-reference" } }""");

        Assert.All(await app.Documents(), document =>
        {
            Assert.Equal(optional, document["Add"]["201"]["headers"]["Location"], JsonNode.DeepEquals);
            Assert.Equal(optional, document["Download"]["202"]["headers"]["Location"], JsonNode.DeepEquals);
            Assert.Equal(optional, document["Wrap"]["302"]["headers"]["Location"], JsonNode.DeepEquals);
            Assert.Null(document["Download"]["200"]["headers"]["Location"]);
        });
    }

    [Fact]
    public async Task A_Location_that_an_earlier_transformer_described_stays()
    {
        await using var app = await DocumentedApp.Start<Showcase>(HostKind.MinimalApis, generators: services =>
            services.AddOpenApi(o => o.AddOperationTransformer((operation, _, _) => DescribeLocation(operation)).AddResultGen())
        );

        var document = await Document.Of(app.Services, DocumentGenerator.Microsoft);

        Assert.Equal("Mine.", document["Add"]["201"]["headers"]["Location"]["description"].ToString());
    }

    private static Task DescribeLocation(OpenApiOperation operation)
    {
        if (operation.Responses.GetValueOrDefault("201") is OpenApiResponse created)
        {
            created.Headers = new Dictionary<string, IOpenApiHeader> { ["Location"] = new OpenApiHeader { Description = "Mine." } };
        }

        return Task.CompletedTask;
    }

    private static Task<DocumentedApp> StartValidating(HostKind host, Action<IServiceCollection> generators = null) =>
        DocumentedApp.Start<ClientFacingActions>(
            host,
            ErrorSetup.Problems,
            new()
            {
                Services = services => Validation.AddTo(services).AddResultGen(o => o.Errors.Map<ArgumentException>(400)),
                Pipeline = Validation.IntroduceNewProduct,
            },
            generators
        );
}
