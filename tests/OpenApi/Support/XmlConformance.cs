using System.Text.Json.Nodes;
using System.Xml.Linq;

namespace ResultGen.OpenApi.Tests.Support;

/// <summary>Finds the elements and attributes of a body that its schema's XML Objects have no place for.</summary>
public sealed class XmlConformance(Document document)
{
    private static readonly XNamespace SchemaInstance = "http://www.w3.org/2001/XMLSchema-instance";

    public List<string> FaultsOf(XElement root, JsonNode schema)
    {
        var variants = schema["anyOf"]?.AsArray().ToList() ?? [schema];
        var fitting = variants.Find(variant => NameOf(variant, usual: null, XNamespace.None) == root.Name);
        return fitting is null ? [$"no schema has the root element {root.Name}"] : [.. Check(root, fitting)];
    }

    private IEnumerable<string> Check(XElement element, JsonNode schema)
    {
        var places = PlacesIn(schema, element.Name.Namespace).ToList();
        var attributes = element.Attributes().Where(one => !one.IsNamespaceDeclaration && one.Name.Namespace != SchemaInstance);
        foreach (var attribute in attributes.Where(one => !places.Exists(place => place.IsAttribute && place.Name == one.Name)))
        {
            yield return $"{element.Name} has no attribute {attribute.Name}";
        }

        foreach (var child in element.Elements())
        {
            var place = places.Find(place => !place.IsAttribute && place.Name == child.Name);
            foreach (var fault in place is null ? [$"{element.Name} has no element {child.Name}"] : Check(child, place.Schema))
            {
                yield return fault;
            }
        }
    }

    private IEnumerable<Place> PlacesIn(JsonNode schema, XNamespace inherited)
    {
        foreach (var part in PartsOf(schema))
        {
            if (part["items"] is { } ownItems && part["xml"]?["wrapped"] is not null)
            {
                yield return new(NameOf(ownItems, usual: null, inherited), IsAttribute: false, ownItems);
            }

            foreach (var (name, property) in part["properties"]?.AsObject() ?? [])
            {
                var isAttribute = XmlOf(property)?["attribute"] is not null;
                var isFlat = property["items"] is not null && XmlOf(property)?["wrapped"] is null;
                var written = isFlat ? property["items"] : property;
                yield return new(NameOf(written, name, isAttribute ? XNamespace.None : inherited), isAttribute, written);
            }
        }
    }

    /// <summary>The schema and all that it is composed of.</summary>
    private IEnumerable<JsonNode> PartsOf(JsonNode schema)
    {
        var resolved = Resolve(schema);
        JsonNode[] lists = [resolved["allOf"], resolved["oneOf"], resolved["anyOf"]];
        return lists.SelectMany(list => list?.AsArray() ?? []).SelectMany(PartsOf).Prepend(resolved);
    }

    private XName NameOf(JsonNode schema, string usual, XNamespace inherited)
    {
        var xml = XmlOf(schema);
        var name = xml?["name"]?.ToString() ?? usual;
        return name is null ? null : ((XNamespace)xml?["namespace"]?.ToString() ?? inherited) + name;
    }

    private JsonNode XmlOf(JsonNode schema) => Resolve(schema)["xml"];

    private JsonNode Resolve(JsonNode schema) =>
        schema["$ref"] is null ? schema : document.Root["components"]["schemas"][Document.Outline(schema)];

    private sealed record Place(XName Name, bool IsAttribute, JsonNode Schema);
}
