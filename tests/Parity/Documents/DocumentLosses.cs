using System.Text.Json.Nodes;
using ResultGen.OpenApi.Tests.Support;

namespace ResultGen.Parity.Documents;

/// <summary>Finds what the operation of a framework's twin says, and that of the union does not.</summary>
public sealed class DocumentLosses(Document document)
{
    public IEnumerable<string> Of(string frameworkOperation)
    {
        var unionOperation = frameworkOperation.Replace("/Framework/", "/Union/", StringComparison.Ordinal);
        var ours = document.Operations[unionOperation];
        return from theirs in document.Operations[frameworkOperation]
            from loss in OfResponse(theirs.Value, ours[theirs.Key])
            select $"{unionOperation} {theirs.Key}: {loss}";
    }

    /// <summary>The last part of a media type. A problem has its own media types, in which the syntax is the same.</summary>
    private static string SyntaxOf(string mediaType) => mediaType.Split('/', '+')[^1];

    private static bool IsNull(JsonNode schema) => schema["type"]?.ToString() == "null";

    private static string[] TypesOf(JsonNode schema)
    {
        var types = schema["type"] is JsonArray several ? several.Select(type => type.ToString()) : [schema["type"]?.ToString()];
        return [.. types.Where(type => type is not (null or "null"))];
    }

    private IEnumerable<string> OfResponse(JsonNode theirs, JsonNode ours)
    {
        if (ours is null)
        {
            yield return "the status is lost";
            yield break;
        }

        if (!ours["description"].ToString().StartsWith(theirs["description"].ToString(), StringComparison.Ordinal))
        {
            yield return $"the description '{theirs["description"]}' is lost";
        }

        var content = ours["content"]?.AsObject() ?? [];
        foreach (var (mediaType, entry) in theirs["content"]?.AsObject() ?? [])
        {
            if (OfMediaType(mediaType, entry["schema"], content) is { } loss)
            {
                yield return loss;
            }
        }
    }

    private string OfMediaType(string mediaType, JsonNode schema, JsonObject content)
    {
        // MVC lists text/plain for every type and writes only strings in it. A union answers text/json as application/json.
        var isNeverSent = mediaType == "text/plain" && !TypesOf(Resolve(schema)).SequenceEqual(["string"]);
        if (isNeverSent || mediaType == "text/json")
        {
            return null;
        }

        var isProblem = PropertiesOf(schema).ContainsKey("instance");
        var match = content.ContainsKey(mediaType) ? mediaType : null;
        match ??= isProblem ? content.Select(entry => entry.Key).FirstOrDefault(own => SyntaxOf(own) == SyntaxOf(mediaType)) : null;
        if (match is null)
        {
            return $"{mediaType} is lost";
        }

        var ours = content[match]["schema"];
        var isProblemInXml = isProblem && Document.Outline(ours) == "ProblemDetailsXml";
        return isProblemInXml || SaysAllOf(ours, schema)
            ? null
            : $"{mediaType} has {Document.Outline(ours)} for {Document.Outline(schema)}";
    }

    private bool SaysAllOf(JsonNode ourSchema, JsonNode theirSchema)
    {
        var (ours, theirs) = (Resolve(ourSchema), Resolve(theirSchema));
        if (JsonNode.DeepEquals(ours, theirs) || theirs.AsObject().Count == 0)
        {
            return true;
        }

        // Without a word for a file result, Microsoft's generator lists the result's own members.
        if (Document.Outline(theirSchema) == "FileResult" || Document.Outline(theirs) == "binary")
        {
            return Document.Outline(ours) == "binary";
        }

        if (theirs["items"] is { } items)
        {
            return SaysAllOf(ours["items"], items);
        }

        var (ourProperties, theirProperties) = (PropertiesOf(ours), PropertiesOf(theirs));
        return theirProperties.Count > 0
            ? theirProperties.Keys.All(ourProperties.ContainsKey)
            : Document.Outline(ours) == Document.Outline(theirs);
    }

    private Dictionary<string, JsonNode> PropertiesOf(JsonNode schema)
    {
        var resolved = Resolve(schema);
        var inherited = resolved["allOf"]?.AsArray().SelectMany(PropertiesOf) ?? [];
        return inherited.Concat(resolved["properties"]?.AsObject() ?? []).DistinctBy(property => property.Key).ToDictionary();
    }

    /// <summary>The schema behind a reference, and without the null that a union may add.</summary>
    private JsonNode Resolve(JsonNode schema)
    {
        if (schema?["$ref"] is not null)
        {
            return Resolve(document.Root["components"]["schemas"][Document.Outline(schema)]);
        }

        var variants = schema?["oneOf"]?.AsArray().Where(variant => !IsNull(variant)).ToList();
        return variants is [var only] ? Resolve(only) : schema ?? new JsonObject();
    }
}
