using System.Runtime.CompilerServices;

namespace ResultGen.AspNetCore.Tests.Faults;

public class BodyFaultTests
{
    [Theory]
    [BothHosts("/One?breaks=true", "json")]
    [BothHosts("/Many?before=60", "json")]
    [BothHosts("/Many?before=1000", "xml")]
    public async Task A_serializer_that_throws_before_the_first_byte_gives_a_clean_error(HostKind host, string path, string syntax)
    {
        await using var app = await FaultActions.Start(host);

        var answer = await app.Client.Get(path, $"application/{syntax}");

        Assert.Equal((500, $"application/problem+{syntax}", "500"), (answer.Status, answer.MediaType, answer.Field("status")));
        Assert.Equal(100, (await app.Client.Get("/One?breaks=false")).Field("text").Length);
    }

    [Theory]
    [BothHosts]
    public async Task A_serializer_that_throws_after_the_first_byte_never_looks_complete(HostKind host)
    {
        await using var app = await FaultActions.Start(host);

        await FaultActions.AssertCutOff(app, () => app.Client.Get("/Many?before=1000"));
    }

    [Theory]
    [BothHosts]
    public async Task A_cut_off_body_shows_even_over_HTTP_1_0_and_behind_middleware_that_swallows_exceptions(HostKind host)
    {
        await using var app = await FaultActions.Start(host, pipeline =>
            pipeline.Use(async (context, next) => await next(context).ConfigureAwait(ConfigureAwaitOptions.SuppressThrowing))
        );
        using var client = await RawClient.Send(app, "/Many?before=1000");

        await FaultActions.AssertCutOff(app, client.ReadToEnd);
    }

    [Theory]
    [BothHosts]
    public async Task A_sequence_that_throws_midway_never_looks_complete_and_is_disposed(HostKind host)
    {
        await using var app = await FaultActions.Start(host);
        var (disposals, firstWasRead) = (new Disposals(), new TaskCompletionSource());

        using var response = await app.Client.GetAsync(
            $"/Sequence?source={WireController.Hand(OneThen(firstWasRead.Task, disposals))}",
            HttpCompletionOption.ResponseHeadersRead
        );
        firstWasRead.SetException(new IOException("The source failed."));

        await FaultActions.AssertCutOff(app, response.Content.ReadAsStringAsync);
        Assert.Equal(1, await disposals.Count());
    }

    [Theory]
    [BothHosts]
    public async Task A_client_that_leaves_stops_the_sequence_and_is_no_error(HostKind host)
    {
        await using var app = await FaultActions.Start(host);
        var disposals = new Disposals();

        using (
            var client = await RawClient.Send(
                app,
                $"/Sequence?source={WireController.Hand(OneThen(new TaskCompletionSource().Task, disposals))}"
            )
        )
        {
            await client.ReadSome();
        }

        Assert.Equal(1, await disposals.Count());
        Assert.Empty((await app.StopAndReadLog()).Warnings);
    }

    [Theory]
    [BothHosts]
    public async Task A_stream_that_fails_midway_never_looks_complete_and_is_disposed_once(HostKind host)
    {
        await using var app = await FaultActions.Start(host);
        var stream = new EndlessStream(failsAfterReads: 1);

        await FaultActions.AssertCutOff(app, () => app.Client.Get($"/Download?stream={WireController.Hand(stream)}"));

        Assert.Equal(1, await stream.Disposals.Count());
    }

    [Theory]
    [BothHosts("Download")]
    [BothHosts("DownloadWithBadRoute")]
    public async Task A_stream_that_is_never_sent_gives_a_clean_error_and_is_disposed_once(HostKind host, string action)
    {
        await using var app = await FaultActions.Start(host);
        var stream = new EndlessStream(failsAfterReads: 0);

        Assert.Equal("500", (await app.Client.Get($"/{action}?stream={WireController.Hand(stream)}")).Field("status"));
        Assert.Equal(1, await stream.Disposals.Count());
    }

    [Theory]
    [BothHosts]
    public async Task A_client_that_leaves_stops_the_stream_and_is_no_error(HostKind host)
    {
        await using var app = await FaultActions.Start(host);
        var stream = new EndlessStream(failsAfterReads: int.MaxValue);

        using (var client = await RawClient.Send(app, $"/Download?stream={WireController.Hand(stream)}"))
        {
            await client.ReadSome();
        }

        Assert.Equal(1, await stream.Disposals.Count());
        Assert.Empty((await app.StopAndReadLog()).Warnings);
    }

    private static async IAsyncEnumerable<int> OneThen(
        Task next,
        Disposals disposals,
        [EnumeratorCancellation] CancellationToken cancellation = default
    )
    {
        try
        {
            yield return 1;
            await next.WaitAsync(cancellation);
        }
        finally
        {
            disposals.Add();
        }
    }

    private sealed class EndlessStream(int failsAfterReads) : TrackedStream([], canSeek: false)
    {
        private int reads;

        public override ValueTask<int> ReadAsync(Memory<byte> buffer, CancellationToken cancellationToken = default)
        {
            buffer.Span.Clear();
            return reads++ < failsAfterReads ? new(buffer.Length) : throw new IOException("The disk failed.");
        }
    }
}
