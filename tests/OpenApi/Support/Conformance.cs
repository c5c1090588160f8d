using System.Globalization;
using System.Runtime.CompilerServices;
using System.Text.Json;
using System.Text.Json.Nodes;
using Json.Schema;

namespace ResultGen.OpenApi.Tests.Support;

/// <summary>Holds one answer against a document, the way that the OpenAPI specification tells a client to read it.</summary>
public sealed class Conformance
{
    private static readonly ConditionalWeakTable<JsonNode, JsonSchema> Validators = [];

    private readonly Document document;
    private readonly Answer answer;

    public Conformance(Document document, string operation, Answer answer)
    {
        this.document = document;
        this.answer = answer;
        var responses = document.Operations[operation];
        var key = new[] { $"{answer.Status}", $"{answer.Status / 100}XX", "default" }.FirstOrDefault(responses.ContainsKey);
        if (key is null)
        {
            Faults.Add($"status {answer.Status} is not documented");
            return;
        }

        Entry = $"{operation} {key}";
        CheckHeaders(responses[key]["headers"]?.AsObject() ?? []);
        if (!operation.StartsWith("HEAD", StringComparison.Ordinal))
        {
            CheckBody(responses[key]);
        }
    }

    public List<string> Faults { get; } = [];

    /// <summary>The entry that the answer matched, in the form of <see cref="EntriesOf"/>.</summary>
    public string Entry { get; private set; }

    /// <summary>All that the document says can be sent: each status with each of its media types, or with no body.</summary>
    public static IEnumerable<string> EntriesOf(Document document) =>
        from operation in document.Operations
        from response in operation.Value
        let mediaTypes = response.Value["content"]?.AsObject().Select(entry => " " + entry.Key) ?? []
        from mediaType in MayBeEmpty(response.Value) ? mediaTypes.Append("") : mediaTypes
        select $"{operation.Key} {response.Key}{mediaType}";

    private static bool MayBeEmpty(JsonNode response) =>
        response["content"] is not JsonObject { Count: > 0 }
        || response["description"].ToString().EndsWith("The body may be empty.", StringComparison.Ordinal);

    private static JsonNode ValueOf(string text, JsonNode schema) =>
        schema["type"]?.ToString() switch
        {
            "array" => new JsonArray([.. text.Split(',', StringSplitOptions.TrimEntries).Select(item => ValueOf(item, schema["items"]))]),
            "integer" or "number" when decimal.TryParse(text, CultureInfo.InvariantCulture, out var number) => number,
            "boolean" when text is "true" or "false" => text == "true",
            _ => text,
        };

    private void CheckHeaders(JsonObject headers)
    {
        foreach (var (name, header) in headers)
        {
            if (answer[name] is not { } text)
            {
                Faults.AddRange(header["required"]?.GetValue<bool>() == true ? [$"header {name} is missing"] : []);
                continue;
            }

            Validate($"header {name}", ValueOf(text, header["schema"]), header["schema"]);
            if (header["schema"]["format"]?.ToString() == "http-date" && !DateTimeOffset.TryParseExact(text, "R", null, default, out _))
            {
                Faults.Add($"header {name} is not an HTTP date");
            }
        }
    }

    private void CheckBody(JsonNode response)
    {
        var content = response["content"]?.AsObject() ?? [];
        if (answer.MediaType is null && answer.Bytes.Length == 0)
        {
            Faults.AddRange(MayBeEmpty(response) || content.ContainsKey("*/*") ? [] : ["the body is missing"]);
            return;
        }

        if (
            new[] { answer.MediaType ?? "", $"{answer.MediaType?.Split('/')[0]}/*", "*/*" }.FirstOrDefault(content.ContainsKey)
            is not { } mediaType
        )
        {
            Faults.Add($"media type {answer.MediaType} is not documented");
            return;
        }

        Entry += " " + mediaType;
        var schema = content[mediaType]["schema"];
        if (mediaType is "application/x-ndjson" or "text/event-stream")
        {
            var lines = answer.Text.Split('\n', StringSplitOptions.RemoveEmptyEntries);
            var items =
                mediaType == "text/event-stream"
                    ? lines.Where(line => line.StartsWith("data: ", StringComparison.Ordinal)).Select(line => line[6..])
                    : lines;
            items.ToList().ForEach(item => Validate("an item", JsonNode.Parse(item), schema));
        }
        else if (mediaType.EndsWith("json", StringComparison.Ordinal))
        {
            Validate("the body", JsonNode.Parse(answer.Text), schema);
        }
        else if (Document.Outline(schema) == "ProblemDetailsXml")
        {
            var xml = document.Root["components"]["schemas"]["ProblemDetailsXml"]["xml"];
            Faults.AddRange(answer.Xml.Name == $"{{{xml["namespace"]}}}{xml["name"]}" ? [] : [$"the root element is {answer.Xml.Name}"]);
        }
        else if (mediaType.EndsWith("xml", StringComparison.Ordinal))
        {
            Faults.AddRange(new XmlConformance(document).FaultsOf(answer.Xml, schema));
        }
    }

    private JsonSchema ValidatorOf(JsonNode schema)
    {
        var whole = new JsonObject
        {
            ["allOf"] = new JsonArray(schema.DeepClone()),
            ["$defs"] = document.Root["components"]?["schemas"]?.DeepClone() ?? new JsonObject(),
        };
        return JsonSchema.FromText(whole.ToJsonString().Replace("#/components/schemas/", "#/$defs/", StringComparison.Ordinal));
    }

    private void Validate(string what, JsonNode value, JsonNode schema)
    {
        var result = Validators
            .GetValue(schema, ValidatorOf)
            .Evaluate(value, new() { EvaluateAs = SpecVersion.Draft202012, OutputFormat = OutputFormat.List });
        if (!result.IsValid)
        {
            Faults.Add(
                $"{what} does not fit its schema: {JsonSerializer.Serialize(result.Details.Where(detail => detail.HasErrors).Select(detail => detail.Errors))}"
            );
        }
    }
}
