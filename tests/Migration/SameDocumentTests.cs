using System.Reflection;
using System.Text.Json.Nodes;
using Microsoft.AspNetCore.Builder;
using Microsoft.AspNetCore.Hosting;
using Microsoft.AspNetCore.Routing;
using Microsoft.AspNetCore.Routing.Constraints;
using Microsoft.Extensions.DependencyInjection;
using Microsoft.Extensions.Logging;

namespace ResultGen.Migration.Tests;

/// <summary>Converts the app in the folder App, and compares the OpenAPI documents of both versions.</summary>
public sealed class SameDocumentTests
{
    private static readonly Lazy<Assembly> Original = new(() => ShopApp.Original.Load());
    private static readonly Lazy<Task<Assembly>> Converted = new(async () => (await ShopApp.Converted).Load());

    [Theory]
    [InlineData("/swagger/v1/swagger.json", false)]
    [InlineData("/swagger/v1/swagger.json", true)]
    [InlineData("/openapi/v1.json", false)]
    [InlineData("/openapi/v1.json", true)]
    public async Task The_document_of_the_converted_app_loses_no_status_and_no_schema(string path, bool withPackages)
    {
        var before = Facts(await DocumentAsync(Original.Value, path, withPackages: false));
        var after = Facts(await DocumentAsync(await Converted.Value, path, withPackages));

        Assert.Contains("/documented/Created 201 Item", before);
        Assert.Contains("/api/filtered 404 ApiError", before);

        // Where nothing is declared, the framework guesses a 200, which Create never sends.
        var lost = before.Except(after).Where(fact => !IsGuess(fact, before) && !after.Contains(AsValidationProblem(fact)));
        Assert.Equal(["/items/create 200 Item"], lost);
        Assert.Contains("/items/create 201 Item", after);
    }

    // Its schema has all that a plain problem's has.
    private static string AsValidationProblem(string fact) => fact.Replace(" ProblemDetails", " ValidationProblemDetails");

    private static bool IsGuess(string fact, List<string> document)
    {
        var route = fact.Split(' ')[0] + " ";
        return fact == route + "200"
            && document
                .Where(other => other.StartsWith(route, StringComparison.Ordinal))
                .All(other => other.StartsWith(fact, StringComparison.Ordinal));
    }

    /// <summary>A line for each status of each route, and one for each of its schemas.</summary>
    private static List<string> Facts(JsonNode document)
    {
        var facts = new List<string>();
        foreach (var (route, operations) in document["paths"].AsObject())
        {
            foreach (var (status, response) in operations["get"]["responses"].AsObject())
            {
                var schemas = response["content"]?.AsObject().Select(content => content.Value["schema"]).OfType<JsonNode>() ?? [];
                facts.Add($"{route} {status}");
                facts.AddRange(schemas.SelectMany(Alternatives).Select(schema => $"{route} {status} {schema}"));
            }
        }

        return facts;
    }

    private static IEnumerable<string> Alternatives(JsonNode schema) =>
        (schema["anyOf"] ?? schema["oneOf"]) is JsonArray several ? several.SelectMany(Alternatives) : [Describe(schema)];

    private static string Describe(JsonNode schema) =>
        schema["$ref"]?.ToString().Split('/')[^1]
        ?? (schema["items"] is { } items ? Describe(items) + "[]" : schema["type"]?.ToJsonString());

    private static async Task<JsonNode> DocumentAsync(Assembly shop, string path, bool withPackages)
    {
        var builder = WebApplication.CreateSlimBuilder();
        builder.Logging.ClearProviders();
        builder.WebHost.UseUrls("http://127.0.0.1:0");
        builder.Services.AddControllers().AddApplicationPart(shop);
        builder.Services.AddEndpointsApiExplorer().AddSwaggerGen().AddOpenApi();
        builder.Services.Configure<RouteOptions>(routes => routes.SetParameterPolicy<RegexInlineRouteConstraint>("regex"));
        if (withPackages)
        {
            builder.Services.AddResultGen().AddSwaggerGen(options => options.AddResultGen()).AddOpenApi(options => options.AddResultGen());
        }

        await using var app = builder.Build();
        app.MapControllers();
        shop.GetType("Shop.Handlers").GetMethod("Map").Invoke(null, [app]);
        app.MapSwagger();
        app.MapOpenApi();
        await app.StartAsync();

        using var client = new HttpClient(new HttpClientHandler { UseProxy = false });
        return JsonNode.Parse(await client.GetStringAsync(app.Urls.First() + path));
    }
}
