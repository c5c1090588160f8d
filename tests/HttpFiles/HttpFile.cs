using System.Text.Json.Nodes;
using System.Text.RegularExpressions;

namespace ResultGen.HttpFiles;

/// <summary>Sends the requests of an .http file from the top, and holds the answers to the file's "=>" lines.</summary>
public sealed partial class HttpFile
{
    private const string ExpectationMark = "# => ";
    private const string NameMark = "# @name ";
    private const string BodyHas = "body has ";

    private readonly Dictionary<string, JsonNode?> bodiesByRequestName = [];
    private readonly List<string> unmet = [];
    private readonly HttpClient client;

    private HttpFile(HttpClient client) => this.client = client;

    /// <summary>Returns a report for each expectation that was not met.</summary>
    public static async Task<List<string>> Send(string path, string address)
    {
        var text = await File.ReadAllTextAsync(path);
        var requests = text.Replace("{{host}}", address, StringComparison.Ordinal).Split("\n### ")[1..];
        if (requests.Length == 0)
        {
            return [$"{path} has no request."];
        }

        using var client = new HttpClient(new SocketsHttpHandler { UseProxy = false });
        var file = new HttpFile(client);
        foreach (var request in requests)
        {
            await file.Exchange(request.Split('\n'));
        }

        return file.unmet;
    }

    private static List<string> TextAfter(string mark, string[] lines) =>
        [.. lines.Where(line => line.StartsWith(mark, StringComparison.Ordinal)).Select(line => line[mark.Length..])];

    private static HttpRequestMessage Parse(string[] lines)
    {
        var target = lines[0].Split(' ');
        var request = new HttpRequestMessage(new HttpMethod(target[0]), target[1]);
        var headers = lines[1..].TakeWhile(line => line.Length > 0).Select(line => line.Split(": ", 2)).ToList();
        foreach (var header in headers)
        {
            if (header[0] == "Content-Type")
            {
                request.Content = new StringContent(string.Join('\n', lines[(headers.Count + 1)..]).Trim('\n'), null, header[1]);
            }
            else
            {
                request.Headers.Add(header[0], header[1]);
            }
        }

        return request;
    }

    private static bool Holds(string expected, HttpResponseMessage response, string body)
    {
        if (expected == "no body")
        {
            return body.Length == 0;
        }

        if (expected.StartsWith(BodyHas, StringComparison.Ordinal))
        {
            return body.Contains(expected[BodyHas.Length..], StringComparison.Ordinal);
        }

        if (int.TryParse(expected, out var status))
        {
            return (int)response.StatusCode == status;
        }

        var headers = response.Headers.NonValidated.Concat(response.Content.Headers.NonValidated);
        return headers.Any(header => $"{header.Key}: {header.Value}".Replace(" ", "") == expected.Replace(" ", ""));
    }

    /// <summary>A member of the JSON that a named request was answered with, as editors write it.</summary>
    [GeneratedRegex(@"\{\{(?<request>\w+)\.response\.body\.\$\.(?<member>\w+)\}\}")]
    private static partial Regex RequestVariable();

    private async Task Exchange(string[] lines)
    {
        var title = lines[0];
        using var request = Parse([.. lines[1..].Where(line => !line.StartsWith('#')).Select(FillIn)]);
        using var response = await client.SendAsync(request);
        var body = await response.Content.ReadAsStringAsync();
        foreach (var name in TextAfter(NameMark, lines))
        {
            var isJson = response.Content.Headers.ContentType?.MediaType == "application/json";
            bodiesByRequestName[name] = isJson ? JsonNode.Parse(body) : null;
        }

        var expectations = TextAfter(ExpectationMark, lines).ConvertAll(FillIn);
        if (expectations.Count == 0)
        {
            unmet.Add($"{title}: the file expects nothing of the answer.");
        }

        foreach (var expected in expectations.Where(expected => !Holds(expected, response, body)))
        {
            unmet.Add($"{title}: expected {expected}, got {response}\n{body}");
        }
    }

    private string FillIn(string line) => RequestVariable().Replace(line, ValueOf);

    private string ValueOf(Match variable)
    {
        var body = bodiesByRequestName[variable.Groups["request"].Value];
        return body?[variable.Groups["member"].Value]?.ToString() ?? variable.Value;
    }
}
