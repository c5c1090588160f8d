using System.Collections;

namespace ResultGen.Negotiation;

internal static class Subtypes
{
    /// <summary>
    /// Whether a serializer made for the declared type can write every value of it. An XML serializer throws on a subtype
    /// that it was not told of, so such a value needs a serializer of its own.
    /// </summary>
    public static bool AreCoveredBy(Type declaredType, bool isJson) =>
        declaredType.IsValueType
        || typeof(IEnumerable).IsAssignableFrom(declaredType)
        || (isJson && declaredType != typeof(object))
        || declaredType.CustomAttributes.Any(attribute => attribute.AttributeType.Name is "XmlIncludeAttribute" or "KnownTypeAttribute");
}
