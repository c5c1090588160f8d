using System.Diagnostics;

namespace ResultGen.Benchmarks.Builds;

/// <summary>Times a process from its start to its first response, with 500 handlers. The two apps take turns.</summary>
internal static class StartUp
{
    private const int Handlers = 500;
    private const int Rounds = 21;

    public static async Task<int> Measure()
    {
        var folder = Directory.CreateTempSubdirectory();
        try
        {
            var peer = await GeneratedProject.Create(
                folder,
                "Peer",
                usesResultGen: false,
                HandlerSources.WithTypedResults(Handlers),
                "Exe"
            );
            var ours = await GeneratedProject.Create(folder, "Ours", usesResultGen: true, HandlerSources.WithResultGen(Handlers), "Exe");
            await Compare(ours, peer);
            return 0;
        }
        finally
        {
            folder.Delete(recursive: true);
        }
    }

    private static async Task Compare(string ours, string peer)
    {
        using var client = new HttpClient();

        // The first round fills the disk cache, and warms this process up.
        var pairs = new List<(double Ours, double Peer)>();
        for (var round = 0; round <= Rounds; round++)
        {
            pairs.Add((await TimeToFirstResponse(ours, client), await TimeToFirstResponse(peer, client)));
        }

        pairs.RemoveAt(0);
        double[] ratios = [.. pairs.Select(pair => pair.Ours / pair.Peer).Order()];
        Console.WriteLine(
            $"{pairs.Select(pair => pair.Ours).Median():F0} ms against {pairs.Select(pair => pair.Peer).Median():F0} ms, "
                + $"{ratios.Median():F2}x (the middle half from {ratios[Rounds / 4]:F2} to {ratios[3 * Rounds / 4]:F2})"
        );
    }

    private static async Task<double> TimeToFirstResponse(string project, HttpClient client)
    {
        var clock = Stopwatch.StartNew();
        using var app = new RunningSample(project, "Production");
        using var response = await client.PostAsync($"{await app.WaitForAddress(Stream.Null)}/items0/7", content: null);
        response.EnsureSuccessStatusCode();
        return clock.Elapsed.TotalMilliseconds;
    }
}
