namespace ResultGen.AspNetCore.Tests.Faults;

public class Fragile
{
    public bool Breaks { get; set; }

    public string Text
    {
        get => Breaks ? throw new InvalidOperationException("The getter failed.") : new string('x', 100);
        set => Breaks = value is null;
    }
}

public class FaultActions : Actions
{
    private static readonly HttpClient Upstreams = new(new SocketsHttpHandler { UseProxy = false });

    [Returns(200, typeof(Fragile))]
    public FragileResult One(bool breaks) => new Fragile { Breaks = breaks };

    [Returns(200, typeof(List<Fragile>))]
    public FragileListResult Many(int before) =>
        FragileListResult.Ok([.. Enumerable.Range(0, before + 1).Select(index => new Fragile { Breaks = index == before })]);

    [Returns(200, typeof(IAsyncEnumerable<int>))]
    public SequenceResult Sequence(string source) => SequenceResult.Ok((IAsyncEnumerable<int>)WireController.Handover[source]);

    public DownloadResult Download(string stream) => DownloadResult.Ok((Stream)WireController.Handover[stream]);

    public DownloadResult DownloadWithBadRoute(string stream) => Download(stream).WithLocation("Nowhere", new { });

    [Returns(StatusRange.Any, typeof(HttpResponseMessage), Name = "Upstream")]
    public async Task<ProxyResult> Proxy(string upstream)
    {
        var server = (RawUpstream)WireController.Handover[upstream];
        var response = await Upstreams.GetAsync(server.Address, HttpCompletionOption.ResponseHeadersRead);
        server.HeadWasRead.SetResult();
        return ProxyResult.Upstream(server.Track(response));
    }

    internal static Task<TestApp> Start(HostKind host, Action<WebApplication> pipeline = null, int idleMilliseconds = 60_000) =>
        TestApp.Start<FaultActions>(
            host,
            new()
            {
                Services = services => services.AddResultGen(o => o.RelayIdleTimeout = TimeSpan.FromMilliseconds(idleMilliseconds)),
                Pipeline = pipeline ?? (app => app.UseResultGenErrors()),
            }
        );

    /// <summary>The client must fail to read the answer, and the server must serve the next request.</summary>
    internal static async Task AssertCutOff(TestApp app, Func<Task> reading)
    {
        var thrown = await Assert.ThrowsAnyAsync<Exception>(reading);

        Assert.True(thrown is HttpRequestException or IOException, thrown.ToString());
        Assert.Equal(200, (await app.Client.Get("/One?breaks=false")).Status);
        Assert.Contains(app.Log.Warnings, line => line is { Category: "ResultGen", Exception: not null });
    }
}
