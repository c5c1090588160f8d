using System.IO.Pipelines;
using System.Web.Http.Filters;
using ResultGen.WebApi.Tests.Parity;

namespace ResultGen.WebApi.Tests;

public class StreamingTests
{
    [Theory]
    [InlineData("relay")]
    [InlineData("download")]
    public async Task A_streamed_body_is_passed_on_as_it_arrives(string action)
    {
        using var app = TestApp.Of<StreamsController>();
        var source = new Pipe();
        await source.Writer.WriteAsync(new byte[] { 1 });

        using var response = await app.Client.GetAsync(
            $"/{action}?key={WireController.Hand(Upstream(source.Reader.AsStream()))}",
            HttpCompletionOption.ResponseHeadersRead
        );
        var body = await response.Content.ReadAsStreamAsync();
        var first = body.ReadByte();
        await source.Writer.WriteAsync(new byte[] { 2 });
        await source.Writer.CompleteAsync();

        Assert.Equal([1, 2, -1], [first, body.ReadByte(), body.ReadByte()]);
    }

    [Fact]
    public async Task Bodies_that_are_read_with_BeginRead_hold_no_thread_while_they_wait()
    {
        using var app = TestApp.Of<StreamsController>();
        var arrival = new TaskCompletionSource<int>();
        var reads = new List<Task<int>>();
        for (var count = 0; count < 40; count++)
        {
            var source = new WaitingStream(arrival.Task);
            var response = await app.Client.GetAsync(
                $"/stream?key={WireController.Hand(source)}",
                HttpCompletionOption.ResponseHeadersRead
            );
            var body = await response.Content.ReadAsStreamAsync();

            reads.Add(Task.Factory.FromAsync(body.BeginRead, body.EndRead, new byte[1], 0, 1, state: null));

            // The call has returned, so the thread that began to read is free.
            Assert.Equal(Environment.CurrentManagedThreadId, source.ReadingThread);
        }

        arrival.SetResult(1);
        Assert.Equal(40, (await Task.WhenAll(reads)).Sum());
    }

    [Fact]
    public async Task A_POST_that_a_handler_turns_into_HEAD_gets_the_body_that_its_length_promises()
    {
        using var app = TestApp.Of<StreamsController>(then: config =>
            config.MessageHandlers.Add(new MethodOverrideHandler(HttpMethod.Head))
        );

        var answer = await app.Client.Ask(HttpMethod.Post, $"/relay?key={WireController.Hand(Upstream(new MemoryStream([1, 2])))}");

        Assert.Equal(("2", 2), (answer["Content-Length"], answer.Bytes.Length));
    }

    [Fact]
    public async Task A_large_relayed_body_arrives_whole()
    {
        using var app = TestApp.Of<StreamsController>();
        var bytes = new byte[200_000];
        new Random(1).NextBytes(bytes);

        var answer = await app.Get($"/relay?key={WireController.Hand(Upstream(new MemoryStream(bytes)))}");

        Assert.Equal(bytes, answer.Bytes);
        Assert.Equal("200000", answer["Content-Length"]);
    }

    [Theory]
    [InlineData(typeof(IOException))]
    [InlineData(typeof(TimeoutException))]
    public async Task An_upstream_that_fails_or_stalls_at_once_becomes_502(Type logged)
    {
        using var app = TestApp.Of<StreamsController>(o => o.RelayIdleTimeout = TimeSpan.FromMilliseconds(20));
        var upstream = Upstream(new BrokenStream([], logged == typeof(IOException) ? new IOException() : null));

        var answer = await app.Get($"/relay?key={WireController.Hand(upstream)}");

        Assert.Equal((502, "Bad Gateway"), (answer.Status, answer.Field("message")));
        Assert.IsType(logged, Assert.Single(app.Failures));
        Assert.Equal(1, await upstream.Disposals.Count());
    }

    [Fact]
    public async Task An_upstream_that_stalls_midway_does_not_look_complete()
    {
        using var app = TestApp.Of<StreamsController>(o => o.RelayIdleTimeout = TimeSpan.FromMilliseconds(20));
        var upstream = Upstream(new BrokenStream([1], failure: null));

        await Assert.ThrowsAsync<TimeoutException>(() => app.Get($"/relay?key={WireController.Hand(upstream)}"));

        Assert.Equal(1, await upstream.Disposals.Count());
    }

    [Fact]
    public async Task HEAD_reads_nothing_of_a_relayed_upstream()
    {
        using var app = TestApp.Of<StreamsController>();
        var upstream = Upstream(new BrokenStream([], new IOException()));
        upstream.Content.Headers.ContentLength = 9;

        var answer = await app.Client.Ask(HttpMethod.Head, $"/relay?key={WireController.Hand(upstream)}");

        Assert.Equal((200, "9", ""), (answer.Status, answer["Content-Length"], answer.Text));
        Assert.Equal(1, await upstream.Disposals.Count());
    }

    [Theory]
    [InlineData("unlinkable", 500)]
    [InlineData("bodiless", 204)]
    [InlineData("dropped", 202)]
    public async Task A_stream_that_is_never_sent_is_disposed(string action, int status)
    {
        using var app = TestApp.Of<StreamsController>();
        var stream = new TrackedStream([1]);
        using var request = new HttpRequestMessage(HttpMethod.Get, $"/{action}?key={WireController.Hand(stream)}");

        using var response = await app.Client.SendAsync(request);

        // Every real host does this when a request ends.
        request.DisposeRequestResources();
        Assert.Equal((status, 1), ((int)response.StatusCode, await stream.Disposals.Count()));
    }

    private static TrackedResponse Upstream(Stream body) => new(HttpStatusCode.OK) { Content = new StreamContent(body) };

    public class StreamsController : ApiController
    {
        [AcceptVerbs("GET", "HEAD")]
        [Route("relay")]
        [Returns(StatusRange.Any, typeof(HttpResponseMessage), Name = "Upstream")]
        public PassOnResult Relay(string key) => PassOnResult.Upstream((HttpResponseMessage)WireController.Handover[key]);

        [Route("download")]
        [Returns(StatusRange.Success, typeof(Stream))]
        public StreamResult GetDownload(string key) =>
            StreamResult.Success(200, ((HttpResponseMessage)WireController.Handover[key]).Content.ReadAsStream());

        [Route("stream")]
        public StreamResult GetStream(string key) => StreamResult.Success(200, (Stream)WireController.Handover[key]);

        [Route("unlinkable")]
        public StreamResult GetUnlinkable(string key) =>
            StreamResult.Success(200, (Stream)WireController.Handover[key]).WithLocation("Missing", new { id = 7 });

        [Route("bodiless")]
        public StreamResult GetBodiless(string key) => StreamResult.Success(204, (Stream)WireController.Handover[key]);

        [Route("dropped")]
        [Drop]
        public StreamResult GetDropped(string key) => StreamResult.Success(200, (Stream)WireController.Handover[key]);
    }

    private sealed class DropAttribute : ActionFilterAttribute
    {
        public override void OnActionExecuted(HttpActionExecutedContext actionExecutedContext) =>
            actionExecutedContext.Response = new(HttpStatusCode.Accepted);
    }

    private sealed class WaitingStream(Task<int> arrival) : TrackedStream([], canSeek: false)
    {
        public int? ReadingThread { get; private set; }

        public override Task<int> ReadAsync(byte[] buffer, int offset, int count, CancellationToken cancellationToken)
        {
            ReadingThread = Environment.CurrentManagedThreadId;
            return arrival;
        }
    }

    /// <summary>After its bytes it fails or, like a network stream of .NET Framework, waits and ignores the token.</summary>
    private sealed class BrokenStream(byte[] bytes, Exception failure) : TrackedStream(bytes, canSeek: false)
    {
        public override Task<int> ReadAsync(byte[] buffer, int offset, int count, CancellationToken cancellationToken) =>
            Read(buffer, offset, count) switch
            {
                > 0 and var length => Task.FromResult(length),
                _ => failure is null ? new TaskCompletionSource<int>().Task : Task.FromException<int>(failure),
            };
    }
}
