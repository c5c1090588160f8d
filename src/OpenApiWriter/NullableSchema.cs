namespace ResultGen.OpenApiWriter;

/// <summary>Lets a schema allow null, in the forms that client generators read as a nullable type. They read <c>anyOf</c> as a new type.</summary>
internal static class NullableSchema
{
    public static OpenApiSchema Null() => new() { Type = JsonSchemaType.Null };

    public static IOpenApiSchema Of(IOpenApiSchema schema, ISchemaSource schemas)
    {
        // Under oneOf, a null that fits twice would be invalid.
        if (AllowsNull(schemas.Resolve(schema)))
        {
            return schema;
        }

        if (schema is not OpenApiSchema { Type: not null, Enum: null or [] })
        {
            return new OpenApiSchema { OneOf = [schema, Null()] };
        }

        var nullable = (OpenApiSchema)schema.CreateShallowCopy();
        nullable.Type |= JsonSchemaType.Null;
        return nullable;
    }

    private static bool AllowsNull(OpenApiSchema? schema)
    {
        if (schema?.Type is { } type)
        {
            return type.HasFlag(JsonSchemaType.Null);
        }

        if (schema?.Enum is { Count: > 0 } values)
        {
            return values.Any(value => value is null || value.IsJsonNullSentinel());
        }

        return schema is { AllOf: null or [], AnyOf: null or [], OneOf: null or [] };
    }
}
