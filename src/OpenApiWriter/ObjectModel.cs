using System.Collections;
using System.Diagnostics.CodeAnalysis;
using System.Reflection;

namespace ResultGen.OpenApiWriter;

/// <summary>
/// The members that differ between Microsoft.OpenApi 2 and 3. The app's document generator decides which is loaded, so they are
/// bound at run time. The rest of the writer must use only what both versions have.
/// </summary>
internal static class ObjectModel
{
    // Its values are of a class in version 2, and of an interface in 3.
    private static readonly PropertyInfo Content = typeof(OpenApiResponse).GetProperty(nameof(OpenApiResponse.Content))!;

    // Version 3 has it in place of two flags.
    private static readonly PropertyInfo? NodeType = typeof(OpenApiXml).GetProperty("NodeType");

    public static bool HasContent(OpenApiResponse response) =>
        Content.GetValue(response) is IEnumerable entries && entries.Cast<object>().Any();

    /// <summary>The entry for a media type, unless there is none or it refers to a shared one.</summary>
    public static OpenApiMediaType? FindContent(OpenApiResponse response, string mediaType) =>
        (Content.GetValue(response) as IDictionary)?[mediaType] as OpenApiMediaType;

    public static void SetContent(OpenApiResponse response, List<(string MediaType, OpenApiMediaType Entry)> entries)
    {
        var content = CreateContent();
        entries.ForEach(entry => content.Add(entry.MediaType, entry.Entry));
        Content.SetValue(response, entries.Count > 0 ? content : null);
    }

    public static OpenApiXml AsAttribute(OpenApiXml xml) =>
        Mark(xml, flag: typeof(OpenApiXml).GetProperty("Attribute"), nodeType: "Attribute");

    public static OpenApiXml AsWrapped(OpenApiXml xml) => Mark(xml, flag: typeof(OpenApiXml).GetProperty("Wrapped"), nodeType: "Element");

    private static OpenApiXml Mark(OpenApiXml xml, PropertyInfo? flag, string nodeType)
    {
        if (NodeType is null)
        {
            flag!.SetValue(xml, true);
        }
        else
        {
            NodeType.SetValue(xml, Enum.Parse(Nullable.GetUnderlyingType(NodeType.PropertyType)!, nodeType));
        }

        return xml;
    }

    [UnconditionalSuppressMessage("AOT", "IL3050", Justification = "Dictionaries of reference types share their code.")]
    [UnconditionalSuppressMessage("Trimming", "IL2055", Justification = "A dictionary needs no members of its type arguments.")]
    private static IDictionary CreateContent()
    {
        if (Content.PropertyType == typeof(IDictionary<string, OpenApiMediaType>))
        {
            return new Dictionary<string, OpenApiMediaType>(StringComparer.OrdinalIgnoreCase);
        }

        var type = typeof(Dictionary<,>).MakeGenericType(Content.PropertyType.GenericTypeArguments);
        return (IDictionary)Activator.CreateInstance(type, StringComparer.OrdinalIgnoreCase)!;
    }
}
