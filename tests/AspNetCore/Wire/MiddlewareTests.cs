using System.IO.Compression;
using System.Threading.Channels;
using Microsoft.AspNetCore.OutputCaching;
using ResultGen.AspNetCore.Tests.Formats;

namespace ResultGen.AspNetCore.Tests.Wire;

/// <summary>Unions behind the framework's own middleware.</summary>
public class MiddlewareTests
{
    [Theory]
    [BothHosts]
    public async Task The_output_cache_keeps_one_entry_for_each_format(HostKind host)
    {
        await using var app = await TestApp.Start<CachedActions>(
            host,
            new() { Services = services => services.AddOutputCache(), Pipeline = pipeline => pipeline.UseOutputCache() }
        );

        var xml = await app.Client.Get("/Cached", "application/xml");
        var json = await app.Client.Get("/Cached", "application/json");
        var jsonAgain = await app.Client.Get("/Cached", "application/json, text/plain");

        Assert.Equal(("application/xml", "application/json", json.Text), (xml.MediaType, json.MediaType, jsonAgain.Text));
        Assert.NotEqual((await app.Client.Get("/Fresh")).Text, (await app.Client.Get("/Fresh")).Text);
    }

    [Theory]
    [BothHosts]
    public async Task A_sequence_streams_through_compression(HostKind host)
    {
        await using var app = await TestApp.Start<FormatActions>(
            host,
            new() { Services = services => services.AddResponseCompression(), Pipeline = pipeline => pipeline.UseResponseCompression() }
        );
        app.Client.DefaultRequestHeaders.AcceptEncoding.ParseAdd("gzip");
        var numbers = Channel.CreateUnbounded<int>();
        numbers.Writer.TryWrite(1);
        var start = new byte[2];

        await using var body = new GZipStream(
            await app.Client.GetStreamAsync($"/Numbers?source={WireController.Hand(numbers.Reader.ReadAllAsync())}"),
            CompressionMode.Decompress
        );
        await body.ReadExactlyAsync(start).AsTask().WaitAsync(TimeSpan.FromSeconds(30));
        numbers.Writer.Complete();

        Assert.Equal("[1"u8, start);
    }

    [Theory]
    [BothHosts]
    public async Task A_union_serves_as_an_error_page_with_406_switched_on(HostKind host)
    {
        await using var app = await TestApp.Start<CachedActions>(
            host,
            new()
            {
                Services = services => services.AddResultGen(o => o.ReturnNotAcceptable = true),
                Pipeline = pipeline => pipeline.UseStatusCodePagesWithReExecute("/ErrorPage"),
            }
        );

        Assert.Equal("Nothing here.", (await app.Client.Get("/nowhere")).Field("message"));
    }

    public class CachedActions : Actions
    {
        [OutputCache]
        public OneCaseResult Cached() => Fresh();

        public OneCaseResult Fresh() => new Item { Name = Guid.NewGuid().ToString() };

        [Returns(404, typeof(Failure))]
        public ErrorPageResult ErrorPage() => ErrorPageResult.NotFound(new Failure { Message = "Nothing here." });
    }
}
