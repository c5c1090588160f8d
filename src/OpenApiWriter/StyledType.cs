using System.Text.Json;
using System.Text.Json.Serialization;
using System.Text.Json.Serialization.Metadata;
using Microsoft.AspNetCore.Mvc.Formatters;
using ResultGen.Plans;
using ResultGen.ResponseList;
using ResultGen.Writers;

namespace ResultGen.OpenApiWriter;

/// <summary>
/// A type whose schema is needed. Each generator reads the JSON settings of controllers or of minimal APIs for all
/// endpoints, so a type that the other style writes differently needs a schema of its own.
/// </summary>
/// <param name="Type">The body's type.</param>
/// <param name="OwnSettings">The settings that write it, or null where the generator's give the same JSON.</param>
/// <param name="IdSuffix">What sets the ids of its schemas apart from the generator's.</param>
internal readonly record struct StyledType(Type Type, JsonSerializerOptions? OwnSettings = null, string IdSuffix = "")
{
    /// <param name="body">A model or a problem.</param>
    /// <param name="app">The app.</param>
    /// <param name="generatorStyle">The style whose settings the generator reads, or null if that is unknown.</param>
    public static StyledType For(PossibleBody body, AppPlan app, ApiStyle? generatorStyle)
    {
        var type = Nullable.GetUnderlyingType(body.Type) ?? body.Type;
        var settings = body.Style.Formats.Json;
        if (generatorStyle is null || ReferenceEquals(settings, generatorStyle.Formats.Json))
        {
            return new(type);
        }

        var isMinimalApi = ReferenceEquals(body.Style, app.MinimalApis);
        var usesSettings = isMinimalApi || app.Mvc!.OutputFormatters.Any(formatter => formatter is SystemTextJsonOutputFormatter);
        if (!usesSettings || LooksTheSame(type, settings, generatorStyle.Formats.Json, []))
        {
            return new(type);
        }

        return new(type, settings, isMinimalApi ? "ForMinimalApis" : "ForControllers");
    }

    private static bool LooksTheSame(Type type, JsonSerializerOptions one, JsonSerializerOptions other, HashSet<Type> seen)
    {
        type = Nullable.GetUnderlyingType(type) ?? type;
        if (!seen.Add(type) || !one.TryGetTypeInfo(type, out var first))
        {
            return true;
        }

        return other.TryGetTypeInfo(type, out var second)
            && OutlineOf(first).SequenceEqual(OutlineOf(second))
            && PartsOf(first).All(part => LooksTheSame(part, one, other, seen));
    }

    private static IEnumerable<object> OutlineOf(JsonTypeInfo type) =>
        type.Kind switch
        {
            JsonTypeInfoKind.Object => type.Properties.Select(property => property.Name).Order(StringComparer.Ordinal),

            // One converter class writes an enum as a number or by any naming policy, so only its output tells.
            JsonTypeInfoKind.None when type.Type.IsEnum => Enum.GetValuesAsUnderlyingType(type.Type)
                .Cast<object>()
                .Select(value => JsonSerializer.Serialize(Enum.ToObject(type.Type, value), type)),
            JsonTypeInfoKind.None => [type.Converter.GetType(), type.Options.NumberHandling.HasFlag(JsonNumberHandling.WriteAsString)],
            _ => [type.Kind],
        };

    private static IEnumerable<Type> PartsOf(JsonTypeInfo type) =>
        type.Kind switch
        {
            JsonTypeInfoKind.Object => type
                .Properties.Select(property => property.PropertyType)
                .Concat(type.PolymorphismOptions?.DerivedTypes.Select(derived => derived.DerivedType) ?? []),
            JsonTypeInfoKind.None => [],
#if NET10_0_OR_GREATER
            _ => [type.ElementType!],
#else
            _ => type.Type.IsArray
                ? [type.Type.GetElementType()!]
                : type
                    .Type.GetInterfaces()
                    .Append(type.Type)
                    .Where(face => face.IsAssignableTo(typeof(System.Collections.IEnumerable)) || face == type.Type)
                    .SelectMany(face => face.GenericTypeArguments),
#endif
        };
}
