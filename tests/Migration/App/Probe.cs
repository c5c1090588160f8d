using System.Net.Http;
using System.Text;
using System.Text.RegularExpressions;
using Microsoft.AspNetCore.Hosting;
using Microsoft.Extensions.Logging;

namespace Shop;

/// <summary>Starts the app on a free loopback port, asks every endpoint for each of its answers, and gives a line for each response.</summary>
public static class Probe
{
    private static readonly string?[] AcceptHeaders = [null, "application/json", "application/xml"];

    // Vary is a deliberate difference.
    private static readonly string[] IgnoredHeaders = ["Date", "Vary"];

    public static string Run() => Task.Run(RunAsync).GetAwaiter().GetResult();

    private static async Task<string> RunAsync()
    {
        var builder = WebApplication.CreateSlimBuilder();
        builder.Logging.ClearProviders();
        builder.WebHost.UseUrls("http://127.0.0.1:0");
        Settings.Add(builder.Services, builder.Services.AddControllersWithViews().AddApplicationPart(typeof(Probe).Assembly));
        await using var app = builder.Build();
        Settings.Use(app);
        app.MapControllers();
        Handlers.Map(app);
        await app.StartAsync();

        using var client = new HttpClient(new HttpClientHandler { AllowAutoRedirect = false, UseProxy = false })
        {
            BaseAddress = new(app.Urls.First()),
            Timeout = TimeSpan.FromSeconds(30),
        };
        var transcript = new StringBuilder();
        var routes = ((IEndpointRouteBuilder)app)
            .DataSources.SelectMany(source => source.Endpoints)
            .OfType<RouteEndpoint>()
            .Select(endpoint => Regex.Replace(endpoint.RoutePattern.RawText!, "{.*?}", "{0}"))
            .Order(StringComparer.Ordinal);
        foreach (
            var (route, choice, accept) in routes.SelectMany(route =>
                Enumerable.Range(0, 12).SelectMany(choice => AcceptHeaders.Select(accept => (route, choice, accept)))
            )
        )
        {
            var path = $"{string.Format(null, route, choice)}?n={choice}";
            transcript.Append($"{path} [{accept}] {await AskAsync(client, path, accept)}\n");
        }

        return Regex.Replace(
            transcript
                .ToString()
                .Replace(client.BaseAddress.Authority, "host")
                .Replace(Uri.EscapeDataString(client.BaseAddress.Authority), "host"),
            "00-[0-9a-f-]{52}|0H[0-9A-Z]{11}:[0-9A-F]{8}",
            "trace"
        );
    }

    private static async Task<string> AskAsync(HttpClient client, string path, string? accept)
    {
        using var request = new HttpRequestMessage(HttpMethod.Get, path);
        request.Headers.Accept.ParseAdd(accept);
        using var response = await client.SendAsync(request);
        var headers = response
            .Headers.NonValidated.Concat(response.Content.Headers.NonValidated)
            .Where(header => !IgnoredHeaders.Contains(header.Key))
            .Select(header => $"{header.Key}: {header.Value}")
            .Order(StringComparer.Ordinal);
        return $"{(int)response.StatusCode} | {string.Join(" | ", headers)} | {(await response.Content.ReadAsStringAsync()).ReplaceLineEndings(" ")}";
    }
}
