using System.Text.Json;
using System.Text.Json.Serialization.Metadata;

namespace ResultGen.Formats.Json;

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

        // A type met again while it is still being looked at contains itself.
        if (!seen.TryAdd(type, false))
        {
            return seen[type];
        }

        return seen[type] =
            type != typeof(object)
            && options.TryGetTypeInfo(type, out var typeInfo)
            && typeInfo.Kind switch
            {
                JsonTypeInfoKind.None => true,
                JsonTypeInfoKind.Object => PartsOf(typeInfo) is { } parts && parts.All(part => IsBounded(part, options, seen)),
                _ => false,
            };
    }

    private static List<Type>? PartsOf(JsonTypeInfo typeInfo)
    {
        try
        {
            return
            [
                .. typeInfo
                    .Properties.Where(property => property is { Get: not null, CustomConverter: null })
                    .Select(property => property.PropertyType),
                .. typeInfo
                    .PolymorphismOptions?.DerivedTypes.Select(derived => derived.DerivedType)
                    .Where(derived => derived != typeInfo.Type)
                    ?? [],
            ];
        }
        catch (InvalidOperationException)
        {
            // A context generated for serialization only has no list of properties.
            return null;
        }
    }
}
