using System.Text.Json;

namespace ResultGen.Client.Problems;

/// <summary>Converts between JSON and plain values, which any host's serializer can send on. It needs no JSON metadata.</summary>
internal static class PlainJson
{
    public static object? Read(JsonElement element) =>
        element.ValueKind switch
        {
            JsonValueKind.Object => ReadMembers(element),
            JsonValueKind.Array => element.EnumerateArray().Select(Read).ToList(),
            JsonValueKind.String => ReadText(element.GetString),
            JsonValueKind.Number => ReadNumber(element),
            JsonValueKind.True or JsonValueKind.False => element.GetBoolean(),
            JsonValueKind.Null or JsonValueKind.Undefined => null,
            _ => throw new JsonException(),
        };

    /// <summary>Writes what was read from XML, which has only text, and a status.</summary>
    public static void Write(Utf8JsonWriter writer, object? value)
    {
        switch (value)
        {
            case Dictionary<string, object?> members:
                writer.WriteStartObject();
                foreach (var member in members)
                {
                    writer.WritePropertyName(member.Key);
                    Write(writer, member.Value);
                }

                writer.WriteEndObject();
                break;
            case List<object?> items:
                writer.WriteStartArray();
                items.ForEach(item => Write(writer, item));
                writer.WriteEndArray();
                break;
            case int number:
                writer.WriteNumberValue(number);
                break;
            default:
                writer.WriteStringValue((string?)value);
                break;
        }
    }

    private static Dictionary<string, object?> ReadMembers(JsonElement element)
    {
        var members = new Dictionary<string, object?>(StringComparer.Ordinal);
        foreach (var member in element.EnumerateObject())
        {
            members[ReadText(() => member.Name)!] = Read(member.Value);
        }

        return members;
    }

    // Half a surrogate pair passes the parser, and fails here.
    private static string? ReadText(Func<string?> read)
    {
        try
        {
            return read();
        }
        catch (InvalidOperationException)
        {
            throw new JsonException();
        }
    }

    private static object ReadNumber(JsonElement element)
    {
        if (element.TryGetInt32(out var small))
        {
            return small;
        }

        if (element.TryGetInt64(out var large))
        {
            return large;
        }

        // A decimal rounds what is too small for it to 0.
        var approximate = element.TryGetDouble(out var parsed) ? parsed : throw new JsonException();
        return element.TryGetDecimal(out var exact) && (exact != 0 || approximate == 0) ? exact : (object)approximate;
    }
}
