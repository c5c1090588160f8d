using System.Net.Http.Formatting;
using System.Runtime.Serialization;

namespace ResultGen.WebApi.Formats;

/// <summary>The XML formatter gives no reason for a refusal, and with DataContractSerializer it does not look at the type's members.</summary>
internal static class XmlSupport
{
    // DataContractSerializer takes any other interface for object, and then refuses the value as an unknown type.
    private static readonly Type[] CollectionInterfaces =
    [
        typeof(IEnumerable<>),
        typeof(ICollection<>),
        typeof(IList<>),
        typeof(IDictionary<,>),
        typeof(IQueryable<>),
    ];

    /// <summary><c>IEnumerable&lt;T&gt;</c> for an interface such as <c>IReadOnlyList&lt;T&gt;</c>, and else the type itself.</summary>
    public static Type WritableTypeFor(XmlMediaTypeFormatter formatter, Type type)
    {
        if (type is not { IsInterface: true, IsGenericType: true } || CollectionInterfaces.Contains(type.GetGenericTypeDefinition()))
        {
            return type;
        }

        var sequence = type.GetInterface(typeof(IEnumerable<>).Name);
        return sequence is not null && UsesPlainDataContracts(formatter, type) ? sequence : type;
    }

    /// <summary>Why the formatter's serializer cannot write a type, or null if nothing speaks against it.</summary>
    public static string? FindObstacle(XmlMediaTypeFormatter formatter, Type type, bool isAccepted)
    {
        try
        {
            TrySerializer(formatter, type, isAccepted);
            return null;
        }
        catch (Exception exception) when (exception is InvalidDataContractException || !isAccepted)
        {
            return exception.GetBaseException().Message;
        }
        catch (Exception)
        {
            // A type may have no schema for other reasons, and still be written.
            return null;
        }
    }

    // The app may have set a serializer that knows this type's values.
    private static bool UsesPlainDataContracts(XmlMediaTypeFormatter formatter, Type type) =>
        formatter.CanWriteType(type) && formatter.InvokeGetSerializer(type, null, null) is DataContractSerializer { KnownTypes.Count: 0 };

    private static void TrySerializer(XmlMediaTypeFormatter formatter, Type type, bool isAccepted)
    {
        if (formatter.UseXmlSerializer)
        {
            if (!isAccepted)
            {
                formatter.CreateXmlSerializer(type);
            }

            return;
        }

        // The app may have set another serializer for this one type.
        if (!isAccepted || formatter.InvokeGetSerializer(type, null, null) is DataContractSerializer)
        {
            new XsdDataContractExporter().Export(type);
        }
    }
}
