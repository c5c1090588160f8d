using Microsoft.Extensions.DependencyInjection;
using Microsoft.Extensions.Options;
using ResultGen.Contract;
using ResultGen.Endpoints;
using ResultGen.OpenApiWriter;
using Swashbuckle.AspNetCore.SwaggerGen;

namespace ResultGen.SwaggerGen;

/// <summary>The schemas of one operation.</summary>
internal sealed class SchemaSource(ResultGenApp app, OperationFilterContext context, IServiceProvider services) : ISchemaSource
{
    private readonly Dictionary<HostedType, IOpenApiSchema> schemas = [];

    // Swashbuckle reads MVC's settings where there is MVC. Another resolver, such as Newtonsoft's, reads what it likes.
    private readonly Host? generatorHost =
        services.GetService<ISerializerDataContractResolver>() is JsonSerializerDataContractResolver ? app.Controllers : null;

    public IOpenApiSchema SchemaOf(PossibleBody body)
    {
        var hosted = HostedType.Of(body, app, generatorHost);
        if (!schemas.TryGetValue(hosted, out var schema))
        {
            schemas[hosted] = schema = hosted.OwnSettings is null
                ? context.SchemaGenerator.GenerateSchema(hosted.Type, context.SchemaRepository)
                : GenerateWithOwnSettings(hosted);
        }

        return schema;
    }

    public IOpenApiSchema Share(string id, OpenApiSchema schema)
    {
        context.SchemaRepository.Schemas.TryAdd(id, schema);
        return new OpenApiSchemaReference(id, context.Document);
    }

    private IOpenApiSchema GenerateWithOwnSettings(HostedType hosted)
    {
        var options = services.GetRequiredService<IOptionsFactory<SchemaGeneratorOptions>>().Create(Options.DefaultName);
        var idOf = options.SchemaIdSelector;
        options.SchemaIdSelector = type => idOf(type) + hosted.IdSuffix;

        // A repository holds one schema for each type, and the document's may have this type already.
        var repository = new SchemaRepository(context.DocumentName);
        var schema = new SchemaGenerator(options, new JsonSerializerDataContractResolver(hosted.OwnSettings, options)).GenerateSchema(
            hosted.Type,
            repository
        );
        foreach (var (id, component) in repository.Schemas)
        {
            context.SchemaRepository.Schemas.TryAdd(id, component);
        }

        return schema;
    }
}
