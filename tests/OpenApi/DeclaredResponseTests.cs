using System.Text.Json.Nodes;
using Microsoft.OpenApi;

namespace ResultGen.OpenApi.Tests;

public class DeclaredResponseTests
{
    [Theory]
    [MemberData(nameof(DocumentedApp.EverySetup), MemberType = typeof(DocumentedApp))]
    public async Task EveryKindOfCaseIsDocumentedAsItIsSent(HostKind host, ErrorSetup errors)
    {
        await using var app = await DocumentedApp.Start<Showcase>(host, errors);
        var operations = (await app.Documents())[0].Operations.Keys;

        var tour = await app.Tour(errors, async tour =>
        {
            foreach (var line in operations.SelectMany(operation => Enumerable.Range(0, 6).Select(pick => $"{operation}?pick={pick}")))
            {
                await tour.Send(line);
            }
        });

        tour.AssertExactMatch();
    }

    [Theory]
    [BothHosts]
    public Task StatusesAndRangesAreTheDeclaredOnes(HostKind host) => InBothDocuments(host, document =>
        {
            Assert.Equal("201 409 410", document.Statuses("Add"));
            Assert.Equal("2XX 409 4XX 5XX", document.Statuses("Ranged"));
            Assert.Equal("default", document.Statuses("Whatever"));
            Assert.Equal("404 4XX 502", document.Statuses("Relay"));
        });

    [Theory]
    [BothHosts]
    public Task EachBodyHasItsSchema(HostKind host) => InBothDocuments(host, document =>
        {
            Assert.Equal("Product | Product[]", document.Body("Either", "200"));
            Assert.Equal("Product | null", document.Body("Maybe", "200"));
            Assert.Equal("Duplicate | Failure", document.Body("Ranged", "409"));
            Assert.Equal("string", document.Body("Greet", "200", "text/plain"));
            Assert.Equal("binary", document.Body("Download", "200", "image/png"));
            Assert.Equal("binary", document.Body("Download", "202", "application/octet-stream"));
            Assert.Equal("OutOfCredit", document.Body("Pay", "402", "application/problem+json"));
            Assert.Equal("ProblemDetailsXml", document.Body("Pay", "402", "application/problem+xml"));
            Assert.Equal("Product", document.Body("Wrap", "200"));
            Assert.Equal("binary", document.Body("Relay", "4XX", "*/*"));
            Assert.Equal("Positional | any", document.Body("Relay", "404"));
        });

    [Theory]
    [BothHosts]
    public Task XmlIsListedForExactlyTheBodiesThatCanBeWrittenAsXml(HostKind host) => InBothDocuments(host, document =>
        {
            Assert.Equal("application/json application/xml text/xml", document.MediaTypes("Add", "201"));
            Assert.Equal("application/json", document.MediaTypes("JsonOnly", "200"));
            Assert.Equal("", document.MediaTypes("Add", "410"));
            Assert.Equal("", document.MediaTypes("Peek", "200"));
        });

    [Theory]
    [BothHosts]
    public Task AHeaderIsListedUnderItsOwnStatusOnly(HostKind host) => InBothDocuments(host, document =>
        {
            var expected =
                """{ "Item-Count": { "description": "How many there are now.", "required": true, "schema": { "type": "integer", "format": "int32" } } }""";
            Assert.Equal(JsonNode.Parse(expected), document["Add"]["201"]["headers"], JsonNode.DeepEquals);
            Assert.Null(document["Add"]["409"]["headers"]);

            // The range can send 409 without it.
            Assert.Null(document["Ranged"]["409"]["headers"]["Retry-After"]["required"]);
        });

    [Theory]
    [BothHosts]
    public Task AHeadersSchemaIsThatOfItsText(HostKind host) => InBothDocuments(host, document =>
        {
            var headers = document["Headers"]["204"]["headers"].AsObject();

            Assert.Equal(
                ["http-date", "int64", "string", "int64[]", "boolean", "uuid"],
                headers.Select(header => Document.Outline(header.Value["schema"]))
            );
            Assert.Equal("""["Small","ExtraLarge"]""", headers["Size"]["schema"]["enum"].ToJsonString());
        });

    [Theory]
    [BothHosts(true)]
    [BothHosts(false)]
    public async Task ADescriptionComesBeforeACommentAndACommentBeforeThePhrase(HostKind host, bool commentsFirst)
    {
        await using var app = await DocumentedApp.Start<Showcase>(host, generators: services =>
        {
            services.AddEndpointsApiExplorer().AddOpenApi(o => o.AddResultGen());
            Action<Swashbuckle.AspNetCore.SwaggerGen.SwaggerGenOptions> comments = o => o.IncludeXmlComments(typeof(Showcase).Assembly),
                ours = o => o.AddResultGen();
            services.AddSwaggerGen(commentsFirst ? comments + ours : ours + comments);
        });

        Assert.All(await app.Documents(), document =>
        {
            Assert.Equal("The product was added.", document.Description("Add", "201"));
            Assert.Equal("The name is taken.", document.Description("Add", "409"));
            Assert.Equal("Gone", document.Description("Add", "410"));
            Assert.Matches(@"^A \S*Failure of\s+the client's\.$", document.Description("Ranged", "4XX"));
            Assert.Equal("Server Error", document.Description("Ranged", "5XX"));
        });
    }

    [Theory]
    [BothHosts(OpenApiSpecVersion.OpenApi3_0)]
    [BothHosts(OpenApiSpecVersion.OpenApi3_1)]
    public async Task TheDocumentsAreValid(HostKind host, OpenApiSpecVersion version)
    {
        await using var app = await DocumentedApp.Start<Showcase>(host, ErrorSetup.Problems);

        foreach (var generator in new[] { DocumentGenerator.Microsoft, DocumentGenerator.Swashbuckle })
        {
            var read = OpenApiDocument.Parse((await Document.Of(app.Services, generator, version)).Root.ToJsonString(), "json");

            Assert.Equal(version, read.Diagnostic.SpecificationVersion);
            Assert.Empty(read.Diagnostic.Errors);
            Assert.Empty(read.Diagnostic.Warnings);
        }
    }

    [Fact]
    public async Task AnAppWithoutMvcOffersJsonAlone()
    {
        await using var app = await DocumentedApp.Start<Showcase>(HostKind.MinimalApis, setup: new() { WithMvc = false });

        Assert.All(await app.Documents(), document => Assert.Equal("application/json", document.MediaTypes("Add", "201")));
    }

    [Fact]
    public async Task ProducesNarrowsTheModelsAndLeavesTheRest()
    {
        await using var app = await DocumentedApp.Start<Showcase>(
            HostKind.Controllers,
            setup: new() { Mvc = mvc => mvc.AddMvcOptions(o => o.Filters.Add(new ProducesAttribute("application/xml"))) }
        );

        Assert.All(await app.Documents(), document =>
        {
            Assert.Equal("application/xml", document.MediaTypes("Add", "201"));
            Assert.Equal("", document.MediaTypes("Add", "410"));
            Assert.Equal("application/json", document.MediaTypes("JsonOnly", "200"));
            Assert.Equal("application/problem+json application/problem+xml", document.MediaTypes("Pay", "404"));
        });
    }

    private static async Task InBothDocuments(HostKind host, Action<Document> assert)
    {
        await using var app = await DocumentedApp.Start<Showcase>(host);
        Assert.All(await app.Documents(), assert);
    }
}
