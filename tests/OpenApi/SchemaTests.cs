using System.Text.Json;
using System.Text.Json.Nodes;
using System.Text.Json.Serialization;

namespace ResultGen.OpenApi.Tests;

public class NamingActions : Actions
{
    [HttpGet]
    [Returns(200, typeof(List<Product>))]
    [Returns(409, typeof(Duplicate))]
    public NamedResult Named(string? pick) => pick is null ? NamedResult.Ok([Product.Mug]) : NamedResult.Conflict(new Duplicate { Id = 3 });
}

public class TreeActions : Actions
{
    // No metadata can carry a range, so the framework never meets this type.
    [HttpGet]
    [Returns(StatusRange.Error, typeof(Node), ContentTypes = ["application/json"])]
    public TreeResult Tree() => TreeResult.Error(400, new Folder([new Folder([new Leaf(Size.Small)], null)], Product.Mug));
}

public class ReflectionFreeActions : Actions
{
    [HttpGet]
    [Returns(200, typeof(Stream))]
    [Returns(409, typeof(Duplicate))]
    [Returns(410, typeof(ProblemDetails))]
    [Returns(StatusRange.ClientError, typeof(HttpResponseMessage), Name = "Upstream")]
    public FetchResult Fetch() => FetchResult.Gone();
}

[JsonSerializable(typeof(Duplicate))]
internal sealed partial class OnlyDuplicate : JsonSerializerContext;

public class SchemaTests
{
    [Theory]
    [BothHosts(HostKind.Controllers, true)]
    [BothHosts(HostKind.Controllers, false)]
    [BothHosts(HostKind.MinimalApis, true)]
    [BothHosts(HostKind.MinimalApis, false)]
    public async Task Each_host_is_documented_with_its_own_JSON_settings(HostKind host, HostKind changed, bool changesNames)
    {
        await using var app = await DocumentedApp.Start<NamingActions>(host, ErrorSetup.OwnModel, Changing(changed, changesNames));

        var tour = await app.Tour(ErrorSetup.OwnModel, async tour =>
        {
            await tour.Send("GET /Named");
            await tour.Send("GET /Named?pick=1");
        });

        tour.AssertExactMatch();
        var documents = await app.Documents();
        Assert.Equal(
            host == HostKind.Controllers ? ["ProductForControllers[]", "Product[]"] : ["Product[]", "ProductForMinimalApis[]"],
            documents.Select(document => document.Body("Named", "200"))
        );
        Assert.All(documents, document => Assert.Equal("Duplicate", document.Body("Named", "409")));
    }

    [Theory]
    [BothHosts]
    public async Task A_schema_component_is_the_same_whether_ResultGen_or_the_framework_meets_it_first(HostKind host)
    {
        await using var ours = await DocumentedApp.Start<TreeActions>(host);
        await using var theirs = await DocumentedApp.Start<OrdinaryActions>(host);

        var added = (await ours.Documents())[0].Root["components"]["schemas"].AsObject();
        var expected = (await theirs.Documents())[0].Root["components"]["schemas"];

        Assert.Equal(["Node", "NodeFolder", "NodeLeaf", "Product", "Size"], added.Select(component => component.Key));
        Assert.All(added, component => Assert.Equal(expected[component.Key].ToString(), component.Value.ToString()));
    }

    [Fact]
    public async Task A_recursive_polymorphic_body_fits_its_schema_when_the_hosts_differ_in_JSON_settings()
    {
        await using var app = await DocumentedApp.Start<TreeActions>(
            HostKind.Controllers,
            setup: Changing(HostKind.Controllers, changesNames: true)
        );
        var document = await Document.Of(app.Services, DocumentGenerator.Microsoft);

        var conformance = new Conformance(document, "GET /Tree", await app.Client.Get("/Tree"));

        Assert.Empty(conformance.Faults);
        Assert.Equal("NodeForControllers", document.Body("Tree", "4XX"));
        var mapping = (JsonObject)document.Root["components"]["schemas"]["NodeForControllers"]["discriminator"]["mapping"];
        Assert.All(mapping, variant => Assert.NotNull(document.Root["components"]["schemas"][variant.Value.ToString().Split('/')[^1]]));
    }

    [Fact]
    public async Task Without_reflection_the_document_needs_only_the_models_of_the_app_in_the_JSON_context()
    {
        await using var app = await DocumentedApp.Start<ReflectionFreeActions>(
            HostKind.MinimalApis,
            ErrorSetup.Problems,
            new() { WithMvc = false },
            services =>
                Document.AddGenerators(services.ConfigureHttpJsonOptions(o => o.SerializerOptions.TypeInfoResolver = OnlyDuplicate.Default))
        );

        var document = await Document.Of(app.Services, DocumentGenerator.Microsoft);

        Assert.Equal("200 409 410 4XX 500 502", document.Statuses("Fetch"));
        Assert.Equal("binary", document.Body("Fetch", "200", "application/octet-stream"));
    }

    [Fact]
    public async Task A_nullable_body_allows_null_in_OpenAPI_3_0()
    {
        await using var app = await DocumentedApp.Start<Showcase>(HostKind.MinimalApis);

        var document = await Document.Of(app.Services, DocumentGenerator.Microsoft, Microsoft.OpenApi.OpenApiSpecVersion.OpenApi3_0);

        Assert.Equal(
            """{"oneOf":[{"$ref":"#/components/schemas/Product"},{"enum":[null],"nullable":true}]}""",
            document["Maybe"]["200"]["content"]["application/json"]["schema"].ToJsonString()
        );
    }

    private static AppSetup Changing(HostKind changed, bool changesNames)
    {
        Action<JsonSerializerOptions> change = changesNames
            ? json => json.PropertyNamingPolicy = JsonNamingPolicy.SnakeCaseLower
            : json => json.Converters.Add(new JsonStringEnumConverter());
        return changed == HostKind.Controllers
            ? new() { Mvc = mvc => mvc.AddJsonOptions(o => change(o.JsonSerializerOptions)) }
            : new() { Services = services => services.ConfigureHttpJsonOptions(o => change(o.SerializerOptions)) };
    }
}
