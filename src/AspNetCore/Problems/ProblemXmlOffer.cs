using System.Text;
using System.Text.Json;
using System.Xml;
using ResultGen.Errors;
using ResultGen.Formats;
using ResultGen.Responses;

namespace ResultGen.Problems;

/// <summary>
/// Writes a problem as RFC 9457, appendix B, maps its JSON to XML. MVC's XML formatters know two exact types only, and
/// would lose the members of a subclass and the field errors of minimal APIs.
/// </summary>
internal sealed class ProblemXmlOffer(JsonSerializerOptions json) : Offer(MediaTypes.ProblemXml)
{
    private const string Namespace = "urn:ietf:rfc:7807";
    private const string ContentType = MediaTypes.ProblemXml + "; charset=utf-8";

    // The order in which MVC writes them, so that a plain problem is the same document there and here.
    private static readonly string[] StandardMembers = ["detail", "instance", "status", "title", "type"];

    private static readonly XmlWriterSettings Settings = new()
    {
        Encoding = new UTF8Encoding(encoderShouldEmitUTF8Identifier: false),
        OmitXmlDeclaration = true,
        NewLineHandling = NewLineHandling.Entitize,
    };

    public override Task WriteAsync(HttpContext httpContext, object? body)
    {
        using var problem = JsonSerializer.SerializeToDocument(body, json.GetTypeInfo(body?.GetType() ?? typeof(object)));
        using var bytes = new MemoryStream();
        using (var xml = XmlWriter.Create(bytes, Settings))
        {
            xml.WriteStartElement("problem", Namespace);
            if (problem.RootElement.ValueKind == JsonValueKind.Object)
            {
                foreach (
                    var member in problem.RootElement.EnumerateObject().OrderBy(member => (uint)Array.IndexOf(StandardMembers, member.Name))
                )
                {
                    Write(xml, member.Name, member.Value);
                }
            }

            xml.WriteEndElement();
        }

        return BufferedBody.WriteAsync(httpContext, ContentType, bytes.GetBuffer().AsMemory(0, (int)bytes.Length));
    }

    private static void Write(XmlWriter xml, string name, JsonElement value)
    {
        // An error of the whole model has an empty field name, which XML cannot spell.
        xml.WriteStartElement(name.Length == 0 ? "_" : XmlConvert.EncodeLocalName(name), Namespace);
        switch (value.ValueKind)
        {
            case JsonValueKind.Object:
                foreach (var member in value.EnumerateObject())
                {
                    Write(xml, member.Name, member.Value);
                }

                break;
            case JsonValueKind.Array:
                foreach (var item in value.EnumerateArray())
                {
                    Write(xml, "i", item);
                }

                break;
            case JsonValueKind.String:
                xml.WriteString(XmlCharacters.Clean(value.GetString()));
                break;
            case JsonValueKind.Number or JsonValueKind.True or JsonValueKind.False:
                xml.WriteString(value.GetRawText());
                break;
        }

        xml.WriteEndElement();
    }
}
