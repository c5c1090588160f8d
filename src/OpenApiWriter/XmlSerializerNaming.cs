using System.Diagnostics.CodeAnalysis;
using System.Reflection;
using System.Xml.Serialization;
using Microsoft.AspNetCore.Mvc.Formatters.Xml;

namespace ResultGen.OpenApiWriter;

/// <summary>The names of <see cref="XmlSerializer"/>. It tells those of types, and those of members follow from their attributes.</summary>
internal sealed class XmlSerializerNaming(IList<IWrapperProviderFactory> wrappers) : XmlNaming(wrappers)
{
    protected override XmlPlace FindRoot(Type type)
    {
        var mapping = MappingOf(type);
        return new(mapping.ElementName, mapping.Namespace) { Item = ItemOf(type, declared: null, mapping.Namespace) };
    }

    protected override XmlPlace? FindPlace(MemberInfo member, Type memberType)
    {
        var attributes = new XmlAttributes(member);
        var hasNoOneName = attributes.XmlText is not null || attributes.XmlAnyElements.Count > 0 || attributes.XmlElements.Count > 1;
        if (attributes.XmlIgnore || hasNoOneName)
        {
            return null;
        }

        if (attributes.XmlAttribute is { } attribute)
        {
            return new(Or(attribute.AttributeName, member.Name), attribute.Namespace) { IsAttribute = true };
        }

        var owner = new XmlAttributes(member.DeclaringType!);
        var ownersNamespace = owner.XmlType?.Namespace ?? owner.XmlRoot?.Namespace;
        if (attributes.XmlElements.Count == 1)
        {
            var element = attributes.XmlElements[0]!;
            var place = new XmlPlace(Or(element.ElementName, member.Name), element.Namespace ?? ownersNamespace);
            return ItemTypeOf(memberType) is null ? place : place with { Item = place, IsFlat = true };
        }

        var arrayNamespace = attributes.XmlArray?.Namespace ?? ownersNamespace;
        var declaredItem = attributes.XmlArrayItems.Count == 1 ? attributes.XmlArrayItems[0] : null;
        return new(Or(attributes.XmlArray?.ElementName, member.Name), arrayNamespace)
        {
            Item = ItemOf(memberType, declaredItem, arrayNamespace),
        };
    }

    private static XmlPlace? ItemOf(Type type, XmlArrayItemAttribute? declared, string? arrayNamespace)
    {
        if (ItemTypeOf(type) is not { } itemType)
        {
            return null;
        }

        var mapping = MappingOf(itemType);
        var name = Or(declared?.ElementName, Or(mapping.XsdTypeName, mapping.ElementName));
        return new(name, declared?.Namespace ?? arrayNamespace) { Item = ItemOf(itemType, declared: null, arrayNamespace) };
    }

    [UnconditionalSuppressMessage("Trimming", "IL2026", Justification = NotTrimmed)]
    [UnconditionalSuppressMessage("AOT", "IL3050", Justification = NotTrimmed)]
    private static XmlTypeMapping MappingOf(Type type) => new XmlReflectionImporter().ImportTypeMapping(WithoutNullable(type));

    private static string Or(string? declared, string usual) => string.IsNullOrEmpty(declared) ? usual : declared;
}
