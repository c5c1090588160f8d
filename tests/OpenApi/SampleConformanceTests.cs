using System.Text;
using Microsoft.AspNetCore.Hosting;
using Microsoft.AspNetCore.Mvc.Testing;
using Microsoft.Extensions.Logging;

namespace ResultGen.OpenApi.Tests;

/// <summary>Drives each sample through every entry of its documents. The generators are added from here, so the samples need none.</summary>
public sealed class SampleConformanceTests : IDisposable
{
    private readonly DirectoryInfo data = Directory.CreateTempSubdirectory();

    [Fact]
    public async Task The_Catalog_sample_matches_its_documents() =>
        (await TourOf<Catalog.CatalogStore>(TourCatalog, [])).AssertExactMatch();

    [Fact]
    public async Task The_Gateway_sample_matches_its_documents()
    {
        var tour = await TourOf<Gateway.Warehouse>(
            async tour =>
            {
                await tour.Send("POST /orders", """{ "sku": "MUG-1", "quantity": 2 }""");
                await tour.Send("POST /orders", """{ "sku": "MUG-1", "quantity": 9 }""");
                await tour.Send("POST /orders", """{ "sku": "CRATE-1", "quantity": 1 }""");
                await tour.Send("POST /orders", """{ "sku": "MUG-1", "quantity": 0 }""");
                await tour.SendUnreadableBodies("POST /orders");
            },
            [nameof(HttpRequestException)]
        );

        tour.AssertExactMatch();
    }

    [Fact]
    public async Task The_NativeAot_sample_matches_its_documents()
    {
        var tour = await TourOf<NativeAot.Note>(
            async tour =>
            {
                var note = $"/notes/{(await tour.Send("POST /notes", """{ "text": "Buy milk" }""")).Json["id"]}";
                await tour.Send("POST /notes", """{ "text": "" }""");
                await tour.Send("POST /notes", """{ "text": "Buy milk" }""");
                await tour.Send("POST /notes", """{ "text": "Call home" }""", "Access: read");
                await tour.SendUnreadableBodies("POST /notes");
                await tour.Send($"DELETE {note}", null, "Access: read");
                await tour.Send($"GET {note}", null, "If-None-Match: *");
                await tour.Send($"GET {note}/file", null, "Range: bytes=1-");
                await tour.Send($"GET {note}/file", null, "Range: bytes=99-");
                foreach (var path in new[] { "/notes", "/notes?limit=0", "/notes?limit=x", "/events", $"{note}/file", "/notes/0/file" })
                {
                    await tour.Send($"GET {path}");
                }

                foreach (var method in new[] { "GET", "DELETE", "GET", "DELETE" })
                {
                    await tour.Send($"{method} {note}");
                }
            },
            [nameof(NativeAot.InvalidNoteException)]
        );

        tour.AssertExactMatch();
    }

    [Theory]
    [InlineData("status", "status 202 is not documented")]
    [InlineData("missing header", "header Item-Count is missing")]
    [InlineData("header value", "header Item-Count does not fit its schema")]
    [InlineData("media type", "media type application/yaml is not documented")]
    [InlineData("body", "the body does not fit its schema")]
    [InlineData("no body", "the body is missing")]
    public async Task A_tour_catches_a_response_that_departs_from_the_document(string change, string fault)
    {
        var tour = await TourOf<Catalog.CatalogStore>(
            tour => tour.Send("GET /items", null, "Accept: application/json"),
            [],
            async (context, next) =>
            {
                var (response, realBody, body) = (context.Response, context.Response.Body, new MemoryStream());
                response.Body = body;
                await next(context);
                response.Body = realBody;
                var text = Encoding.UTF8.GetString(body.ToArray());
                Action changeIt = change switch
                {
                    "status" => () => response.StatusCode = 202,
                    "missing header" => () => response.Headers.Remove("Item-Count"),
                    "header value" => () => response.Headers["Item-Count"] = "three",
                    "media type" => () => response.ContentType = "application/yaml",
                    "body" => () => text = text.Replace("\"sku\"", "\"code\""),
                    _ => () => (text, response.ContentType) = ("", null),
                };
                changeIt();
                response.ContentLength = null;
                await response.WriteAsync(text);
            }
        );

        Assert.Equal(2, tour.Faults.Count);
        Assert.All(tour.Faults, found => Assert.Contains(fault, found));
    }

    public void Dispose()
    {
        Microsoft.Data.Sqlite.SqliteConnection.ClearAllPools();
        data.Delete(recursive: true);
    }

    private static async Task TourCatalog(Tour tour)
    {
        const string Cup = """{ "sku": "CUP-1", "name": "Paper cup", "price": 0.25 }""";
        var item = (await tour.Send("POST /items", Cup))["Location"];
        await tour.Send("POST /items", Cup);
        await tour.SendUnreadableBodies("POST /items");
        var tag = (await tour.Send($"GET {item}"))["ETag"];
        await tour.Send($"GET {item}", null, $"If-None-Match: {tag}");

        await TourPicture(tour, $"{item}/picture");

        var changes = $"POST /stock/{item.Split('/')[^1]}/changes";
        await tour.Send(changes, """{ "quantity": 1 }""");
        await tour.Send(changes, """{ "quantity": -9 }""");
        await tour.SendUnreadableBodies(changes);
        string[] lines =
        [
            "GET /items",
            "GET /items?after=x",
            "GET /stock?sku=CUP-1",
            "GET /stock?sku=NONE-1",
            "GET /stock?sku=cup",
            "GET /stock",
            $"DELETE {item}",
            $"DELETE {item}",
            $"GET {item}",
        ];
        foreach (var line in lines)
        {
            await tour.Send(line);
        }

        await tour.Send(changes, """{ "quantity": 1 }""");
    }

    private static async Task TourPicture(Tour tour, string picture)
    {
        const string Png = "Content-Type: image/png";
        await tour.Send($"GET {picture}");
        await tour.Send("PUT /items/99/picture", "bytes", Png);
        await tour.Send($"PUT {picture}", "", Png);
        await tour.Send($"PUT {picture}", "bytes", "Content-Type: image/svg+xml");
        await tour.Send($"PUT {picture}", new string('a', (5 * 1024 * 1024) + 1), Png, "Expect: 100-continue");
        await tour.Send($"PUT {picture}", "bytes", Png);
        var tag = (await tour.Send($"GET {picture}"))["ETag"];
        foreach (var header in (string[])[$"If-None-Match: {tag}", "Range: bytes=1-", "Range: bytes=9-"])
        {
            await tour.Send($"GET {picture}", null, header);
        }
    }

    private async Task<Tour> TourOf<TSample>(
        Func<Tour, Task> script,
        string[] mappedExceptions,
        Func<HttpContext, RequestDelegate, Task> middleware = null
    )
        where TSample : class
    {
        await using var sample = new Sample<TSample>(Path.Combine(data.FullName, "sample.db"), middleware ?? Faults.ThrowWhenAsked);
        sample.UseKestrel(0);
        using var client = sample.CreateClient();
        var documents = await Document.BothOf(sample.Services);
        return await new Tour(client, documents).InEveryFormat(async tour =>
        {
            await script(tour);
            foreach (var exception in middleware is null ? mappedExceptions.Append(nameof(InvalidOperationException)) : [])
            {
                await Faults.SendToEveryOperation(tour, documents[0], exception);
            }
        });
    }

    private sealed class Sample<TSample>(string database, Func<HttpContext, RequestDelegate, Task> middleware)
        : WebApplicationFactory<TSample>,
            IStartupFilter
        where TSample : class
    {
        Action<IApplicationBuilder> IStartupFilter.Configure(Action<IApplicationBuilder> next) => app => next(app.Use(middleware));

        protected override void ConfigureWebHost(IWebHostBuilder builder) =>
            builder
                .UseSetting("ConnectionStrings:Catalog", $"Data Source={database}")
                .ConfigureLogging(logging => logging.ClearProviders())
                .ConfigureKestrel(kestrel => kestrel.Limits.MaxRequestBodySize = Tour.BodyLimit)
                .ConfigureServices(services => Document.AddGenerators(services.AddSingleton<IStartupFilter>(this)));
    }
}
