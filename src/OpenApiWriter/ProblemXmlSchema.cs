namespace ResultGen.OpenApiWriter;

/// <summary>A problem in XML, as appendix B of RFC 9457 has it: one namespace, and an element named i for each item of an array.</summary>
internal static class ProblemXmlSchema
{
    public const string Id = "ProblemDetailsXml";

    public static OpenApiSchema Create() =>
        new()
        {
            Type = JsonSchemaType.Object,
            Xml = new OpenApiXml { Name = "problem", Namespace = new Uri("urn:ietf:rfc:7807") },
            Properties = new Dictionary<string, IOpenApiSchema>
            {
                ["detail"] = Text(),
                ["instance"] = Text(),
                ["status"] = new OpenApiSchema { Type = JsonSchemaType.Integer, Format = "int32" },
                ["title"] = Text(),
                ["type"] = Text(),
                ["errors"] = new OpenApiSchema
                {
                    Type = JsonSchemaType.Object,
                    Description = "The messages of each field, where validation failed.",
                    AdditionalProperties = new OpenApiSchema
                    {
                        Type = JsonSchemaType.Array,
                        Xml = ObjectModel.AsWrapped(new OpenApiXml()),
                        Items = new OpenApiSchema
                        {
                            Type = JsonSchemaType.String,
                            Xml = new OpenApiXml { Name = "i" },
                        },
                    },
                },
            },
        };

    private static OpenApiSchema Text() => new() { Type = JsonSchemaType.String };
}
