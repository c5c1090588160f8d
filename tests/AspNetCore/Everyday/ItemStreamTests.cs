using System.IO.Compression;
using System.Net.ServerSentEvents;
using System.Text.Json;
using System.Threading.Channels;
using CsCheck;
using Microsoft.AspNetCore.Mvc.Formatters;
using ResultGen.Tests;

namespace ResultGen.AspNetCore.Tests.Everyday;

public class ItemStreams : Actions
{
    [Returns(200, typeof(IAsyncEnumerable<Item>), ContentTypes = ["application/json", "application/x-ndjson", "text/event-stream"])]
    public ItemFeedResult Items(string source) => ItemFeedResult.Ok((IAsyncEnumerable<Item>)WireController.Handover[source]);

    [Returns(200, typeof(IAsyncEnumerable<SseItem<int>>), ContentTypes = ["text/event-stream"])]
    public NumberEventsResult Numbers(string source) =>
        NumberEventsResult.Ok((IAsyncEnumerable<SseItem<int>>)WireController.Handover[source]).WithCacheControl("private");

    [Returns(200, typeof(IAsyncEnumerable<string>), ContentTypes = ["text/event-stream", "application/x-ndjson"])]
    public LinesResult Lines(string source) => LinesResult.Ok((IAsyncEnumerable<string>)WireController.Handover[source]);

#if NET10_0_OR_GREATER
    public IResult FrameworkItems(string source) => TypedResults.ServerSentEvents((IAsyncEnumerable<Item>)WireController.Handover[source]);
#endif
}

public class ItemStreamTests
{
    private const string NdJson = "application/x-ndjson";
    private const string Events = "text/event-stream";
    private const string Mug = """{"id":7,"name":"Mug"}""";

    private static readonly TimeSpan Patience = TimeSpan.FromSeconds(30);

    [Theory]
    [BothHosts(null, "application/json", $"[{Mug},{Mug}]")]
    [BothHosts(NdJson, NdJson, $"{Mug}\n{Mug}\n")]
    [BothHosts(Events, Events, $"data: {Mug}\n\ndata: {Mug}\n\n")]
    public async Task A_sequence_is_negotiated_among_its_declared_formats(HostKind host, string accept, string mediaType, string text)
    {
        await using var app = await TestApp.Start<ItemStreams>(
            host,
            new() { Services = services => services.AddResultGen(o => o.ContractCheck = ContractCheck.Throw) }
        );

        var answer = await app.Client.Get(PathOf("Items", Item.Mug, Item.Mug), accept);

        Assert.Equal((mediaType, text, "Accept"), (answer.MediaType, answer.Text, answer["Vary"]));
    }

    [Theory]
    [BothHosts]
    public async Task An_event_keeps_its_type_id_and_retry_and_the_cases_caching(HostKind host)
    {
        var app = await TestApp.Shared<ItemStreams>(host);
        SseItem<int> tick = new(1, "tick") { EventId = "a", ReconnectionInterval = TimeSpan.FromSeconds(2) };

        var answer = await app.Client.Get(PathOf("Numbers", tick, new SseItem<int>(2)));

        Assert.Equal(("event: tick\ndata: 1\nid: a\nretry: 2000\n\ndata: 2\n\n", "private"), (answer.Text, answer["Cache-Control"]));
    }

    [Theory]
    [BothHosts(NdJson, """{"Id": 7,"Name": "Mug"}""" + "\n")]
    [BothHosts(Events, """data: {"Id": 7,"Name": "Mug"}""" + "\n\n")]
    public async Task An_item_has_the_JSON_settings_of_its_host_and_stays_on_one_line(HostKind host, string accept, string text)
    {
        static void Change(JsonSerializerOptions json) => (json.WriteIndented, json.PropertyNamingPolicy) = (true, null);
        var setup =
            host == HostKind.Controllers
                ? new AppSetup { Mvc = mvc => mvc.AddJsonOptions(o => Change(o.JsonSerializerOptions)) }
                : new AppSetup { Services = services => services.ConfigureHttpJsonOptions(o => Change(o.SerializerOptions)) };
        await using var app = await TestApp.Start<ItemStreams>(host, setup);

        Assert.Equal(text, (await app.Client.Get(PathOf("Items", Item.Mug), accept)).Text);
    }

    [Theory]
    [BothHosts(NdJson)]
    [BothHosts(Events)]
    public async Task Each_item_arrives_before_the_next_exists_behind_compression_too(HostKind host, string accept)
    {
        var setup = new AppSetup
        {
            Services = services => services.AddResponseCompression(o => o.MimeTypes = [NdJson, Events]),
            Pipeline = app => app.UseResponseCompression(),
        };
        await using var app = await TestApp.Start<ItemStreams>(host, setup);
        var channel = Channel.CreateUnbounded<Item>();
        channel.Writer.TryWrite(Item.Mug);

        using var response = await Open(app, channel.Reader.ReadAllAsync(), accept, "gzip");
        var body = await response.Content.ReadAsStreamAsync();
        using var reader = new StreamReader(accept == NdJson ? new GZipStream(body, CompressionMode.Decompress) : body);

        Assert.EndsWith(Mug, await reader.ReadLineAsync().WaitAsync(Patience));
        channel.Writer.Complete();
    }

    [Theory]
    [BothHosts(NdJson)]
    [BothHosts(Events)]
    public async Task A_client_that_leaves_stops_a_sequence_that_ignores_cancellation_and_is_no_error(HostKind host, string accept)
    {
        await using var app = await TestApp.Start<ItemStreams>(host);
        var stopped = new TaskCompletionSource();
        async IAsyncEnumerable<Item> Endless()
        {
            try
            {
                while (true)
                {
                    await Task.Delay(1);
                    yield return Item.Mug;
                }
            }
            finally
            {
                stopped.SetResult();
            }
        }

        (await Open(app, Endless(), accept, "identity")).Dispose();
        app.Client.Dispose();

        await stopped.Task.WaitAsync(Patience);
        Assert.Empty((await app.StopAndReadLog()).Warnings);
    }

    [Theory]
    [BothHosts(NdJson)]
    [BothHosts(Events)]
    public async Task A_sequence_that_fails_at_once_is_a_500_and_one_that_fails_later_never_looks_complete(HostKind host, string accept)
    {
        var app = await TestApp.Shared<ItemStreams>(host);
        static async IAsyncEnumerable<Item> FailAfter(int count)
        {
            await foreach (var item in Each(Enumerable.Repeat(Item.Mug, count).ToArray()))
            {
                yield return item;
            }

            throw new InvalidOperationException("The source failed.");
        }

        Assert.Equal(500, (await app.Client.Get("/Items?source=" + WireController.Hand(FailAfter(0)), accept)).Status);
        await Assert.ThrowsAsync<HttpRequestException>(() => app.Client.Get("/Items?source=" + WireController.Hand(FailAfter(1)), accept));
    }

    [Theory]
    [BothHosts(NdJson)]
    [BothHosts("application/json")]
    public async Task What_a_client_left_half_way_is_not_stored_in_the_output_cache(HostKind host, string accept)
    {
        var ended = new TaskCompletionSource();
        var setup = new AppSetup
        {
            Services = services => services.AddOutputCache(o => o.AddBasePolicy(policy => policy.SetVaryByQuery([]))),
            Pipeline = app =>
                app.Use(
                        async (context, next) =>
                        {
                            await next(context);
                            ended.TrySetResult();
                        }
                    )
                    .UseOutputCache(),
        };
        await using var app = await TestApp.Start<ItemStreams>(host, setup);
        var channel = Channel.CreateUnbounded<Item>();
        channel.Writer.TryWrite(Item.Mug);

        (await Open(app, channel.Reader.ReadAllAsync(), accept, "identity")).Dispose();
        await ended.Task.WaitAsync(Patience);

        Assert.Contains("Cup", (await app.Client.Get(PathOf("Items", new Item { Name = "Cup" }), accept)).Text);
    }

    [Theory]
    [BothHosts]
    public async Task No_text_can_add_an_event_a_field_or_a_line(HostKind host)
    {
        var client = (await TestApp.Shared<ItemStreams>(host)).Client;
        var pieces = Gen.OneOfConst(
            "\n",
            "\r",
            "\r\n",
            "\n\n",
            "data: x",
            "event: evil",
            "id: 1",
            "retry: 1",
            ":",
            " ",
            "\u2028",
            "\0",
            "\"",
            "a"
        );
        string[] texts = [.. pieces.Array[1, 8].Select(parts => string.Concat(parts)).Take(500)];

        var ofText = await ReadEvents(client, PathOf("Lines", texts));
        var ofModels = await ReadEvents(client, PathOf("Items", texts.Select(text => new Item { Name = text }).ToArray()));
        var lines = (await client.Get(PathOf("Lines", texts), NdJson)).Text.Split('\n')[..^1];

        Assert.All(ofText.Concat(ofModels), item =>
            Assert.Equal(("message", null, null), (item.EventType, item.EventId, item.ReconnectionInterval))
        );
        Assert.Equal(texts.Select(text => text.Replace("\r\n", "\n").Replace('\r', '\n')), ofText.Select(item => item.Data));
        Assert.Equal(texts, ofModels.Select(item => JsonDocument.Parse(item.Data).RootElement.GetProperty("name").GetString()));
        Assert.Equal(texts, lines.Select(line => JsonSerializer.Deserialize<string>(line)));
    }

    [Theory]
    [BothHosts]
    public async Task HEAD_has_the_headers_and_does_not_read_the_sequence(HostKind host)
    {
        var client = (await TestApp.Shared<ItemStreams>(host)).Client;
        var neverEnds = Channel.CreateUnbounded<Item>().Reader.ReadAllAsync();

        var answer = await client.Ask(HttpMethod.Head, "/Items?source=" + WireController.Hand(neverEnds), Events).WaitAsync(Patience);

        Assert.Equal((200, Events), (answer.Status, answer.MediaType));
    }

    [Theory]
    [BothHosts]
    public async Task The_apps_own_formatter_for_the_media_type_still_writes_it(HostKind host)
    {
        await using var app = await TestApp.Start<ItemStreams>(
            host,
            new() { Mvc = mvc => mvc.AddMvcOptions(o => o.OutputFormatters.Add(new OwnNdJson())) }
        );

        Assert.Equal("own", (await app.Client.Get(PathOf("Items", Item.Mug), NdJson)).Text);
    }

#if NET10_0_OR_GREATER
    [Theory]
    [BothHosts]
    public async Task Events_have_the_headers_and_the_text_of_the_frameworks(HostKind host)
    {
        var client = (await TestApp.Shared<ItemStreams>(host)).Client;
        string[] headers = ["Content-Type", "Cache-Control", "Pragma", "Content-Encoding"];

        var ours = await client.Get(PathOf("Items", Item.Mug, null), Events);
        var theirs = await client.Get(PathOf("FrameworkItems", Item.Mug, null), Events);

        Assert.Equal(theirs.Text, ours.Text);
        Assert.Equal(headers.Select(name => theirs[name]), headers.Select(name => ours[name]));
    }

    [Fact]
    public async Task Newtonsoft_writes_the_items_of_a_controller_that_uses_it()
    {
        var keepsNames = new Newtonsoft.Json.Serialization.DefaultContractResolver();
        await using var app = await TestApp.Start<ItemStreams>(
            HostKind.Controllers,
            new() { Mvc = mvc => mvc.AddNewtonsoftJson(o => o.SerializerSettings.ContractResolver = keepsNames) }
        );

        var answer = await app.Client.Get(PathOf("Items", Item.Mug, new Item { Id = 8 }), NdJson);

        Assert.Equal("{\"Id\":7,\"Name\":\"Mug\"}\n{\"Id\":8,\"Name\":null}\n", answer.Text);
    }
#endif

    private static string PathOf<T>(string action, params T[] items) => $"/{action}?source={WireController.Hand(Each(items))}";

    private static async IAsyncEnumerable<T> Each<T>(T[] items)
    {
        foreach (var item in items)
        {
            await Task.Yield();
            yield return item;
        }
    }

    private static Task<HttpResponseMessage> Open(TestApp app, IAsyncEnumerable<Item> source, string accept, string encoding)
    {
        var request = new HttpRequestMessage(HttpMethod.Get, "/Items?source=" + WireController.Hand(source));
        request.Headers.Add("Accept", accept);
        request.Headers.Add("Accept-Encoding", encoding);
        return app.Client.SendAsync(request, HttpCompletionOption.ResponseHeadersRead).WaitAsync(Patience);
    }

    private static async Task<List<SseItem<string>>> ReadEvents(HttpClient client, string path) =>
        [.. SseParser.Create(new MemoryStream((await client.Get(path, Events)).Bytes)).Enumerate()];

    private sealed class OwnNdJson : OutputFormatter
    {
        public OwnNdJson() => SupportedMediaTypes.Add(NdJson);

        public override Task WriteResponseBodyAsync(OutputFormatterWriteContext context) => context.HttpContext.Response.WriteAsync("own");
    }
}
