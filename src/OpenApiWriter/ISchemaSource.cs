using ResultGen.ResponseList;

namespace ResultGen.OpenApiWriter;

/// <summary>What the writer needs of a document generator.</summary>
internal interface ISchemaSource
{
    /// <summary>The schema of a model or a problem, as its host writes it in JSON. Equal schemas are the same instance.</summary>
    IOpenApiSchema SchemaOf(PossibleBody body);

    /// <summary>The component behind a reference, or an inline schema itself. Null for a reference to something else.</summary>
    OpenApiSchema? Resolve(IOpenApiSchema schema);

    /// <summary>Adds a schema to the document's components, unless its id is there already, and refers to it.</summary>
    IOpenApiSchema Share(string id, OpenApiSchema schema);
}
