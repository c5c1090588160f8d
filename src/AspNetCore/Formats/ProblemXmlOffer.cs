using System.Diagnostics.CodeAnalysis;
using System.Reflection;
using System.Runtime.Serialization;
using System.Text;
using System.Text.Json;
using System.Text.Json.Serialization;
using System.Xml;
using System.Xml.Serialization;
using Microsoft.Net.Http.Headers;
using ResultGen.Errors;
using ResultGen.Negotiation;

namespace ResultGen.Formats;

/// <summary>
/// Writes a problem as RFC 9457, appendix B, maps its JSON to XML. MVC's XML formatters know two exact types only, and
/// would lose the members of a subclass and the field errors of minimal APIs.
/// </summary>
/// <param name="asJson">What writes the problem as JSON. The XML has only what the app's own serializer lets out.</param>
internal sealed class ProblemXmlOffer(Offer asJson) : Offer(MediaTypes.ProblemXml)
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

    public override async Task WriteAsync(HttpContext httpContext, object? body)
    {
        using var problem = JsonDocument.Parse(await ToJsonAsync(httpContext, body));
        using var bytes = new MemoryStream();
        using (var xml = XmlWriter.Create(bytes, Settings))
        {
            xml.WriteStartElement("problem", Namespace);
            foreach (var member in MembersOf(problem.RootElement, body))
            {
                Write(xml, member.Name, member.Value);
            }

            xml.WriteEndElement();
        }

        // MVC's XML formatters send the length too.
        httpContext.Response.ContentLength = bytes.Length;
        await BufferedBody.WriteAsync(httpContext, ContentType, bytes.GetBuffer().AsMemory(0, (int)bytes.Length));
    }

    private static IEnumerable<JsonProperty> MembersOf(JsonElement problem, object? body)
    {
        if (problem.ValueKind != JsonValueKind.Object || body is null)
        {
            return [];
        }

        var hidden = NamesHiddenFromXml(body.GetType()).Select(LettersOf).ToList();
        return problem
            .EnumerateObject()
            .Where(member => !hidden.Contains(LettersOf(member.Name)))
            .OrderBy(member => (uint)Array.IndexOf(StandardMembers, member.Name));
    }

    [UnconditionalSuppressMessage("Trimming", "IL2070", Justification = "The XML formatters, which this needs, cannot be trimmed.")]
    private static IEnumerable<string> NamesHiddenFromXml(Type problemType) =>
        problemType
            .GetMembers(BindingFlags.Public | BindingFlags.Instance)
            .Where(member => member.IsDefined(typeof(XmlIgnoreAttribute)) || member.IsDefined(typeof(IgnoreDataMemberAttribute)))
            .Select(member => member.GetCustomAttribute<JsonPropertyNameAttribute>()?.Name ?? member.Name);

    /// <summary>What is left of a member's name under any naming policy.</summary>
    private static string LettersOf(string name) => string.Concat(name.Where(char.IsLetterOrDigit)).ToUpperInvariant();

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

    private async Task<string> ToJsonAsync(HttpContext httpContext, object? body)
    {
        var writer = asJson.For(httpContext, body) ?? throw OfferSet.NoFormatter(body, MediaTypes.ProblemJson);
        var request = httpContext.Request;
        var method = request.Method;
        using var json = new MemoryStream();

        // An offer writes nothing for HEAD, whose length here depends on what it would have written.
        request.Method = HttpMethods.IsHead(method) ? HttpMethods.Get : method;
        try
        {
            await DivertedBody.WriteAsync(httpContext, json, () => writer.WriteAsync(httpContext, body));
        }
        finally
        {
            request.Method = method;
        }

        var encoding = MediaTypeHeaderValue.TryParse(httpContext.Response.ContentType, out var written) ? written.Encoding : null;
        return (encoding ?? Encoding.UTF8).GetString(json.ToArray());
    }
}
