using System.Diagnostics;
using System.Net.Http.Json;

namespace ResultGen.Benchmarks.Endurance;

/// <summary>Keeps the Catalog sample busy for a while, checks every answer, and fails if its memory goes on growing.</summary>
internal static class SampleLoad
{
    private const int Clients = 16;
    private const double MostGrowth = 1.10;

    public static async Task<int> Check(TimeSpan duration)
    {
        await Shell.Run("dotnet", "build", RunningSample.FolderOf("Catalog"), "-c", Repository.Configuration);
        using var sample = new RunningSample("Catalog", "Production");

        // Its log explains a wrong answer.
        var address = await sample.WaitForAddress(Console.OpenStandardError());
        using var client = new HttpClient(new SocketsHttpHandler { UseProxy = false }) { BaseAddress = new Uri(address) };
        var clock = Stopwatch.StartNew();
        var traffic = Task.WhenAll(
            Enumerable.Range(0, Clients).Select(number => SendUntil(() => clock.Elapsed > duration, client, number))
        );
        var megabytes = new List<double>();
        while (await Task.WhenAny(traffic, Task.Delay(TimeSpan.FromSeconds(1))) != traffic)
        {
            sample.Process.Refresh();
            megabytes.Add(sample.Process.WorkingSet64 / 1e6);
        }

        // The first third is left to the JIT and to the heap finding its size.
        var requests = (await traffic).Sum();
        var third = megabytes.Count / 3;
        var middle = megabytes.Skip(third).Take(third).Median();
        var last = megabytes.Skip(2 * third).Median();
        Console.WriteLine(
            $"{requests:N0} requests, all answered as expected. Working set: {middle:F0} MB in the middle third, {last:F0} MB in the last."
        );
        return last <= middle * MostGrowth ? 0 : 1;
    }

    private static async Task<long> SendUntil(Func<bool> isOver, HttpClient client, int clientNumber)
    {
        var requests = 0L;
        async Task<HttpResponseMessage> Expect(
            int status,
            string inBody,
            HttpMethod method,
            string path,
            string accept = "application/json",
            object? body = null
        )
        {
            using var request = new HttpRequestMessage(method, path) { Content = body is null ? null : JsonContent.Create(body) };
            request.Headers.TryAddWithoutValidation("Accept", accept);
            var response = await client.SendAsync(request);
            var text = await response.Content.ReadAsStringAsync();
            requests++;
            return (int)response.StatusCode == status && text.Contains(inBody, StringComparison.Ordinal)
                ? response
                : throw new InvalidOperationException(
                    $"{method} {path} answered {(int)response.StatusCode} {text}, not {status} with {inBody}."
                );
        }

        for (var round = 0; !isOver(); round++)
        {
            var item = new
            {
                Sku = $"C{clientNumber}-{round}",
                Name = "Load",
                Price = 1,
            };
            var location = (await Expect(201, $"\"sku\":\"{item.Sku}\"", HttpMethod.Post, "/items", body: item))
                .Headers
                .Location!
                .OriginalString;
            await Expect(409, $"<Id>{location.Split('/')[^1]}</Id>", HttpMethod.Post, "/items", "application/xml", item);
            for (var read = 0; read < 20; read++)
            {
                await Expect(
                    200,
                    $"<Sku>{item.Sku}</Sku>",
                    HttpMethod.Get,
                    location,
                    $"application/vnd.r{requests}, application/xml;q=0.5"
                );
                await Expect(200, $",{item.Sku},", HttpMethod.Get, "/items", "text/csv");
                await Expect(200, "\"available\":0", HttpMethod.Get, $"/stock?sku={item.Sku}");
                await Expect(422, "A SKU has", HttpMethod.Get, "/stock?sku=bad", "*/*");
                await Expect(404, "\"message\":\"Not Found\"", HttpMethod.Get, $"/nowhere/{requests}");
                await Expect(400, "\"name\":\"Sku\"", HttpMethod.Post, "/items", body: item with { Sku = "bad" });
            }

            await Expect(204, "", HttpMethod.Delete, location);
        }

        return requests;
    }
}
