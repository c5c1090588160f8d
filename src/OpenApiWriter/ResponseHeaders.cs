using System.Collections;
using System.Text.Json.Nodes;
using ResultGen.Headers;

namespace ResultGen.OpenApiWriter;

/// <summary>Describes declared headers by the text that <see cref="HeaderValue"/> makes of them, which no JSON setting changes.</summary>
internal static class ResponseHeaders
{
    public static void AddTo(OpenApiResponse response, List<DescribedResponse> possible)
    {
        foreach (var sameName in possible.SelectMany(one => one.Headers).GroupBy(header => header.Name, StringComparer.OrdinalIgnoreCase))
        {
            List<IOpenApiSchema> variants = [.. sameName.Select(TypeOfText).Distinct().Select(SchemaOf)];
            var header = new OpenApiHeader
            {
                Description = sameName.Select(header => header.Description).FirstOrDefault(description => description is not null),
                Required = possible.TrueForAll(one => Requires(one, sameName.Key)),
                Schema = variants is [var only] ? only : new OpenApiSchema { AnyOf = variants },
            };

            // An earlier filter knows at least as much of a Location that is only assumed.
            response.Headers ??= new Dictionary<string, IOpenApiHeader>();
            var isAssumed = sameName.Key == HeaderName.Location && header is { Required: false, Description: null };
            if (!isAssumed || !response.Headers.Keys.Contains(sameName.Key, StringComparer.OrdinalIgnoreCase))
            {
                response.Headers[sameName.Key] = header;
            }
        }
    }

    private static bool Requires(DescribedResponse response, string name) =>
        response.Headers.Any(header => header.IsRequired && HeaderName.Same(header.Name, name));

    private static Type TypeOfText(DescribedHeader header)
    {
        if (HeaderName.Same(header.Name, HeaderName.ETag))
        {
            return typeof(string);
        }

        var isLocation = HeaderName.Same(header.Name, HeaderName.Location) || HeaderName.Same(header.Name, HeaderName.ContentLocation);
        return isLocation ? typeof(Uri) : header.ValueType;
    }

    private static OpenApiSchema SchemaOf(Type type) =>
        type switch
        {
            _ when Nullable.GetUnderlyingType(type) is { } underlying => SchemaOf(underlying),
            { IsEnum: true } when type.IsDefined(typeof(FlagsAttribute), inherit: false) => Text(),
            { IsEnum: true } => new() { Type = JsonSchemaType.String, Enum = [.. Enum.GetNames(type).Select(name => (JsonNode)name)] },
            _ when type == typeof(DateTime) || type == typeof(DateTimeOffset) => Text(
                "http-date",
                "An HTTP date, such as Sun, 06 Nov 1994 08:49:37 GMT."
            ),
            _ when type == typeof(TimeSpan) => new()
            {
                Type = JsonSchemaType.Integer,
                Format = "int64",
                Minimum = "0",
                Description = "Whole seconds.",
            },
            _ when type == typeof(DateOnly) => Text("date"),
            _ when type == typeof(TimeOnly) => Text("time-local"),
            _ when type == typeof(Guid) => Text("uuid"),
            _ when type == typeof(Uri) => Text("uri-reference"),
            _ when type == typeof(byte[]) => Text("byte"),
            _ when ItemTypeOf(type) is { } item => new() { Type = JsonSchemaType.Array, Items = SchemaOf(item) },
            _ => Type.GetTypeCode(type) switch
            {
                TypeCode.Boolean => new() { Type = JsonSchemaType.Boolean },
                >= TypeCode.SByte and <= TypeCode.Int32 => new() { Type = JsonSchemaType.Integer, Format = "int32" },
                TypeCode.UInt32 or TypeCode.Int64 => new() { Type = JsonSchemaType.Integer, Format = "int64" },
                TypeCode.UInt64 => new() { Type = JsonSchemaType.Integer },
                TypeCode.Single or TypeCode.Double or TypeCode.Decimal => new() { Type = JsonSchemaType.Number },
                _ => Text(),
            },
        };

    private static Type? ItemTypeOf(Type type)
    {
        var isGenericSequence = type.IsAssignableTo(typeof(IEnumerable)) && type.GenericTypeArguments.Length == 1;
        return isGenericSequence ? type.GenericTypeArguments[0] : type.GetElementType();
    }

    private static OpenApiSchema Text(string? format = null, string? description = null) =>
        new()
        {
            Type = JsonSchemaType.String,
            Format = format,
            Description = description,
        };
}
