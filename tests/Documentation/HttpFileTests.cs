namespace ResultGen.Documentation.Tests;

/// <summary>Sends each sample's .http file to the running sample, and holds the answers to the file's "=>" lines.</summary>
public class HttpFileTests
{
    private const string Expectation = "# => ";

    [Theory]
    [InlineData("Catalog")]
    [InlineData("Gateway")]
    [InlineData("NativeAot")]
    public async Task A_sample_answers_as_its_http_file_says(string name)
    {
        using var sample = new RunningSample(name);
        using var client = new HttpClient();
        var file = await File.ReadAllTextAsync(Path.Combine(Repository.Root, "samples", name, name + ".http"));
        var requests = file.Replace("{{host}}", await sample.WaitForAddress(), StringComparison.Ordinal).Split("\n### ")[1..];

        Assert.NotEmpty(requests);
        foreach (var lines in requests.Select(request => request.Split('\n')))
        {
            using var request = Parse([.. lines[1..].Where(line => !line.StartsWith('#'))]);
            using var response = await client.SendAsync(request);
            var body = await response.Content.ReadAsStringAsync();
            var expectations = lines
                .Where(line => line.StartsWith(Expectation, StringComparison.Ordinal))
                .Select(line => line[Expectation.Length..])
                .ToList();

            Assert.NotEmpty(expectations);
            Assert.All(expectations, expected =>
                Assert.True(Holds(expected, response, body), $"{lines[0]}: expected {expected}, got {response}\n{body}")
            );
        }
    }

    private static HttpRequestMessage Parse(string[] lines)
    {
        var target = lines[0].Split(' ');
        var request = new HttpRequestMessage(new HttpMethod(target[0]), target[1]);
        var headers = lines[1..].TakeWhile(line => line.Length > 0).Select(line => line.Split(": ", 2)).ToList();
        foreach (var header in headers)
        {
            if (header[0] == "Content-Type")
            {
                request.Content = new StringContent(string.Join('\n', lines[(headers.Count + 1)..]), null, header[1]);
            }
            else
            {
                request.Headers.Add(header[0], header[1]);
            }
        }

        return request;
    }

    private static bool Holds(string expected, HttpResponseMessage response, string body) =>
        expected switch
        {
            "no body" => body.Length == 0,
            _ when expected.StartsWith("body has ", StringComparison.Ordinal) => body.Contains(
                expected["body has ".Length..],
                StringComparison.Ordinal
            ),
            _ when int.TryParse(expected, out var status) => (int)response.StatusCode == status,
            _ => response
                .Headers.NonValidated.Concat(response.Content.Headers.NonValidated)
                .Any(header => $"{header.Key}: {header.Value}".Replace(" ", "") == expected.Replace(" ", "")),
        };
}
