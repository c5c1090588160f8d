using System.Diagnostics.CodeAnalysis;
using System.Reflection;
using System.Text.Json.Serialization;
using ResultGen.ResponseList;

namespace ResultGen.OpenApiWriter;

/// <summary>
/// Adds XML Objects to the schema of a body. JSON and XML share one component for a model, so that a client has one type for it.
/// An XML Object that the app has set stays.
/// </summary>
internal sealed class XmlObjects(XmlNaming naming, PossibleBody body, ISchemaSource schemas)
{
    public IOpenApiSchema AddToRoot(IOpenApiSchema schema) =>
        body.Type != typeof(object) && naming.RootOf(body.Type) is { } root ? Place(schema, body.Type, root) : schema;

    /// <summary>The variant for which a reference stands, judged by its id. Each generator has the type's name in it.</summary>
    private static Type? VariantOf(Type type, IOpenApiSchema variant)
    {
        var id = (variant as OpenApiSchemaReference)?.Reference.Id ?? "";
        var derived = type.GetCustomAttributes<JsonDerivedTypeAttribute>().Select(attribute => attribute.DerivedType);
        var named = derived
            .Where(candidate => id.Contains(candidate.Name, StringComparison.Ordinal))
            .MaxBy(candidate => candidate.Name.Length);
        return named ?? (id == type.Name ? type : null);
    }

    /// <summary>What is left of a name under any naming policy.</summary>
    private static string LettersOf(string name) => string.Concat(name.Where(char.IsLetterOrDigit)).ToUpperInvariant();

    private IOpenApiSchema Place(IOpenApiSchema schema, Type declaredType, XmlPlace place)
    {
        var type = Nullable.GetUnderlyingType(declaredType) ?? declaredType;
        if (schema is OpenApiSchemaReference)
        {
            // A reference can have no XML Object beside it.
            var component = NameComponent(schema, type);
            return place.IsNamedBy(component?.Xml) ? schema : new OpenApiSchema { AllOf = [schema], Xml = place.ToXmlObject() };
        }

        if (schema.Xml is not null)
        {
            return schema;
        }

        // The same instance may stand in another place, or under another media type.
        var placed = (OpenApiSchema)schema.CreateShallowCopy();
        placed.Xml = place.ToXmlObject();
        if (placed.Items is { } items && place.Item is { } itemPlace)
        {
            placed.Items = Place(items, XmlNaming.ItemTypeOf(type)!, itemPlace);
        }

        NameParts(placed, type, typeOfAllOf: type);
        return placed;
    }

    private OpenApiSchema? NameComponent(IOpenApiSchema reference, Type type)
    {
        var component = schemas.Resolve(reference);
        var isModel = Type.GetTypeCode(type) == TypeCode.Object && component is { Items: null };

        // The name comes first, and so ends the walk through a type that contains itself.
        if (isModel && component!.Xml is null && naming.RootOf(type) is { } root)
        {
            component.Xml = root.ToXmlObject();
            NameParts(component, type, typeOfAllOf: type.BaseType ?? type);
        }

        return component;
    }

    private void NameParts(OpenApiSchema schema, Type type, Type typeOfAllOf)
    {
        foreach (var (name, property) in schema.Properties?.ToList() ?? [])
        {
            var member = FindMember(type, name);
            var memberType = (member as PropertyInfo)?.PropertyType ?? (member as FieldInfo)?.FieldType;
            if (memberType is not null && naming.PlaceOf(member!, memberType) is { } place)
            {
                schema.Properties![name] = Place(property, memberType, place);
            }
        }

        foreach (var part in schema.AllOf ?? [])
        {
            NamePart(part, part is OpenApiSchemaReference ? typeOfAllOf : type);
        }

        var variants = (schema.OneOf ?? []).Concat(schema.AnyOf ?? []).Where(IsNotNull).ToList();
        foreach (var variant in variants)
        {
            NamePart(variant, VariantOf(type, variant) ?? (variants.Count == 1 ? type : null));
        }
    }

    private static bool IsNotNull(IOpenApiSchema variant) => variant is not OpenApiSchema { Type: JsonSchemaType.Null };

    private void NamePart(IOpenApiSchema part, Type? type)
    {
        if (type is null)
        {
            return;
        }

        if (part is OpenApiSchema inline)
        {
            NameParts(inline, type, typeOfAllOf: type);
        }
        else
        {
            NameComponent(part, type);
        }
    }

    /// <summary>The host's JSON settings know which member has a name. Newtonsoft.Json's are out of reach, and mostly change only the case.</summary>
    [UnconditionalSuppressMessage("Trimming", "IL2070", Justification = XmlNaming.NotTrimmed)]
    private MemberInfo? FindMember(Type type, string jsonName)
    {
        var members = type.GetMembers(BindingFlags.Public | BindingFlags.Instance)
            .Where(member => member is PropertyInfo or FieldInfo)
            .ToList();
        var policy = body.Style.Formats.Json.PropertyNamingPolicy;
        string NameOf(MemberInfo member) =>
            member.GetCustomAttribute<JsonPropertyNameAttribute>()?.Name ?? policy?.ConvertName(member.Name) ?? member.Name;

        return members.Find(member => NameOf(member) == jsonName) ?? members.Find(member => LettersOf(member.Name) == LettersOf(jsonName));
    }
}
