using Microsoft.Extensions.DependencyInjection;
using Microsoft.Extensions.Options;
using ResultGen.OpenApiWriter;
using ResultGen.Plans;
using ResultGen.ResponseList;
using ResultGen.Writers;
using Swashbuckle.AspNetCore.SwaggerGen;

namespace ResultGen.SwaggerGen;

/// <summary>The schemas of one operation.</summary>
internal sealed class SchemaSource(AppPlan app, OperationFilterContext context, IServiceProvider services) : ISchemaSource
{
    private readonly Dictionary<StyledType, IOpenApiSchema> schemas = [];

    // Swashbuckle reads MVC's settings where there is MVC. Another resolver, such as Newtonsoft's, reads what it likes.
    private readonly ApiStyle? generatorStyle =
        services.GetService<ISerializerDataContractResolver>() is JsonSerializerDataContractResolver ? app.Controllers : null;

    public IOpenApiSchema SchemaOf(PossibleBody body)
    {
        var styled = StyledType.For(body, app, generatorStyle);
        if (!schemas.TryGetValue(styled, out var schema))
        {
            schemas[styled] = schema = styled.OwnSettings is null
                ? context.SchemaGenerator.GenerateSchema(styled.Type, context.SchemaRepository)
                : GenerateWithOwnSettings(styled);
        }

        return schema;
    }

    public OpenApiSchema? Resolve(IOpenApiSchema schema) =>
        (schema is OpenApiSchemaReference { Reference.Id: { } id } ? context.SchemaRepository.Schemas.GetValueOrDefault(id) : schema)
        as OpenApiSchema;

    public IOpenApiSchema Share(string id, OpenApiSchema schema)
    {
        context.SchemaRepository.Schemas.TryAdd(id, schema);
        return new OpenApiSchemaReference(id, context.Document);
    }

    private IOpenApiSchema GenerateWithOwnSettings(StyledType styled)
    {
        var options = services.GetRequiredService<IOptionsFactory<SchemaGeneratorOptions>>().Create(Options.DefaultName);
        var idOf = options.SchemaIdSelector;
        options.SchemaIdSelector = type => idOf(type) + styled.IdSuffix;

        // A repository holds one schema for each type, and the document's may have this type already.
        var repository = new SchemaRepository(context.DocumentName);
        var schema = new SchemaGenerator(options, new JsonSerializerDataContractResolver(styled.OwnSettings, options)).GenerateSchema(
            styled.Type,
            repository
        );
        foreach (var (id, component) in repository.Schemas)
        {
            context.SchemaRepository.Schemas.TryAdd(id, component);
        }

        return schema;
    }
}
