using System.Text.Json;
using System.Text.Json.Serialization.Metadata;

namespace ResultGen.Formats;

internal static class JsonShape
{
    /// <summary>
    /// Whether no value of the type can hold a collection, a sequence or itself. The serializer could not pause inside
    /// such a value to much effect, so writing it in one piece costs no memory and spares the asynchronous machinery.
    /// </summary>
    public static bool IsBounded(JsonTypeInfo typeInfo) => IsBounded(typeInfo.Type, typeInfo.Options, []);

    private static bool IsBounded(Type type, JsonSerializerOptions options, Dictionary<Type, bool> seen)
    {
        type = Nullable.GetUnderlyingType(type) ?? type;
        if (seen.TryGetValue(type, out var known))
        {
            return known;
        }

        // A type met again while it is still being looked at contains itself.
        seen[type] = false;
        seen[type] = HasBoundedParts(type, options, seen);
        return seen[type];
    }

    private static bool HasBoundedParts(Type type, JsonSerializerOptions options, Dictionary<Type, bool> seen)
    {
        if (type == typeof(object) || !options.TryGetTypeInfo(type, out var typeInfo))
        {
            return false;
        }

        if (typeInfo.Kind != JsonTypeInfoKind.Object)
        {
            return typeInfo.Kind == JsonTypeInfoKind.None;
        }

        return PartsOf(typeInfo) is { } parts && parts.TrueForAll(part => IsBounded(part, options, seen));
    }

    private static List<Type>? PartsOf(JsonTypeInfo typeInfo)
    {
        try
        {
            var written = typeInfo.Properties.Where(property => property is { Get: not null, CustomConverter: null });
            var derived = typeInfo.PolymorphismOptions?.DerivedTypes.Select(one => one.DerivedType) ?? [];
            return [.. written.Select(property => property.PropertyType), .. derived.Where(type => type != typeInfo.Type)];
        }
        catch (InvalidOperationException)
        {
            // A context generated for serialization only has no list of properties.
            return null;
        }
    }
}
