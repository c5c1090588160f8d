using System.IO.Compression;

namespace ResultGen.AspNetCore.Tests.Faults;

public sealed class RelayFaultTests : IDisposable
{
    private const string Chunked = "Transfer-Encoding: chunked";

    private static readonly byte[] FirstChunk = "3\r\nabc\r\n"u8.ToArray();

    private readonly RawUpstream upstream = new();

    private string Path => $"/Proxy?upstream={WireController.Hand(upstream)}";

    public void Dispose() => upstream.Dispose();

    [Theory]
    [BothHosts]
    public async Task A_relayed_gzip_body_passes_through_unopened(HostKind host)
    {
        await using var app = await FaultActions.Start(host);
        using var packed = new MemoryStream();
        using (var gzip = new GZipStream(packed, CompressionMode.Compress, leaveOpen: true))
        {
            gzip.Write("{\"upstream\":true}"u8);
        }

        var asking = app.Client.Get(Path);
        await upstream.Answer($"Content-Encoding: gzip\r\nContent-Length: {packed.Length}", packed.ToArray());
        var answer = await asking;

        Assert.Equal((409, "gzip", $"{packed.Length}"), (answer.Status, answer["Content-Encoding"], answer["Content-Length"]));
        Assert.Equal(packed.ToArray(), answer.Bytes);
        Assert.Equal(1, await upstream.Disposals);
    }

    [Theory]
    [BothHosts(true)]
    [BothHosts(false)]
    public async Task An_upstream_that_fails_before_its_first_byte_gives_502(HostKind host, bool stalls)
    {
        await using var app = await FaultActions.Start(host, idleMilliseconds: stalls ? 100 : 60_000);

        var asking = app.Client.Get(Path, "application/xml");
        await upstream.Answer("Content-Length: 10\r\nContent-Encoding: gzip");
        if (!stalls)
        {
            upstream.Reset();
        }

        var answer = await asking;
        Assert.Equal((502, "502", null), (answer.Status, answer.Field("status"), answer["Content-Encoding"]));
        Assert.Equal(1, await upstream.Disposals);
    }

    [Theory]
    [BothHosts(true)]
    [BothHosts(false)]
    public async Task An_upstream_that_fails_midway_never_looks_complete(HostKind host, bool stalls)
    {
        await using var app = await FaultActions.Start(host, idleMilliseconds: stalls ? 100 : 60_000);

        await FaultActions.AssertCutOff(app, async () =>
        {
            var asking = app.Client.GetAsync(Path, HttpCompletionOption.ResponseHeadersRead);
            await upstream.Answer(Chunked, FirstChunk);
            using var response = await asking;
            if (!stalls)
            {
                upstream.Reset();
            }

            await response.Content.ReadAsStringAsync();
        });

        Assert.Equal(1, await upstream.Disposals);
    }

    [Theory]
    [BothHosts]
    public async Task A_client_that_leaves_releases_the_upstream_and_is_no_error(HostKind host)
    {
        await using var app = await FaultActions.Start(host);

        using (var client = await RawClient.Send(app, Path))
        {
            await upstream.Answer(Chunked, FirstChunk);
            await client.ReadSome();
        }

        Assert.Equal(1, await upstream.Disposals);
        Assert.Empty((await app.StopAndReadLog()).Warnings);
    }

    [Theory]
    [BothHosts]
    public async Task A_request_timeout_during_a_relay_is_answered_with_504(HostKind host)
    {
        await using var app = await TestApp.Start<FaultActions>(
            host,
            new()
            {
                Services = services =>
                    services.AddResultGen().AddRequestTimeouts(o => o.DefaultPolicy = new() { Timeout = TimeSpan.FromMilliseconds(200) }),
                Pipeline = pipeline => pipeline.UseResultGenErrors().UseRequestTimeouts(),
            }
        );

        var asking = app.Client.Get(Path);
        await upstream.Answer(Chunked);

        Assert.Equal("504", (await asking).Field("status"));
    }

    [Theory]
    [BothHosts]
    public async Task A_slow_upstreams_first_bytes_pass_through_compression_at_once(HostKind host)
    {
        await using var app = await TestApp.Start<FaultActions>(
            host,
            new() { Services = services => services.AddResponseCompression(), Pipeline = pipeline => pipeline.UseResponseCompression() }
        );
        app.Client.DefaultRequestHeaders.AcceptEncoding.ParseAdd("gzip");
        var start = new byte[3];

        var asking = app.Client.GetAsync(Path, HttpCompletionOption.ResponseHeadersRead);
        await upstream.Answer($"{Chunked}\r\nContent-Type: text/plain", FirstChunk);
        using var response = await asking.WaitAsync(TimeSpan.FromSeconds(30));
        await using var body = new GZipStream(await response.Content.ReadAsStreamAsync(), CompressionMode.Decompress);
        await body.ReadExactlyAsync(start).AsTask().WaitAsync(TimeSpan.FromSeconds(30));

        Assert.Equal("abc"u8, start);
    }
}
