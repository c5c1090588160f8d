using System.Net.Http.Formatting;
using System.Runtime.Serialization;

namespace ResultGen.WebApi.Formats;

/// <summary>The XML formatter gives no reason for a refusal, and with DataContractSerializer it does not look at the type's members.</summary>
internal static class XmlSupport
{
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
