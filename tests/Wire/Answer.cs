using System.Text;
using System.Text.Json.Nodes;
using System.Xml.Linq;

namespace ResultGen.Wire;

/// <summary>A whole response, as a client received it.</summary>
public sealed record Answer(int Status, ILookup<string, string> Headers, byte[] Bytes)
{
    public const string Browser = "text/html,application/xhtml+xml,application/xml;q=0.9,*/*;q=0.8";

    public string Text => Encoding.UTF8.GetString(Bytes);

    public string MediaType => this["Content-Type"]?.Split(';')[0];

    public JsonNode Json => JsonNode.Parse(Text, new JsonNodeOptions { PropertyNameCaseInsensitive = true });

    public XElement Xml => XElement.Load(new MemoryStream(Bytes));

    public string this[string header] => Headers.Contains(header) ? string.Join(", ", Headers[header]) : null;

    public static async Task<Answer> From(HttpResponseMessage response)
    {
        var lines = response
            .Headers.NonValidated.Concat(response.Content.Headers.NonValidated)
            .SelectMany(header => header.Value.Select(value => (header.Key, value)));
        var headers = lines.ToLookup(line => line.Key, line => line.value, StringComparer.OrdinalIgnoreCase);
        return new((int)response.StatusCode, headers, await response.Content.ReadAsByteArrayAsync());
    }

    /// <summary>The first member or element of that name, in whichever of JSON and XML the body is.</summary>
    public string Field(string name) =>
        MediaType.EndsWith("xml", StringComparison.Ordinal)
            ? Xml.Descendants().FirstOrDefault(element => element.Name.LocalName.Equals(name, StringComparison.OrdinalIgnoreCase))?.Value
            : Json[name]?.ToString();
}

public static class Requests
{
    public static Task<Answer> Get(this HttpClient client, string path, string accept = null) => client.Ask(HttpMethod.Get, path, accept);

    /// <summary>Each header is a line, as in "Range: bytes=0-1", and is sent as it is.</summary>
    public static Task<Answer> GetWith(this HttpClient client, string path, params string[] headers) =>
        client.AskWith(HttpMethod.Get, path, headers);

    public static async Task<Answer> AskWith(this HttpClient client, HttpMethod method, string path, params string[] headers)
    {
        using var request = new HttpRequestMessage(method, path);
        foreach (var header in headers.Select(line => line.Split(": ", 2)))
        {
            request.Headers.TryAddWithoutValidation(header[0], header[1]);
        }

        using var response = await client.SendAsync(request);
        return await Answer.From(response);
    }

    public static async Task<Answer> Ask(
        this HttpClient client,
        HttpMethod method,
        string path,
        string accept = null,
        HttpContent content = null
    )
    {
        using var request = new HttpRequestMessage(method, path) { Content = content };
        if (accept is not null)
        {
            request.Headers.TryAddWithoutValidation("Accept", accept);
        }

        using var response = await client.SendAsync(request);
        return await Answer.From(response);
    }
}
