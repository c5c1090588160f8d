using System.Globalization;
using System.Text.RegularExpressions;

namespace ResultGen.Benchmarks.Requests;

/// <summary>Requests per second over loopback, by wrk. The endpoints take turns, so that drift hits all of them alike.</summary>
internal static partial class Throughput
{
    private const int Rounds = 5;

    private static readonly (string Route, string Peer)[] Endpoints =
    [
        ("minimal/peer/Order", "minimal/peer/Order"),
        ("minimal/ours/Order", "minimal/peer/Order"),
        ("controller/peer/Order", "controller/peer/Order"),
        ("controller/ours/Order", "controller/peer/Order"),
        ("minimal/peer/Created", "minimal/peer/Created"),
        ("minimal/ours/Created", "minimal/peer/Created"),
        ("fastendpoints/Created", "minimal/peer/Created"),
        ("carter/Created", "minimal/peer/Created"),
        ("controller/peer/Created", "controller/peer/Created"),
        ("controller/ours/Created", "controller/peer/Created"),
    ];

    public static async Task<int> Measure()
    {
        await using var app = BenchmarkApp.Build();
        await app.StartAsync();
        var rates = Endpoints.ToDictionary(endpoint => endpoint.Route, _ => new List<double>());
        for (var round = 0; round <= Rounds; round++)
        {
            foreach (var (route, _) in Endpoints)
            {
                var report = await Shell.Run(
                    "wrk",
                    "-t1",
                    "-c32",
                    "-d4s",
                    "-H",
                    "Accept: application/json",
                    $"{app.Urls.Single()}/{route}"
                );
                rates[route]
                    .Add(
                        report.Contains("Non-2xx", StringComparison.Ordinal)
                            ? throw new InvalidOperationException(report)
                            : double.Parse(Rate().Match(report).Groups[1].Value, CultureInfo.InvariantCulture)
                    );
            }
        }

        // The first round only warms up.
        double RateOf(string route) => rates[route].Skip(1).Median();
        foreach (var (route, peer) in Endpoints)
        {
            Console.WriteLine($"{route, -26}{RateOf(route), 10:N0} requests/s{RateOf(route) / RateOf(peer), 8:F2}x");
        }

        return 0;
    }

    [GeneratedRegex(@"Requests/sec:\s+([\d.]+)")]
    private static partial Regex Rate();
}
