using System.IO.Compression;
using System.Text;
using System.Text.RegularExpressions;
using Microsoft.Extensions.Logging;

namespace ResultGen.Parity.Harness;

/// <summary>All that one request shows of itself, less what differs between any two: dates and trace ids.</summary>
public sealed partial record Outcome(int Status, string[] Headers, string Body, string[] HookRuns, LogLine[] Log)
{
    public const int CutOff = -1;

    private static readonly string[] Clocks = ["Date", "Age"];

    /// <summary>The status with which the response began, also if it was then cut off.</summary>
    public int StatusAtStart { get; init; }

    public string MediaType => Header("Content-Type")?.Split(';')[0] ?? "";

    public IEnumerable<LogLine> Warnings => Log.Where(line => line.Level >= LogLevel.Warning);

    public static async Task<Outcome> Read(Task<HttpResponseMessage> sending, Recorder recorder)
    {
        try
        {
            using var response = await sending;
            var headers = HeaderLines(response);
            var body = await ReadBody(response.Content);
            var (hookRuns, log) = await recorder.EndRequest();
            return new((int)response.StatusCode, headers, Normalized(body), hookRuns, log) { StatusAtStart = recorder.StatusAtStart };
        }
        catch (HttpRequestException)
        {
            var (hookRuns, log) = await recorder.EndRequest();
            return new(CutOff, [], "", hookRuns, log) { StatusAtStart = recorder.StatusAtStart };
        }
    }

    public string Header(string name) => Headers.FirstOrDefault(line => IsHeader(line, name))?[(name.Length + 2)..];

    public int Runs(string hook) => HookRuns.Count(run => run == hook);

    public Outcome WithoutHeaders(params string[] names) =>
        this with
        {
            Headers = [.. Headers.Where(line => !names.Any(name => IsHeader(line, name)))],
        };

    public Outcome WithoutHeaderLine(string line) => this with { Headers = [.. Headers.Where(own => own != line)] };

    public Outcome WithoutCharset() => this with { Headers = [.. Headers.Select(line => line.Replace("; charset=utf-8", ""))] };

    public Outcome WithoutContent() =>
        WithoutHeaders("Content-Type", "Content-Length", "Content-Encoding", "Transfer-Encoding")
            .WithoutHeaderLine("Vary: Accept-Encoding") with
        {
            Body = "",
        };

    public Outcome WithoutRunsOf(params string[] hooks) => this with { HookRuns = [.. HookRuns.Where(run => !hooks.Contains(run))] };

    public Outcome WithoutLog(Func<LogLine, bool> isLeftOut) => this with { Log = [.. Log.Where(line => !isLeftOut(line))] };

    /// <summary>The text that is compared.</summary>
    public override string ToString()
    {
        var warnings = Warnings.Select(line => $"{line.Level} {line.Category}[{line.Event.Id}] {line.Exception?.GetType().Name}");
        return $"{Status} | {string.Join("; ", Headers)} | hooks: {string.Join(", ", HookRuns)} | log: {string.Join(", ", warnings)} | {Body}";
    }

    private static string Normalized(string body) => TraceId().Replace(body, "trace-id").Replace("/Union/", "/Framework/");

    private static bool IsHeader(string line, string name) => line.StartsWith(name + ": ", StringComparison.OrdinalIgnoreCase);

    private static string[] HeaderLines(HttpResponseMessage response) =>
        [
            .. response
                .Headers.NonValidated.Concat(response.Content.Headers.NonValidated)
                .Where(header => !Clocks.Contains(header.Key))
                .SelectMany(header => header.Value.Select(value => $"{header.Key}: {value}"))
                .Order(StringComparer.Ordinal),
        ];

    /// <summary>Compressed bytes depend on when a body was flushed, so what they hold is compared.</summary>
    private static async Task<string> ReadBody(HttpContent content)
    {
        var sent = await content.ReadAsStreamAsync();
        await using var plain = content.Headers.ContentEncoding.Contains("gzip") ? new GZipStream(sent, CompressionMode.Decompress) : sent;
        using var bytes = new MemoryStream();
        await plain.CopyToAsync(bytes);
        var encoding = content.Headers.ContentType?.CharSet == "utf-16" ? Encoding.Unicode : Encoding.UTF8;
        return encoding.GetString(bytes.ToArray());
    }

    [GeneratedRegex("00-[0-9a-f]{32}-[0-9a-f]{16}-0[0-9]|0H[0-9A-V]{11}:[0-9A-F]{8}")]
    private static partial Regex TraceId();
}
