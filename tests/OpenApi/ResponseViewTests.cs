using Microsoft.AspNetCore.Mvc.ApiExplorer;

namespace ResultGen.OpenApi.Tests;

public class ResponseViewTests(SharedApps apps) : IClassFixture<SharedApps>
{
    [Theory]
    [BothHosts]
    public async Task The_view_has_the_status_body_media_types_headers_and_description_of_a_case(HostKind host)
    {
        var app = await apps.Get<Showcase>(host);

        var responses = ResponsesOf(app, "Add");

        Assert.Equal([201, 409, 410], responses.Select(response => response.StatusCode));
        Assert.Equal([typeof(Product), typeof(Duplicate), null], responses.Select(response => response.BodyType));
        Assert.Equal(["application/json", "application/xml", "text/xml"], responses[0].MediaTypes);
        Assert.Equal("The product was added.", responses[0].Description);
        Assert.Equal(
            [("Item-Count", typeof(int), true, "How many there are now."), ("Location", typeof(Uri), false, null)],
            responses[0].Headers.Select(header => (header.Name, header.ValueType, header.IsRequired, header.Description))
        );
    }

    [Theory]
    [BothHosts]
    public async Task The_view_has_ranges_nullable_bodies_raw_content_and_inferred_responses(HostKind host)
    {
        var app = await apps.Get<Showcase>(host, ErrorSetup.OwnModel);

        Assert.Equal(
            [(null, StatusRange.Success), (null, StatusRange.Error), (409, null), (500, null)],
            ResponsesOf(app, "Ranged").Select(response => (response.StatusCode, response.Range))
        );
        Assert.True(ResponsesOf(app, "Maybe")[0].IsNullable);
        Assert.Equal([typeof(Stream), typeof(Stream), typeof(Failure)], ResponsesOf(app, "Download").Select(response => response.BodyType));
        Assert.Null(ResponsesOf(app, "Peek")[0].BodyType);
    }

    [Theory]
    [BothHosts]
    public async Task The_view_of_an_endpoint_that_does_not_use_ResultGen_is_empty(HostKind host)
    {
        var app = await apps.Get<OrdinaryActions>(host);

        Assert.Empty(ResponsesOf(app, "Old"));
    }

    [Theory]
    [BothHosts]
    public async Task The_processor_in_the_manual_adds_headers_descriptions_null_and_ranges_to_the_document_of_NSwag(HostKind host)
    {
        await using var app = await DocumentedApp.Start<Showcase>(host, ErrorSetup.Registered, generators: AddNSwag);

        var document = await Document.Of(app.Services, DocumentGenerator.NSwag);

        Assert.Equal("The product was added.", document.Description("Add", "201"));
        Assert.Equal(["Item-Count", "Location"], document["Add"]["201"]["headers"].AsObject().Select(header => header.Key));
        Assert.True(document["Maybe"]["200"]["content"]["application/json"]["schema"]["nullable"].GetValue<bool>());
        Assert.Equal("Positional", document.Body("Whatever", "default"));
    }

    private static void AddNSwag(IServiceCollection services)
    {
        services.AddEndpointsApiExplorer();
        services.AddOpenApiDocument((settings, provider) => settings.OperationProcessors.Add(new ResultGenProcessor(provider)));
    }

    private static IReadOnlyList<DescribedResponse> ResponsesOf(DocumentedApp app, string action)
    {
        var groups = app.Services.GetRequiredService<IApiDescriptionGroupCollectionProvider>().ApiDescriptionGroups.Items;
        return groups.SelectMany(group => group.Items).Single(one => one.RelativePath == action).GetResultGenResponses(app.Services);
    }
}
