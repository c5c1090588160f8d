using System.Text.Json;
using System.Text.RegularExpressions;
using System.Xml;
using ResultGen.Documentation.Tests.Pages;

namespace ResultGen.Documentation.Tests.Exchanges;

/// <summary>Holds the HTTP exchanges and the JSON excerpts of one page to running samples, from the top.</summary>
/// <remarks>
/// <c>&lt;!-- sample: Catalog --&gt;</c> names the sample for what follows. It runs in Development, unless an environment follows the name.
/// An <c>http</c> block with a request is followed by one with its response.
/// <c>&lt;!-- excerpt: /openapi/v1.json #/paths --&gt;</c> is followed by a <c>json</c> block with that part of the document.
/// </remarks>
internal sealed partial class PageCheck : IDisposable
{
    private readonly Dictionary<(string Name, string Environment), SampleClient> samples = [];
    private readonly List<string> faults = [];
    private SampleClient? current;
    private (Block Block, Message Message)? request;

    private PageCheck() { }

    private SampleClient Sample => current ?? throw new FormatException("No <!-- sample: Name --> comes before this.");

    /// <summary>Returns a report for each thing that is not as shown, or that cannot be checked.</summary>
    public static async Task<List<string>> Run(string markdown)
    {
        using var check = new PageCheck();
        var blocks = Block.Split(markdown).ToList();
        foreach (var (index, block) in blocks.Index())
        {
            try
            {
                await check.Visit(block, next: blocks.ElementAtOrDefault(index + 1));
            }
            catch (Exception unreadable) when (unreadable is FormatException or JsonException or XmlException)
            {
                check.Report(block, unreadable.Message);
            }
        }

        check.ReportUnansweredRequest();
        return check.faults;
    }

    public void Dispose()
    {
        foreach (var sample in samples.Values)
        {
            sample.Dispose();
        }
    }

    [GeneratedRegex(@"<!--\s*(?<kind>sample|excerpt)\b:?(?<arguments>.*?)-->")]
    private static partial Regex Marker();

    private async Task Visit(Block block, Block? next)
    {
        if (block.Language == "http")
        {
            await VisitMessage(block);
            return;
        }

        var marker = Marker().Match(block.Text);
        if (block.Language is not null || !marker.Success)
        {
            return;
        }

        switch (marker.Groups["kind"].Value, marker.Groups["arguments"].Value.Split(' ', StringSplitOptions.RemoveEmptyEntries))
        {
            case ("sample", [var name]):
                SelectSample(name, "Development");
                break;
            case ("sample", [var name, var environment]):
                SelectSample(name, environment);
                break;
            case ("excerpt", [var path, ['#', .. var pointer]]):
                await CheckExcerpt(block, path, pointer, next);
                break;
            default:
                throw new FormatException($"{marker.Value} has the wrong arguments.");
        }
    }

    private void SelectSample(string name, string environment)
    {
        current = null;
        if (!Directory.Exists(RunningSample.FolderOf(name)))
        {
            throw new FormatException($"There is no sample {name}.");
        }

        if (!samples.TryGetValue((name, environment), out current))
        {
            current = samples[(name, environment)] = new SampleClient(name, environment);
        }
    }

    private async Task VisitMessage(Block block)
    {
        var shown = Message.Parse(block.Text);
        if (!shown.IsResponse)
        {
            ReportUnansweredRequest();
            request = (block, shown);
            return;
        }

        var sent = request?.Message ?? throw new FormatException("No request comes before this response.");
        request = null;
        var actual = await Sample.Send(sent);
        var differences = ShownResponse.Differences(shown, actual).ToList();
        if (differences.Count > 0)
        {
            Report(block, $"{sent.StartLine} differs in {string.Join(" and ", differences)}. The sample sent:\n{actual}");
        }
    }

    private async Task CheckExcerpt(Block marker, string path, string pointer, Block? shown)
    {
        if (shown?.Language != "json")
        {
            throw new FormatException("No json block follows this excerpt's comment.");
        }

        var actual = await Sample.ReadJson(path, pointer);
        if (!ShownJson.Matches(shown.Text, actual))
        {
            Report(marker, $"The excerpt differs. The sample has:\n{actual}");
        }
    }

    private void ReportUnansweredRequest()
    {
        if (request is { } unanswered)
        {
            Report(unanswered.Block, "No response follows this request.");
        }
    }

    private void Report(Block block, string fault) => faults.Add($"Line {block.Line}: {fault}");
}
