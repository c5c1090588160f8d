using System.Text.Json;
using Microsoft.AspNetCore.Http.Json;
using Microsoft.AspNetCore.OpenApi;
using Microsoft.Extensions.DependencyInjection;
using Microsoft.Extensions.Options;
using ResultGen.OpenApiWriter;
using ResultGen.Plans;
using ResultGen.ResponseList;
using ResultGen.Writers;

namespace ResultGen.OpenApi;

/// <summary>The schemas of one operation. The framework makes them asynchronously, so all are made ahead of writing.</summary>
internal sealed class SchemaSource(AppPlan app, SchemaComponents components) : ISchemaSource
{
    private readonly Dictionary<StyledType, IOpenApiSchema> schemas = [];

    public static async Task<SchemaSource> CreateAsync(
        EndpointResponses list,
        OpenApiOperationTransformerContext context,
        OpenApiOptions options,
        CancellationToken cancellation
    )
    {
        var components = new SchemaComponents(context.Document!);
        var source = new SchemaSource(list.Plan.App, components);
        var bodies = list.All.Select(response => response.Body).OfType<PossibleBody>().Where(body => body.Schema == BodySchema.OfType);
        foreach (var styled in bodies.Select(source.Styled).Distinct())
        {
            source.schemas[styled] = components.Extract(
                styled.OwnSettings is null
                    ? await context.GetOrCreateSchemaAsync(styled.Type, cancellationToken: cancellation)
                    : await CreateWithOwnSettingsAsync(styled, context, options, cancellation)
            );
        }

        return source;
    }

    public IOpenApiSchema SchemaOf(PossibleBody body) => schemas[Styled(body)];

    public OpenApiSchema? Resolve(IOpenApiSchema schema) => components.Resolve(schema);

    public IOpenApiSchema Share(string id, OpenApiSchema schema) => components.Add(id, schema);

    /// <summary>The framework's schema service takes its JSON settings from its container, so other settings need another container.</summary>
    private static async Task<OpenApiSchema> CreateWithOwnSettingsAsync(
        StyledType styled,
        OpenApiOperationTransformerContext context,
        OpenApiOptions options,
        CancellationToken cancellation
    )
    {
        await using var services = new ServiceCollection()
            .AddOpenApi(context.DocumentName, own =>
                own.CreateSchemaReferenceId = type => options.CreateSchemaReferenceId(type) is { } id ? id + styled.IdSuffix : null
            )
            .AddSingleton(Options.Create(CopyOf(styled.OwnSettings!)))
            .BuildServiceProvider();
        var ownContext = new OpenApiOperationTransformerContext
        {
            DocumentName = context.DocumentName,
            Description = context.Description,
            Document = context.Document,
            ApplicationServices = services,
        };
        return await ownContext.GetOrCreateSchemaAsync(styled.Type, cancellationToken: cancellation);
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

    private StyledType Styled(PossibleBody body) => StyledType.For(body, app, generatorStyle: app.MinimalApis);
}
