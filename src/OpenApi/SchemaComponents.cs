namespace ResultGen.OpenApi;

/// <summary>
/// Moves named schemas to the document's components. A transformer is handed schemas inline, marked with the ids that
/// the framework would give them, and those ids are kept so that each type has one component whoever meets it first.
/// </summary>
internal sealed class SchemaComponents(OpenApiDocument document)
{
    private const string IdMark = "x-schema-id";
    private const string NullablePropertyMark = "x-is-nullable-property";
    private const string ReferenceDescriptionMark = "x-ref-description";

    public OpenApiSchemaReference Add(string id, OpenApiSchema schema)
    {
        document.AddComponent(id, schema);
        return new(id, document);
    }

    public OpenApiSchema? Resolve(IOpenApiSchema schema)
    {
        if (schema is not OpenApiSchemaReference { Reference.Id: { } id })
        {
            return schema as OpenApiSchema;
        }

        return document.Components?.Schemas?.TryGetValue(id, out var component) == true ? component as OpenApiSchema : null;
    }

    /// <param name="given">An inline schema, which is changed.</param>
    /// <param name="baseId">The id of the polymorphic type of which the schema is one variant.</param>
    public IOpenApiSchema Extract(IOpenApiSchema given, string? baseId = null)
    {
        if (given is not OpenApiSchema schema)
        {
            return given;
        }

        if (MarkOf(schema, IdMark) is not string { Length: > 0 } ownId)
        {
            ExtractParts(schema, ownId: null);
            return schema;
        }

        // Added ahead of its parts, because a type that contains itself is cut short further down.
        var isNew = document.Components?.Schemas?.ContainsKey(baseId + ownId) != true;
        var reference = Add(baseId + ownId, schema);
        reference.Description = MarkOf(schema, ReferenceDescriptionMark) as string;
        if (isNew)
        {
            ExtractParts(schema, ownId);
        }

        return reference;
    }

    private static object? MarkOf(IOpenApiSchema schema, string mark) =>
        schema is OpenApiSchema { Metadata: { } marks } && marks.TryGetValue(mark, out var value) ? value : null;

    private void ExtractParts(OpenApiSchema schema, string? ownId)
    {
        schema.AnyOf = schema.AnyOf?.Select(variant => Extract(variant, ownId)).ToList();
        schema.AllOf = schema.AllOf?.Select(part => Extract(part)).ToList();
        schema.OneOf = schema.OneOf?.Select(variant => Extract(variant)).ToList();
        schema.Properties = schema.Properties?.ToDictionary(property => property.Key, property => ExtractProperty(property.Value));
        schema.Items = schema.Items is { } items ? Extract(items) : null;
        schema.AdditionalProperties = schema.AdditionalProperties is { } values ? Extract(values) : null;
    }

    private IOpenApiSchema ExtractProperty(IOpenApiSchema property) =>
        MarkOf(property, NullablePropertyMark) is true
            ? new OpenApiSchema { OneOf = [new OpenApiSchema { Type = JsonSchemaType.Null }, Extract(property)] }
            : Extract(property);
}
