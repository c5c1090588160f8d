using System.Text.Json;

namespace ResultGen.Documentation.Tests.Exchanges;

/// <summary>A response on a page. It may leave out headers, but one that shows no body must have none.</summary>
internal static class ShownResponse
{
    /// <summary>Names the parts that are not as shown.</summary>
    public static IEnumerable<string> Differences(Message shown, Message actual)
    {
        if (shown.StartLine != actual.StartLine)
        {
            yield return "the status";
        }

        foreach (var (name, value) in shown.Headers)
        {
            if (!actual.ValuesOf(name).Any(sent => Ellipsis.MatchesText(value, sent)))
            {
                yield return $"the header {name}";
            }
        }

        if (!MatchesBody(shown.Body.TrimEnd('\n'), actual))
        {
            yield return "the body";
        }
    }

    private static bool MatchesBody(string shown, Message actual)
    {
        if (shown.Length == 0 || actual.Body.Length == 0)
        {
            return shown == actual.Body;
        }

        if (shown == Ellipsis.Mark)
        {
            return true;
        }

        var mediaType = actual.ValuesOf("Content-Type").FirstOrDefault("").Split(';')[0];
        return mediaType.Split('/', '+')[^1] switch
        {
            "json" => ShownJson.Matches(shown, JsonElement.Parse(actual.Body)),
            "xml" => ShownXml.Matches(shown, actual.Body),
            _ => Ellipsis.MatchesText(shown, actual.Body.ReplaceLineEndings("\n").TrimEnd('\n')),
        };
    }
}
