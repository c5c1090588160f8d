using System.Net.ServerSentEvents;
using static ResultGen.Client.Tests.Support.Canned;

namespace ResultGen.Client.Tests;

public class StreamingTests
{
    private const string NdJson = "application/x-ndjson";
    private const string Events = "text/event-stream";

    public static TheoryData<string, string> OneItemAndMore =>
        new()
        {
            { Json, $"[{Mug}," },
            { NdJson, $"{Mug}\n" },
            { Events, $"data: {Mug}\n\n" },
        };

    [Theory]
    [InlineData(Json, $"[{Mug},null]")]
    [InlineData(NdJson, $"{Mug}\r\n\nnull")]
    [InlineData(Events, $": ping\n\ndata: {Mug}\n\ndata: \n\n")]
    public async Task A_sequence_is_read_in_each_format_once_and_then_disposes_its_response(string type, string body)
    {
        var response = new Canned(200, type, body);

        var cups = await Open(response);

        Assert.Equal((0, false), (response.BytesRead, response.IsDisposed));
        Assert.Equal([new(7, "Mug"), null], await cups.ToListAsync());
        Assert.True(response.IsDisposed);
        Assert.Throws<InvalidOperationException>(() => cups.GetAsyncEnumerator());
    }

    [Theory]
    [InlineData(NdJson)]
    [InlineData(Events)]
    public async Task No_bytes_in_a_format_of_items_are_a_sequence_with_none(string type) =>
        Assert.Empty(await (await Open(new Canned(200, type, "", "Content-Length: 0"))).ToListAsync());

    [Theory]
    [MemberData(nameof(OneItemAndMore))]
    public async Task An_item_comes_before_the_rest_exists_and_leaving_early_disposes_the_response(string type, string start)
    {
        var response = new Canned(200, type, start) { Then = Ending.Stalls };

        Assert.Equal(new(7, "Mug"), await (await Open(response)).FirstAsync().AsTask().WaitAsync(TimeSpan.FromSeconds(30)));
        Assert.True(response.IsDisposed);
    }

    [Theory]
    [MemberData(nameof(OneItemAndMore))]
    public async Task Either_token_ends_a_sequence(string type, string start)
    {
        foreach (var isOfReading in (bool[])[true, false])
        {
            using var cancellation = new CancellationTokenSource();
            var response = new Canned(200, type, start) { Then = Ending.Stalls };
            var cups = await Open(response, isOfReading ? cancellation.Token : default);
            await using var items = cups.GetAsyncEnumerator(isOfReading ? default : cancellation.Token);
            await items.MoveNextAsync();

            var waiting = items.MoveNextAsync().AsTask();
            await cancellation.CancelAsync();

            await Assert.ThrowsAnyAsync<OperationCanceledException>(() => waiting);
        }
    }

    [Theory]
    [InlineData(Json, $"[{Mug},", Ending.Complete)]
    [InlineData(NdJson, $"{Mug}\n{{\"id\"", Ending.Complete)]
    [InlineData(Events, "data: <p>\n\n", Ending.Complete)]
    [InlineData(NdJson, $"{Mug}\n", Ending.CutOff)]
    [InlineData(Events, $"data: {Mug}\n\n", Ending.CutOff)]
    public async Task A_sequence_that_is_cut_off_or_malformed_never_looks_complete(string type, string body, Ending ending)
    {
        var response = new Canned(200, type, body) { Then = ending };
        var cups = await Open(response);

        await Assert.ThrowsAsync<UnexpectedResponseException>(() => cups.ToListAsync().AsTask());
        Assert.True(response.IsDisposed);
    }

    [Fact]
    public async Task Events_keep_their_type_and_id_and_are_read_from_no_other_format()
    {
        var ticks = (Ticks.OkCase)await new Canned(200, Events, "event: tick\ndata: 1\nid: a\n\n").ReadResultAsync<Ticks>();

        Assert.True(await ticks.Body.ToListAsync() is [{ Data: 1, EventType: "tick", EventId: "a" }]);
        await Assert.ThrowsAsync<UnexpectedResponseException>(() => new Canned(200, Json, "[]").ReadResultAsync<Ticks>());
    }

    [Fact]
    public async Task The_sequences_of_a_server_that_was_compiled_without_the_client_are_read_too()
    {
        const string Note = """{"id":1,"text":"a"}""";

        var lines = (NativeAot.ListNotesResult.OkCase)await new Canned(200, NdJson, Note).ReadResultAsync<NativeAot.ListNotesResult>();
        var events = (NativeAot.NoteEventsResult.OkCase)
            await new Canned(200, Events, $"data: {Note}\n\n").ReadResultAsync<NativeAot.NoteEventsResult>();

        Assert.Equal([new(1, "a")], await lines.Body.ToListAsync());
        Assert.True(await events.Body.ToListAsync() is [SseItem<NativeAot.Note> { Data.Text: "a" }]);
    }

    [Fact]
    public async Task A_stream_is_not_buffered_and_disposing_it_disposes_the_response()
    {
        var response = new Canned(200, "image/png", "0123") { Then = Ending.Repeats };

        var photo = (Photo.OkCase)await response.ReadResultAsync<Photo>();
        var start = new byte[6];
        await photo.Body.ReadExactlyAsync(start);

        Assert.Equal("012301"u8.ToArray(), start);
        Assert.Equal((6, false, "image/png"), (response.BytesRead, response.IsDisposed, photo.Headers["Content-Type"]));
        await photo.Body.DisposeAsync();
        Assert.True(response.IsDisposed);
    }

    private static async Task<IAsyncEnumerable<Cup>> Open(Canned response, CancellationToken cancellation = default) =>
        ((Cups.OkCase)await response.ReadResultAsync<Cups>(cancellation)).Body;
}
