using System.Diagnostics.CodeAnalysis;
using System.Reflection;
using System.Runtime.CompilerServices;
using System.Text.Json;
using System.Text.Json.Serialization.Metadata;
using Microsoft.AspNetCore.Mvc;

namespace ResultGen.Formats;

/// <summary>Makes the gauge of a type from the serializer's own description of it.</summary>
internal sealed class JsonGauges
{
    // Beyond any budget, and far enough from overflow for sums.
    private const int Countless = 1 << 16;

    private static readonly JsonGauge OneValue = new JsonGauge.Fixed(1);

    private readonly JsonSerializerOptions options;
    private readonly Dictionary<Type, JsonGauge> seen = [];

    private JsonGauges(JsonSerializerOptions options) => this.options = options;

    /// <summary>A problem's extensions can hold anything, but it counts as small until one has turned out large.</summary>
    public static JsonGauge For(JsonTypeInfo typeInfo) =>
        typeInfo.Type.IsAssignableTo(typeof(ProblemDetails)) ? OneValue : new JsonGauges(typeInfo.Options).Of(typeInfo.Type);

    /// <summary>The field that a member's value is certain to come from. A getter with a body, or one that can be overridden, has none.</summary>
    [UnconditionalSuppressMessage("Trimming", "IL2075", Justification = "Without the field, the body is streamed.")]
    private static FieldInfo? FieldBehind(JsonPropertyInfo member)
    {
        if (member.AttributeProvider is not PropertyInfo { GetMethod: { } getter } property)
        {
            return member.AttributeProvider as FieldInfo;
        }

        var canBeOverridden = getter is { IsVirtual: true, IsFinal: false };
        if (canBeOverridden || !getter.IsDefined(typeof(CompilerGeneratedAttribute)))
        {
            return null;
        }

        return property.DeclaringType!.GetField($"<{property.Name}>k__BackingField", BindingFlags.Instance | BindingFlags.NonPublic);
    }

    private static List<JsonPropertyInfo>? WrittenMembersOf(JsonTypeInfo typeInfo)
    {
        try
        {
            return [.. typeInfo.Properties.Where(property => property.Get is not null)];
        }
        catch (InvalidOperationException)
        {
            // A context generated for serialization only has no list of properties.
            return null;
        }
    }

    /// <summary>The serializer takes a sequence for a collection too, and can write it only asynchronously.</summary>
    [UnconditionalSuppressMessage("Trimming", "IL2075", Justification = "The serializer enumerates through these interfaces.")]
    private static Type? ItemTypeOf(JsonTypeInfo collection)
    {
        Type[] implemented = [collection.Type, .. collection.Type.GetInterfaces()];
        if (Array.Exists(implemented, XmlSerializerProbe.IsSequence))
        {
            return null;
        }

        var enumerables = Array.FindAll(implemented, type =>
            type.IsGenericType && type.GetGenericTypeDefinition() == typeof(IEnumerable<>)
        );
        if (enumerables is not [{ GenericTypeArguments: [var item] }])
        {
            return null;
        }

        return collection.Kind == JsonTypeInfoKind.Dictionary ? item.GenericTypeArguments.LastOrDefault() : item;
    }

    private JsonGauge Of(Type declared)
    {
        var type = Nullable.GetUnderlyingType(declared) ?? declared;
        if (seen.TryGetValue(type, out var known))
        {
            return known;
        }

        // A type met again while it is still being looked at contains itself.
        seen[type] = JsonGauge.Unknown;
        var gauge = Create(type);

        // Looking into a struct would box it.
        seen[type] = type.IsValueType && gauge.FixedCount is null ? JsonGauge.Unknown : gauge;
        return seen[type];
    }

    private JsonGauge Create(Type type)
    {
        if (type == typeof(object) || !options.TryGetTypeInfo(type, out var typeInfo))
        {
            return JsonGauge.Unknown;
        }

        var own = typeInfo.Kind switch
        {
            JsonTypeInfoKind.None => OneValue,
            JsonTypeInfoKind.Object => OfObject(typeInfo),
            _ => OfCollection(typeInfo),
        };
        return typeInfo.PolymorphismOptions is { } polymorphism ? OfLargest(own, polymorphism, type) : own;
    }

    private JsonGauge OfObject(JsonTypeInfo typeInfo)
    {
        if (WrittenMembersOf(typeInfo) is not { } members)
        {
            return JsonGauge.Unknown;
        }

        var fixedPart = 1;
        var varying = new List<(FieldInfo, JsonGauge)>();
        foreach (var member in members)
        {
            var gauge = member.CustomConverter is null ? Of(member.PropertyType) : OneValue;
            if (gauge.FixedCount is { } count)
            {
                fixedPart = Math.Min(fixedPart + count, Countless);
            }
            else if (FieldBehind(member) is { FieldType.IsValueType: false } field && field.FieldType == member.PropertyType)
            {
                varying.Add((field, gauge));
            }
            else
            {
                return JsonGauge.Unknown;
            }
        }

        return varying.Count == 0 ? new JsonGauge.Fixed(fixedPart) : new JsonGauge.Members(fixedPart, [.. varying]);
    }

    private JsonGauge OfCollection(JsonTypeInfo typeInfo)
    {
        if (ItemTypeOf(typeInfo) is not { } itemType)
        {
            return JsonGauge.Unknown;
        }

        var item = Of(itemType);
        if (item.FixedCount is { } count)
        {
            return new JsonGauge.EqualItems(count);
        }

        return itemType.IsValueType ? JsonGauge.Unknown : new JsonGauge.VaryingItems(item);
    }

    private JsonGauge OfLargest(JsonGauge own, JsonPolymorphismOptions polymorphism, Type type)
    {
        var subtypes = polymorphism.DerivedTypes.Where(derived => derived.DerivedType != type);
        List<int?> counts = [own.FixedCount, .. subtypes.Select(derived => Of(derived.DerivedType).FixedCount)];
        return counts.Contains(null) ? JsonGauge.Unknown : new JsonGauge.Fixed(counts.Max()!.Value);
    }
}
