using System.Text.Json.Nodes;
using Microsoft.OpenApi;

namespace ResultGen.OpenApi.Tests;

public class OrdinaryActions : Actions
{
    [HttpPost]
    [ProducesResponseType<Product>(201)]
    [ProducesResponseType(404)]
    public IResult Old([FromBody] NewProduct input) => Results.NotFound();

    [HttpGet]
    public Node Tree() => new Leaf(Size.Small);
}

public class WithoutPackagesTests(SharedApps apps) : IClassFixture<SharedApps>
{
    internal static void AddPlainGenerators(IServiceCollection services) =>
        services.AddEndpointsApiExplorer().AddOpenApi().AddSwaggerGen().AddOpenApiDocument();

    [Theory]
    [BothHosts(DocumentGenerator.Microsoft, ErrorSetup.Unregistered)]
    [BothHosts(DocumentGenerator.Swashbuckle, ErrorSetup.Unregistered)]
    [BothHosts(DocumentGenerator.NSwag, ErrorSetup.Unregistered)]
    [BothHosts(DocumentGenerator.Microsoft, ErrorSetup.Registered)]
    [BothHosts(DocumentGenerator.Swashbuckle, ErrorSetup.Registered)]
    [BothHosts(DocumentGenerator.NSwag, ErrorSetup.Registered)]
    public async Task Without_an_OpenAPI_package_every_generator_documents_the_statuses_and_bodies(
        HostKind host,
        DocumentGenerator generator,
        ErrorSetup errors
    )
    {
        var app = await apps.Get<Showcase>(host, errors, generators: AddPlainGenerators);

        var document = await Document.Of(app.Services, generator);

        Assert.Equal("201 409 410", document.Statuses("Add"));
        Assert.Equal("Product", document.Body("Add", "201"));
        Assert.Equal("Duplicate", document.Body("Add", "409"));
        Assert.Equal("", document.MediaTypes("Add", "410"));
        Assert.Equal("204 402 404", document.Statuses("Pay"));
        Assert.Equal("OutOfCredit", Document.Outline(document["Pay"]["402"]["content"].AsObject()[0]["schema"]));
    }

    [Theory]
    [BothHosts(DocumentGenerator.Microsoft)]
    [BothHosts(DocumentGenerator.Swashbuckle)]
    [BothHosts(DocumentGenerator.NSwag)]
    public async Task AddResultGen_alone_adds_the_inferred_statuses_to_every_document(HostKind host, DocumentGenerator generator)
    {
        var app = await apps.Get<BindingActions>(host, ErrorSetup.OwnModel, generators: AddPlainGenerators);

        var document = await Document.Of(app.Services, generator);

        Assert.Equal("204 400 413 415 500", document.Statuses("Body"));
        Assert.Equal("Failure", document.Body("Body", "400"));
    }

    [Theory]
    [BothHosts]
    public async Task Endpoints_that_do_not_use_ResultGen_are_documented_as_they_were(HostKind host)
    {
        var without = await apps.Get<OrdinaryActions>(host, generators: AddPlainGenerators);
        var with = await apps.Get<OrdinaryActions>(host, ErrorSetup.OwnModel);

        Assert.Equal(
            (await without.Documents()).Select(document => document.Root.ToString()),
            (await with.Documents()).Select(document => document.Root.ToString())
        );
    }

    [Theory]
    [BothHosts]
    public async Task What_an_earlier_transformer_added_to_an_operation_stays(HostKind host)
    {
        await using var app = await DocumentedApp.Start<NegotiatingActions>(host, generators: services => services
                .AddEndpointsApiExplorer()
                .AddOpenApi(o =>
                    o.AddOperationTransformer(
                            (operation, _, _) =>
                            {
                                operation.Responses["418"] = new OpenApiResponse { Description = "Mine." };
                                operation
                                    .Responses.GetValueOrDefault("200")
                                    ?.Content["application/json"].Example = JsonValue.Create("example");
                                return Task.CompletedTask;
                            }
                        )
                        .AddResultGen()
                ));

        var document = await Document.Of(app.Services, DocumentGenerator.Microsoft);

        Assert.Equal("200 418", document.Statuses("Picky"));
        Assert.Equal("example", document["Picky"]["200"]["content"]["application/json"]["example"].ToString());
    }
}
