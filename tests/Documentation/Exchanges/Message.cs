using System.Text;

namespace ResultGen.Documentation.Tests.Exchanges;

/// <summary>An HTTP request or response, as a page shows it or as it was received.</summary>
internal sealed record Message(string StartLine, IReadOnlyList<(string Name, string Value)> Headers, string Body)
{
    public bool IsResponse => StartLine.StartsWith("HTTP/", StringComparison.Ordinal);

    public static Message Parse(string text)
    {
        var lines = text.Split('\n');
        var headers = lines.Skip(1).TakeWhile(line => line.Length > 0).Select(ParseHeader).ToList();
        return new Message(lines[0], headers, string.Join('\n', lines.Skip(headers.Count + 2)));
    }

    public static async Task<Message> Receive(HttpResponseMessage response)
    {
        var headers = response
            .Headers.NonValidated.Concat(response.Content.Headers.NonValidated)
            .SelectMany(header => header.Value.Select(value => (header.Key, value)))
            .ToList();
        var body = await response.Content.ReadAsStringAsync();
        return new Message($"HTTP/{response.Version} {(int)response.StatusCode} {response.ReasonPhrase}", headers, body);
    }

    public IEnumerable<string> ValuesOf(string name) =>
        Headers.Where(header => header.Name.Equals(name, StringComparison.OrdinalIgnoreCase)).Select(header => header.Value);

    public HttpRequestMessage ToRequest(string address)
    {
        if (StartLine.Split(' ') is not [var method, ['/', ..] target, ..])
        {
            throw new FormatException($"\"{StartLine}\" is not a method and a path.");
        }

        var request = new HttpRequestMessage(new HttpMethod(method), address + target);
        if (Body.Length > 0)
        {
            request.Content = new ByteArrayContent(Encoding.UTF8.GetBytes(Body));
        }

        foreach (var (name, value) in Headers)
        {
            if (!request.Headers.TryAddWithoutValidation(name, value))
            {
                request.Content ??= new ByteArrayContent([]);
                request.Content.Headers.Add(name, value);
            }
        }

        return request;
    }

    public override string ToString() =>
        string.Join('\n', [StartLine, .. Headers.Select(header => $"{header.Name}: {header.Value}"), "", Body]);

    private static (string Name, string Value) ParseHeader(string line) =>
        line.Split(": ", 2) is [var name, var value]
            ? (name, value)
            : throw new FormatException($"\"{line}\" is not a header. A blank line comes before the body.");
}
