using System.Text;

namespace ResultGen.OpenApi.Tests.Support;

/// <summary>Sends requests in every format, and records which answers break the documents and which entries were never sent.</summary>
public sealed class Tour(HttpClient client, Document[] documents)
{
    /// <summary>More than the servers under test allow.</summary>
    public static readonly string TooLarge = $"\"{new string('a', 2 * BodyLimit)}\"";

    public const int BodyLimit = 4096;

    private readonly HashSet<(DocumentGenerator, string)> seen = [];
    private string accept;

    public SortedSet<string> Faults { get; } = [];

    public IEnumerable<string> NeverSent =>
        documents
            .SelectMany(document => Conformance.EntriesOf(document).Where(entry => !seen.Contains((document.Generator, entry))))
            .Distinct();

    /// <summary>Runs the script with no Accept header, and once for each media type in the documents.</summary>
    public async Task<Tour> InEveryFormat(Func<Tour, Task> script)
    {
        var mediaTypes = documents
            .SelectMany(Conformance.EntriesOf)
            .Select(entry => entry.Split(' ').ElementAtOrDefault(3))
            .Prepend(null)
            .Distinct();
        foreach (var mediaType in mediaTypes)
        {
            accept = mediaType;
            await script(this);
        }

        return this;
    }

    /// <param name="line">The method and the URL.</param>
    /// <param name="json">The request's body.</param>
    /// <param name="headers">Header lines, which may replace Accept and Content-Type.</param>
    public async Task<Answer> Send(string line, string json = null, params string[] headers)
    {
        var (method, url) = (new HttpMethod(line.Split(' ')[0]), line.Split(' ')[1]);
        using var request = new HttpRequestMessage(method, url)
        {
            Content = json is null ? null : new StringContent(json, Encoding.UTF8, "application/json"),
        };
        foreach (var header in headers.Prepend($"Accept: {accept}").Select(header => header.Split(": ")))
        {
            System.Net.Http.Headers.HttpHeaders target = header[0] == "Content-Type" ? request.Content.Headers : request.Headers;
            target.Remove(header[0]);
            if (header[1].Length > 0)
            {
                target.TryAddWithoutValidation(header[0], header[1]);
            }
        }

        // The server closes the connection after a body that it did not read.
        request.Headers.ConnectionClose = json?.Length > BodyLimit;
        using var response = await client.SendAsync(request);
        var answer = await Answer.From(response);
        foreach (var document in documents)
        {
            var conformance = new Conformance(document, document.OperationOf(method, url), answer);
            seen.Add((document.Generator, conformance.Entry));
            Faults.UnionWith(
                conformance.Faults.Select(fault => $"{document}: {line} gave {answer.Status} {answer.MediaType}, and {fault}")
            );
        }

        return answer;
    }

    /// <summary>Sends each kind of body that no action can bind.</summary>
    public async Task SendUnreadableBodies(string line)
    {
        await Send(line, "{");
        await Send(line, TooLarge);
        await Send(line, "a", "Content-Type: text/plain");
        await Send(line, "a", "Content-Type: ");
    }

    /// <summary>Every answer was described, and everything described was sent.</summary>
    public void AssertExactMatch()
    {
        string[] mismatches = [.. Faults, .. NeverSent.Select(entry => $"{entry} is documented and was never sent")];
        Assert.True(mismatches.Length == 0, string.Join('\n', mismatches));
    }
}
