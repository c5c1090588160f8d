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

public class WithoutPackagesTests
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
    public async Task StatusesAndBodiesAreRightInEveryGenerator(HostKind host, DocumentGenerator generator, ErrorSetup errors)
    {
        await using var app = await DocumentedApp.Start<Showcase>(host, errors, generators: AddPlainGenerators);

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
    public async Task AddResultGenAloneAddsTheInferredStatuses(HostKind host, DocumentGenerator generator)
    {
        await using var app = await DocumentedApp.Start<BindingActions>(host, ErrorSetup.OwnModel, generators: AddPlainGenerators);

        var document = await Document.Of(app.Services, generator);

        Assert.Equal("204 400 413 415 500", document.Statuses("Body"));
        Assert.Equal("Failure", document.Body("Body", "400"));
    }

    [Theory]
    [BothHosts]
    public async Task EndpointsThatDoNotUseResultGenAreLeftAsTheyWere(HostKind host)
    {
        await using var without = await DocumentedApp.Start<OrdinaryActions>(host, generators: AddPlainGenerators);
        await using var with = await DocumentedApp.Start<OrdinaryActions>(host, ErrorSetup.OwnModel);

        Assert.Equal(
            (await without.Documents()).Select(document => document.Root.ToString()),
            (await with.Documents()).Select(document => document.Root.ToString())
        );
    }

    [Theory]
    [BothHosts]
    public async Task WhatAnEarlierTransformerAddedStays(HostKind host)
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
