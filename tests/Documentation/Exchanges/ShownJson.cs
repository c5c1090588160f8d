using System.Text;
using System.Text.Json;
using System.Text.RegularExpressions;

namespace ResultGen.Documentation.Tests.Exchanges;

/// <summary>JSON on a page. An ellipsis outside a string stands for further members, further items or any value.</summary>
internal static partial class ShownJson
{
    private const string Gap = "(left out)";

    public static bool Matches(string shown, JsonElement actual) => Matches(JsonElement.Parse(WithGapsAsJson(shown)), actual);

    private static bool Matches(JsonElement shown, JsonElement actual)
    {
        if (IsGap(shown))
        {
            return true;
        }

        if (shown.ValueKind != actual.ValueKind)
        {
            return false;
        }

        return shown.ValueKind switch
        {
            JsonValueKind.Object => MatchesMembers(shown, actual),
            JsonValueKind.Array => Ellipsis.MatchesItems<JsonElement>(
                [.. shown.EnumerateArray()],
                [.. actual.EnumerateArray()],
                IsGap,
                Matches
            ),
            JsonValueKind.String => Ellipsis.MatchesText(shown.GetString()!, actual.GetString()!),
            _ => JsonElement.DeepEquals(shown, actual),
        };
    }

    private static bool MatchesMembers(JsonElement shown, JsonElement actual)
    {
        var hasUnshownMember = actual.EnumerateObject().Any(member => !shown.TryGetProperty(member.Name, out _));
        if (hasUnshownMember && !shown.TryGetProperty(Gap, out _))
        {
            return false;
        }

        return shown
            .EnumerateObject()
            .Where(member => member.Name != Gap)
            .All(member => actual.TryGetProperty(member.Name, out var value) && Matches(member.Value, value));
    }

    private static bool IsGap(JsonElement shown) => shown.ValueKind == JsonValueKind.String && shown.ValueEquals(Gap);

    /// <summary>Spells each ellipsis as a member or a string, with the commas that a page may leave out around it.</summary>
    private static string WithGapsAsJson(string shown)
    {
        var tokens = Token().Matches(shown).Select(match => match.Value).ToList();
        var open = new Stack<string>();
        var json = new StringBuilder();
        for (var index = 0; index < tokens.Count; index++)
        {
            var token = tokens[index];
            if (token is "{" or "[")
            {
                open.Push(token);
            }
            else if (token is "}" or "]")
            {
                open.TryPop(out _);
            }
            else if (token == Ellipsis.Mark)
            {
                token = SpellGap(tokens.ElementAtOrDefault(index - 1), tokens.ElementAtOrDefault(index + 1), open.FirstOrDefault() == "{");
            }

            json.Append(token).Append(' ');
        }

        return json.ToString();
    }

    private static string SpellGap(string? previous, string? next, bool isInObject)
    {
        var before = previous is null or "{" or "[" or "," or ":" ? "" : ",";
        var value = isInObject && previous != ":" ? ":null" : "";
        var after = next is null or "}" or "]" or "," or Ellipsis.Mark ? "" : ",";
        return $"{before}\"{Gap}\"{value}{after}";
    }

    [GeneratedRegex(
        """
            "(\\.|[^"\\])*"|\.\.\.|[\w.+-]+|\S
            """
    )]
    private static partial Regex Token();
}
