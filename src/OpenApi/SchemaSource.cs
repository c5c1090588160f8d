using System.Text.Json;
using Microsoft.AspNetCore.Http.Json;
using Microsoft.AspNetCore.OpenApi;
using Microsoft.Extensions.DependencyInjection;
using Microsoft.Extensions.Options;
using ResultGen.Cases;
using ResultGen.Contract;
using ResultGen.Endpoints;
using ResultGen.OpenApiWriter;

namespace ResultGen.OpenApi;

/// <summary>The schemas of one operation. The framework makes them asynchronously, so all are made ahead of writing.</summary>
internal sealed class SchemaSource(ResultGenApp app, SchemaComponents components) : ISchemaSource
{
    private readonly Dictionary<HostedType, IOpenApiSchema> schemas = [];

    public static async Task<SchemaSource> CreateAsync(
        EndpointContract contract,
        OpenApiOperationTransformerContext context,
        OpenApiOptions options,
        CancellationToken cancellation
    )
    {
        var components = new SchemaComponents(context.Document!);
        var source = new SchemaSource(contract.Plan.App, components);
        var bodies = contract
            .Responses.Select(response => response.Body)
            .OfType<PossibleBody>()
            .Where(body => body.Kind is BodyKind.Model or BodyKind.Problem);
        foreach (var hosted in bodies.Select(source.Hosted).Distinct())
        {
            source.schemas[hosted] = components.Extract(
                hosted.OwnSettings is null
                    ? await context.GetOrCreateSchemaAsync(hosted.Type, cancellationToken: cancellation)
                    : await CreateWithOwnSettingsAsync(hosted, context, options, cancellation)
            );
        }

        return source;
    }

    public IOpenApiSchema SchemaOf(PossibleBody body) => schemas[Hosted(body)];

    public IOpenApiSchema Share(string id, OpenApiSchema schema) => components.Add(id, schema);

    /// <summary>The framework's schema service takes its JSON settings from its container, so other settings need another container.</summary>
    private static async Task<OpenApiSchema> CreateWithOwnSettingsAsync(
        HostedType hosted,
        OpenApiOperationTransformerContext context,
        OpenApiOptions options,
        CancellationToken cancellation
    )
    {
        await using var services = new ServiceCollection()
            .AddOpenApi(context.DocumentName, own =>
                own.CreateSchemaReferenceId = type => options.CreateSchemaReferenceId(type) is { } id ? id + hosted.IdSuffix : null
            )
            .AddSingleton(Options.Create(CopyOf(hosted.OwnSettings!)))
            .BuildServiceProvider();
        var ownContext = new OpenApiOperationTransformerContext
        {
            DocumentName = context.DocumentName,
            Description = context.Description,
            Document = context.Document,
            ApplicationServices = services,
        };
        return await ownContext.GetOrCreateSchemaAsync(hosted.Type, cancellationToken: cancellation);
    }

    /// <summary>The options own their serializer settings, so the ones that shape a schema are copied in.</summary>
    private static JsonOptions CopyOf(JsonSerializerOptions settings)
    {
        var copy = new JsonOptions
        {
            SerializerOptions =
            {
                TypeInfoResolver = settings.TypeInfoResolver,
                PropertyNamingPolicy = settings.PropertyNamingPolicy,
                NumberHandling = settings.NumberHandling,
                DefaultIgnoreCondition = settings.DefaultIgnoreCondition,
                IncludeFields = settings.IncludeFields,
                IgnoreReadOnlyFields = settings.IgnoreReadOnlyFields,
                IgnoreReadOnlyProperties = settings.IgnoreReadOnlyProperties,
                UnmappedMemberHandling = settings.UnmappedMemberHandling,
            },
        };
        foreach (var converter in settings.Converters)
        {
            copy.SerializerOptions.Converters.Add(converter);
        }

        return copy;
    }

    private HostedType Hosted(PossibleBody body) => HostedType.Of(body, app, generatorHost: app.MinimalApis);
}
