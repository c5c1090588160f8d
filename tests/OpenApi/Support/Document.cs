using System.Text.Json.Nodes;
using System.Text.RegularExpressions;
using Microsoft.AspNetCore.OpenApi;
using Microsoft.OpenApi;
using Swashbuckle.AspNetCore.Swagger;

namespace ResultGen.OpenApi.Tests.Support;

public enum DocumentGenerator
{
    Microsoft,
    Swashbuckle,
    NSwag,
}

/// <summary>An OpenAPI document, as JSON that a client would read.</summary>
public sealed record Document(DocumentGenerator Generator, JsonNode Root)
{
    public const string Name = "v1";

    /// <summary>Each operation under its method and path, as in "GET /items/{id}".</summary>
    public Dictionary<string, JsonObject> Operations { get; } =
        Root["paths"]
            .AsObject()
            .SelectMany(path =>
                path.Value.AsObject()
                    .Select(verb => (Name: $"{verb.Key.ToUpperInvariant()} {path.Key}", Responses: verb.Value["responses"].AsObject()))
            )
            .ToDictionary(operation => operation.Name, operation => operation.Responses);

    /// <summary>The responses of the one operation whose path starts with an action's name.</summary>
    public JsonObject this[string action] => Operations.Single(operation => operation.Key.Split('/')[1] == action).Value;

    public static async Task<Document> Of(
        IServiceProvider services,
        DocumentGenerator generator,
        OpenApiSpecVersion version = OpenApiSpecVersion.OpenApi3_1
    )
    {
        var json = generator switch
        {
            DocumentGenerator.Microsoft => await (
                await services.GetRequiredKeyedService<IOpenApiDocumentProvider>(Name).GetOpenApiDocumentAsync()
            ).SerializeAsJsonAsync(version),
            DocumentGenerator.Swashbuckle => await services
                .GetRequiredService<ISwaggerProvider>()
                .GetSwagger(Name)
                .SerializeAsJsonAsync(version),
            _ => (await services.GetRequiredService<NSwag.Generation.IOpenApiDocumentGenerator>().GenerateAsync(Name)).ToJson(),
        };
        return new(generator, JsonNode.Parse(json));
    }

    /// <summary>The documents of the two generators that have a ResultGen package.</summary>
    public static async Task<Document[]> BothOf(IServiceProvider services) =>
        [await Of(services, DocumentGenerator.Microsoft), await Of(services, DocumentGenerator.Swashbuckle)];

    public static void AddGenerators(IServiceCollection services)
    {
        services.AddEndpointsApiExplorer();
        services.AddOpenApi(o => o.AddResultGen());
        services.AddSwaggerGen(o => o.AddResultGen());
    }

    /// <summary>A schema in a few words, as in "Item[]" or "Item | null".</summary>
    public static string Outline(JsonNode schema) =>
        schema switch
        {
            null => "none",
            _ when schema["$ref"] is { } reference => reference.ToString().Split('/')[^1],
            _ when (schema["anyOf"] ?? schema["oneOf"]) is JsonArray variants => string.Join(" | ", variants.Select(Outline)),
            _ when schema["items"] is { } items => Outline(items) + "[]",
            _ => (schema["format"] ?? schema["type"])?.ToString() ?? "any",
        };

    public string Statuses(string action) => string.Join(' ', this[action].Select(response => response.Key));

    public string MediaTypes(string action, string key) =>
        string.Join(' ', this[action][key]["content"]?.AsObject().Select(entry => entry.Key) ?? []);

    public string Body(string action, string key, string mediaType = "application/json") =>
        Outline(this[action][key]["content"][mediaType]["schema"]);

    public string Description(string action, string key) => this[action][key]["description"].ToString();

    public string OperationOf(HttpMethod method, string url) =>
        Operations.Keys.Single(name => Regex.IsMatch($"{method} {url.Split('?')[0]}", $"^{Regex.Replace(name, "{[^}]+}", "[^/]+")}$"));

    public override string ToString() => Generator.ToString();
}
