using System.Diagnostics.CodeAnalysis;
using System.Xml;
using System.Xml.Linq;
using System.Xml.Serialization;
using ResultGen.Client.Problems;
using ResultGen.Client.Responses;

namespace ResultGen.Client.Bodies;

internal static class XmlBodies
{
    private static readonly XName Nil = XName.Get("nil", "http://www.w3.org/2001/XMLSchema-instance");

    /// <summary>A formatter sends a string as an element of that name. Any other XML is the app's own document, and so is the string.</summary>
    public static string? ReadString(string text, bool mayBeOwnDocument)
    {
        using var reader = ProblemDocument.OpenXml(text);
        if (mayBeOwnDocument && !StartsWithString(reader))
        {
            return text;
        }

        var root = reader.IsStartElement() && reader.LocalName == "string" ? (XElement)XNode.ReadFrom(reader) : throw new XmlException();
        return (string?)root.Attribute(Nil) == "true" ? null : root.Value;
    }

    public static object? ReadModel(string text, Type type)
    {
#if NET
        // The branch also keeps XmlSerializer out of a native binary.
        if (!System.Runtime.CompilerServices.RuntimeFeature.IsDynamicCodeSupported)
        {
            throw new MismatchException("cannot read a model from XML without dynamic code. Ask for JSON");
        }
#endif
        return Deserialize(text, type);
    }

    private static bool StartsWithString(XmlReader reader)
    {
        try
        {
            return reader.IsStartElement() && reader.LocalName == "string";
        }
        catch (XmlException)
        {
            return false;
        }
    }

    [UnconditionalSuppressMessage("Trimming", "IL2026", Justification = "The manual says that a trimmed app reads JSON.")]
    [UnconditionalSuppressMessage("AOT", "IL3050", Justification = "Called only with dynamic code.")]
    private static object? Deserialize(string text, Type type)
    {
        // The formatters send a collection's interface as they do an array.
        var asArray = type is { IsInterface: true, GenericTypeArguments.Length: 1 } ? type.GenericTypeArguments[0].MakeArrayType() : null;
        XmlSerializer serializer;
        try
        {
            serializer = new XmlSerializer(type.IsAssignableFrom(asArray) ? asArray! : type);
        }
        catch (Exception failure) when (failure is InvalidOperationException or NotSupportedException)
        {
            throw new MismatchException($"has the body {type.Name}, which XmlSerializer cannot read. Ask for JSON");
        }

        try
        {
            using var reader = ProblemDocument.OpenXml(text);
            return serializer.Deserialize(reader);
        }
        catch (InvalidOperationException)
        {
            throw new XmlException();
        }
    }
}
