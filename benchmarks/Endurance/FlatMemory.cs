using System.Net.Http.Headers;
using System.Net.Http.Json;
using ResultGen.Benchmarks.Requests;

namespace ResultGen.Benchmarks.Endurance;

/// <summary>Fails if live memory grows with the size of a body, or with the number of distinct Accept headers, declined ones too.</summary>
internal static class FlatMemory
{
    private const double Megabyte = 1024 * 1024;
    private const double MostGrowthInMegabytes = 8;

    public static async Task<int> Check()
    {
        await using var app = BenchmarkApp.Build();
        LargeBodiesController.Map(app);
        await app.StartAsync();
        using var client = new HttpClient(new SocketsHttpHandler { UseProxy = false }) { BaseAddress = new Uri(app.Urls.Single()) };
        await client.GetStringAsync("minimal/ours/Created");

        var isFlat = true;
        foreach (var host in (string[])["minimal", "controller"])
        {
            var (port, download) = (client.BaseAddress.Port, $"{host}/large/Download");
            isFlat &= await StaysFlat($"{host}: 1 GB relayed", sample =>
                ReadGigabyte(client, $"{host}/large/Relay?port={port}", null, sample)
            );
            isFlat &= await StaysFlat($"{host}: 1 GB downloaded", sample => ReadGigabyte(client, download, null, sample));
            isFlat &= await StaysFlat($"{host}: 1 GB as a range", sample => ReadGigabyte(client, download, new(0, null), sample));
            isFlat &= await StaysFlat($"{host}: 1,000,000 items", sample => ReadSequence(client, host, sample));
            isFlat &= await StaysFlat($"{host}: 1,000,000 lines", sample => ReadLines(client, host, "application/x-ndjson", sample));
            isFlat &= await StaysFlat($"{host}: 1,000,000 events", sample => ReadLines(client, host, "text/event-stream", sample));
            isFlat &= await StaysFlat($"{host}: 1,000,000 Accept headers", sample => SendAcceptHeaders(app, host, sample));
        }

        await using var declining = BenchmarkApp.Build(DecliningFormatters.AddTo);
        foreach (var host in (string[])["minimal", "controller"])
        {
            isFlat &= await StaysFlat($"{host}: 100,000 declined Accept headers", sample => SendDeclinedHeaders(declining, host, sample));
        }

        return isFlat ? 0 : 1;
    }

    /// <summary>The work samples the heap as it goes. Each sample is a full collection, which also makes it a slow client.</summary>
    private static async Task<bool> StaysFlat(string name, Func<Action, Task> work)
    {
        var before = GC.GetTotalMemory(forceFullCollection: true);
        var peak = before;
        await work(() => peak = Math.Max(peak, GC.GetTotalMemory(forceFullCollection: true)));
        var growth = (peak - before) / Megabyte;
        Console.WriteLine($"{name, -45} live memory grew by {growth:F1} MB (limit {MostGrowthInMegabytes} MB)");
        return growth <= MostGrowthInMegabytes;
    }

    private static async Task ReadGigabyte(HttpClient client, string path, RangeHeaderValue? range, Action sample)
    {
        using var request = new HttpRequestMessage(HttpMethod.Get, path) { Headers = { Range = range } };
        using var response = await client.SendAsync(request, HttpCompletionOption.ResponseHeadersRead);
        Require((int)response.StatusCode == (range is null ? 200 : 206), "The large body has the wrong status.");
        await using var body = await response.Content.ReadAsStreamAsync();
        var block = new byte[64 * 1024];
        for (var blocks = 0; blocks < LargeBodiesController.BodyBytes / block.Length; blocks++)
        {
            await body.ReadExactlyAsync(block);
            if (blocks % 1024 == 0)
            {
                sample();
            }
        }

        Require(await body.ReadAsync(block) == 0, "The large body is too long.");
    }

    private static async Task ReadSequence(HttpClient client, string host, Action sample)
    {
        var count = 0;
        await foreach (var item in client.GetFromJsonAsAsyncEnumerable<Item>($"{host}/large/Sequence"))
        {
            Require(item?.Id == count, "An item is out of place.");
            if (count++ % 50_000 == 0)
            {
                sample();
            }
        }

        Require(count == LargeBodiesController.SequenceItems, "The sequence is incomplete.");
    }

    private static async Task ReadLines(HttpClient client, string host, string mediaType, Action sample)
    {
        using var request = new HttpRequestMessage(HttpMethod.Get, $"{host}/large/Sequence") { Headers = { Accept = { new(mediaType) } } };
        using var response = await client.SendAsync(request, HttpCompletionOption.ResponseHeadersRead);
        using var lines = new StreamReader(await response.Content.ReadAsStreamAsync());
        var count = 0;
        while (await lines.ReadLineAsync() is { } line)
        {
            if (line.Length > 0 && count++ % 50_000 == 0)
            {
                sample();
            }
        }

        Require(count == LargeBodiesController.SequenceItems, $"The sequence is incomplete as {mediaType}.");
    }

    private static async Task SendAcceptHeaders(WebApplication app, string host, Action sample)
    {
        var exchange = new Exchange(app, $"{host}/ours/Created", accept: "");
        for (var count = 1; count <= 1_000_000; count++)
        {
            exchange.Request.Headers.Accept = $"application/vnd.client{count}, application/json;q=0.5";
            await exchange.Run();
            if (count % 100_000 == 0)
            {
                sample();
            }
        }
    }

    private static async Task SendDeclinedHeaders(WebApplication app, string host, Action sample)
    {
        var exchange = new Exchange(app, $"{host}/ours/Created", accept: "");
        var mediaTypes = DecliningFormatters.MediaTypesOf(app);
        var random = new Random(Seed: 9110);
        for (var count = 1; count <= 100_000; count++)
        {
            random.Shuffle(mediaTypes);
            exchange.Request.Headers.Accept = string.Join(", ", mediaTypes[..4]);
            Require(
                exchange.Describe().StartsWith("201 ", StringComparison.Ordinal),
                "A request that formatters declined was not answered."
            );
            if (count % 10_000 == 0)
            {
                sample();
            }
        }
    }

    private static void Require(bool condition, string fault)
    {
        if (!condition)
        {
            throw new InvalidOperationException(fault);
        }
    }
}
