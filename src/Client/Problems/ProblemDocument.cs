using System.Globalization;
using System.Text.Json;
using System.Xml;
using System.Xml.Linq;

namespace ResultGen.Client.Problems;

/// <summary>Reads a problem's JSON or XML (RFC 9457, appendix B).</summary>
internal static class ProblemDocument
{
    private const int MostLevels = 64;
    private const string Errors = "errors";
    private const string Status = "status";

    /// <summary>Null for the format's null.</summary>
    public static HttpProblem? Read(string text, bool isXml)
    {
        if (isXml)
        {
            return ToProblem(MembersOfXml(text));
        }

        using var document = JsonDocument.Parse(text);
        return PlainJson.Read(document.RootElement) switch
        {
            null => null,
            Dictionary<string, object?> members => ToProblem(members),
            _ => throw new JsonException(),
        };
    }

    /// <summary>The JSON that the XML was made from, as far as XML tells: every value but the status is text.</summary>
    public static byte[] XmlAsJson(string text)
    {
        using var bytes = new MemoryStream();
        using (var writer = new Utf8JsonWriter(bytes))
        {
            PlainJson.Write(writer, MembersOfXml(text));
        }

        return bytes.ToArray();
    }

    /// <summary>It reads no DTD, and so nothing from elsewhere.</summary>
    public static XmlReader OpenXml(string text) =>
        XmlReader.Create(new StringReader(text), new() { DtdProcessing = DtdProcessing.Prohibit });

    private static Dictionary<string, object?> MembersOfXml(string text)
    {
        using var reader = OpenXml(text);
        var root = XElement.Load(reader);
        var members = root.Name.LocalName == "problem" ? MembersOf(root, MostLevels) : throw new XmlException();
        if (
            members.TryGetValue(Status, out var status)
            && int.TryParse(status as string, NumberStyles.None, CultureInfo.InvariantCulture, out var number)
        )
        {
            members[Status] = number;
        }

        // An empty element may be an empty object or list too, and here it is known to be.
        if (
            root.Element(root.Name.Namespace + Errors) is { } errors
            && errors.Elements().All(IsListOfText)
            && ValueOf(errors, MostLevels) is not string { Length: > 0 }
        )
        {
            members[Errors] = MembersOf(errors, MostLevels)
                .ToDictionary(field => field.Key, field => (object?)(field.Value as List<object?> ?? []));
        }

        return members;
    }

    private static bool IsListOfText(XElement field) =>
        field.HasElements ? field.Elements().All(item => IsItem(item) && !item.HasElements) : field.Value.Length == 0;

    private static bool IsItem(XElement element) => element.Name.LocalName == "i";

    private static Dictionary<string, object?> MembersOf(XElement parent, int levels)
    {
        var members = new Dictionary<string, object?>(StringComparer.Ordinal);
        foreach (var element in parent.Elements())
        {
            // XML cannot spell the empty name.
            var name = element.Name.LocalName;
            members[name == "_" ? "" : XmlConvert.DecodeName(name)] = ValueOf(element, levels - 1);
        }

        return members;
    }

    private static object ValueOf(XElement element, int levels)
    {
        if (levels == 0)
        {
            throw new XmlException();
        }

        if (!element.HasElements)
        {
            return element.Value;
        }

        return element.Elements().All(IsItem)
            ? element.Elements().Select(item => (object?)ValueOf(item, levels - 1)).ToList()
            : MembersOf(element, levels);
    }

    private static HttpProblem ToProblem(Dictionary<string, object?> members)
    {
        var problem = new HttpProblem();
        foreach (var member in members)
        {
            Set(problem, member.Key, member.Value);
        }

        return problem;
    }

    // A standard member of the wrong type is ignored (RFC 9457, section 3.1). Some servers start their names with a capital.
    private static void Set(HttpProblem problem, string name, object? value)
    {
        switch (name.ToLowerInvariant())
        {
            case "type":
                problem.Type = value as string;
                break;
            case "title":
                problem.Title = value as string;
                break;
            case Status:
                problem.Status = value as int?;
                break;
            case "detail":
                problem.Detail = value as string;
                break;
            case "instance":
                problem.Instance = value as string;
                break;
            case Errors when value is Dictionary<string, object?> fields && fields.Values.All(AreMessages):
                foreach (var field in fields)
                {
                    problem.Errors[field.Key] = [.. ((List<object?>)field.Value!).Cast<string>()];
                }

                break;
            default:
                problem.Extensions[name] = value;
                break;
        }
    }

    private static bool AreMessages(object? value) => value is List<object?> items && items.TrueForAll(item => item is string);
}
