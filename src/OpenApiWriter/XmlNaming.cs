using System.Diagnostics.CodeAnalysis;
using System.Reflection;
using System.Runtime.CompilerServices;
using System.Runtime.Serialization;
using Microsoft.AspNetCore.Mvc.Formatters;
using Microsoft.AspNetCore.Mvc.Formatters.Xml;

namespace ResultGen.OpenApiWriter;

/// <summary>How one of MVC's two XML formatters names what it writes.</summary>
internal abstract class XmlNaming(IList<IWrapperProviderFactory> wrappers)
{
    public const string NotTrimmed = "Reached only when the app has one of MVC's XML formatters, which need reflection.";

    /// <summary>Null for any other formatter.</summary>
    public static XmlNaming? Of(IOutputFormatter? formatter)
    {
        // MVC does not run under Native AOT, where this keeps both serializers out of the binary.
        if (!RuntimeFeature.IsDynamicCodeSupported)
        {
            return null;
        }

        return formatter switch
        {
            XmlSerializerOutputFormatter xml => new XmlSerializerNaming(xml.WrapperProviderFactories),
            XmlDataContractSerializerOutputFormatter xml => new DataContractNaming(xml.WrapperProviderFactories),
            _ => null,
        };
    }

    /// <summary>The type of a collection's items, or null for a type that XML writes as one value.</summary>
    [UnconditionalSuppressMessage("Trimming", "IL2070", Justification = NotTrimmed)]
    public static Type? ItemTypeOf(Type type)
    {
        if (type == typeof(string) || type == typeof(byte[]))
        {
            return null;
        }

        var faces = type.GetInterfaces().Append(type).Where(face => face.IsGenericType);
        var itemType = faces.FirstOrDefault(face => face.GetGenericTypeDefinition() == typeof(IEnumerable<>))?.GenericTypeArguments[0];
        var isDictionary = itemType is { IsGenericType: true } && itemType.GetGenericTypeDefinition() == typeof(KeyValuePair<,>);
        return isDictionary ? null : itemType;
    }

    /// <summary>The root element of a body, or null if the serializer cannot write the type.</summary>
    public XmlPlace? RootOf(Type type)
    {
        var wrapper = wrappers.GetWrapperProvider(new WrapperProviderContext(type, isSerialization: true));
        return UnlessUnsupported(() => FindRoot(wrapper?.WrappingType ?? type));
    }

    /// <summary>The place of a member, or null if it has no element or attribute of its own.</summary>
    public XmlPlace? PlaceOf(MemberInfo member, Type memberType) => UnlessUnsupported(() => FindPlace(member, memberType));

    protected static Type WithoutNullable(Type type) => Nullable.GetUnderlyingType(type) ?? type;

    protected abstract XmlPlace FindRoot(Type type);

    protected abstract XmlPlace? FindPlace(MemberInfo member, Type memberType);

    /// <summary>JSON may have members that XML leaves out, such as one with no setter, and these may be of any type.</summary>
    private static XmlPlace? UnlessUnsupported(Func<XmlPlace?> find)
    {
        try
        {
            return find();
        }
        catch (Exception exception) when (exception is InvalidOperationException or NotSupportedException or InvalidDataContractException)
        {
            return null;
        }
    }
}
