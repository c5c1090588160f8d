using System.Net;
using System.Net.Http.Json;
using System.Text.Json;
using BenchmarkDotNet.Attributes;
using ResultGen.Benchmarks.Requests;
using ResultGen.Client;

namespace ResultGen.Benchmarks.Reading;

[Returns(200, typeof(List<Item>))]
[Returns(201, typeof(Item))]
[Returns(404)]
[Returns(409, typeof(Canonical))]
public partial class Stored : IPortableUnion;

/// <summary>
/// Reading a response as a union, against a status switch with <c>ReadFromJsonAsync</c>. Both sides make the same message, with
/// unparsed headers as a handler leaves them, and dispose it. No client or socket is in the figure to flatter it.
/// </summary>
[MemoryDiagnoser]
public class ReadingBenchmarks : IPairedBenchmark
{
    private HttpStatusCode status;
    private byte[] body = [];
    private bool isBuffered;

    public static string[] CaseNames { get; } = ["read 201", "read 201 unbuffered", "read 20 items", "read empty 404"];

    [ParamsSource(nameof(CaseNames))]
    public string Case { get; set; } = CaseNames[0];

    [GlobalSetup]
    public void SetUp()
    {
        Data.UseItems(20);
        isBuffered = !Case.EndsWith("unbuffered", StringComparison.Ordinal);
        (status, body) = Case switch
        {
            "read 20 items" => (HttpStatusCode.OK, JsonSerializer.SerializeToUtf8Bytes(Data.Items, JsonSerializerOptions.Web)),
            "read empty 404" => (HttpStatusCode.NotFound, []),
            _ => (HttpStatusCode.Created, JsonSerializer.SerializeToUtf8Bytes(Data.Item, JsonSerializerOptions.Web)),
        };
    }

    [Benchmark(Baseline = true)]
    public Task Peer() => ReadByHand(Respond());

    [Benchmark]
    public Task ResultGen() => Respond().ReadResultAsync<Stored>();

    private static async Task<object?> ReadByHand(HttpResponseMessage response)
    {
        using (response)
        {
            return response.StatusCode switch
            {
                HttpStatusCode.OK => await response.Content.ReadFromJsonAsync<List<Item>>(),
                HttpStatusCode.Created => await response.Content.ReadFromJsonAsync<Item>(),
                HttpStatusCode.NotFound => null,
                HttpStatusCode.Conflict => await response.Content.ReadFromJsonAsync<Canonical>(),
                _ => throw new HttpRequestException(),
            };
        }
    }

    private HttpResponseMessage Respond()
    {
        HttpContent content = isBuffered ? new ByteArrayContent(body) : new StreamContent(new MemoryStream(body));
        var response = new HttpResponseMessage(status) { Content = content };
        response.Headers.TryAddWithoutValidation("Date", "Tue, 05 Mar 2024 14:30:00 GMT");
        response.Headers.TryAddWithoutValidation("Server", "Kestrel");
        if (body.Length > 0)
        {
            content.Headers.TryAddWithoutValidation("Content-Type", "application/json; charset=utf-8");
        }

        return response;
    }
}
