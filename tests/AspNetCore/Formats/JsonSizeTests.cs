using System.Collections;
using System.Collections.Immutable;
using System.Text;
using System.Text.Json;
using System.Text.Json.Serialization;

namespace ResultGen.AspNetCore.Tests.Formats;

/// <summary>A small body is serialized in one piece and a large one is streamed. Neither may differ from the framework's response.</summary>
public sealed partial class JsonSizeTests : IDisposable
{
    private const int MostBytesBetweenFlushes = 40 * 1024;

    private static readonly Dictionary<string, Func<int, (IResult Ours, IResult Theirs)>> Shapes = new()
    {
        ["list"] = count => Both(Lines(count)),
        ["array"] = count => Both(Lines(count).ToArray()),
        ["interface"] = count => Both<IReadOnlyList<Line>>(Lines(count)),
        ["iterator"] = count => Both(Lines(count).Select(line => line)),
        ["set"] = count => Both(Enumerable.Range(0, count * 5).ToHashSet()),
        ["immutable array"] = count => Both(new Holder<ImmutableArray<Line>>([.. Lines(count)])),
        ["dictionary"] = count => Both(Lines(count).ToDictionary(line => line.Id)),
        ["dictionary of lists"] = count => Both(new Dictionary<string, List<Line>> { ["all"] = Lines(count) }),
        ["member"] = count => Both(new Holder<List<Line>>(Lines(count))),
        ["member of a member"] = count => Both(new Holder<Holder<Line[]>>(new([.. Lines(count)]))),
        ["member of an item"] = count => Both<List<Holder<List<Line>>>>([null, new(null), new(Lines(count))]),
        ["member of a struct"] = count => Both(new[] { KeyValuePair.Create("all", Lines(count)) }),
        ["member typed as object"] = count => Both(new Holder<object>(Lines(count))),
        ["field"] = count => Both(new WithField { Lines = Lines(count) }),
        ["overridden member"] = count => Both(new Holder<Virtual>(new Proxy(count))),
        ["member of a subtype"] = count => Both<Parcel>(new Crate(Lines(count))),
        ["tree"] = count => Both(new Node([new Node([.. Enumerable.Range(0, count).Select(_ => new Node([]))])])),
        ["sequence"] = count => Both(new Holder<IAsyncEnumerable<Line>>(Later(Lines(count)))),
        ["sequence typed as object"] = count => Both(new Holder<object>(Later(Lines(count)))),
    };

    private readonly ServiceProvider services = new ServiceCollection().AddLogging().BuildServiceProvider();

    public static TheoryData<string> ShapeNames => [.. Shapes.Keys];

    [Theory]
    [MemberData(nameof(ShapeNames))]
    public async Task A_collection_of_any_length_is_the_frameworks_JSON_and_a_long_one_streams(string shape)
    {
        foreach (var count in (int[])[0, 2, 20, 170, 171, 10_000, 2])
        {
            var (ours, theirs) = Shapes[shape](count);

            var sent = await Send(ours);

            Assert.Equal((await Send(theirs)).Text, sent.Text);
            Assert.InRange(sent.MostUnflushed, 1, MostBytesBetweenFlushes);
        }
    }

    [Fact]
    public async Task Telling_the_size_of_a_body_runs_none_of_its_getters_and_indexers()
    {
        var computed = new Computed();
        var loading = new LoadingList();

        await Send(Body<Computed>.Ok(computed));
        await Send(Body<IEnumerable<Holder<List<Line>>>>.Ok(loading));

        Assert.Equal((1, 0), (computed.Reads, loading.Reads));
    }

    [Fact]
    public async Task A_short_list_of_long_texts_streams_once_one_has_been_seen()
    {
        var (ours, theirs) = Both(Enumerable.Repeat(new Line(1, new string('x', 10_000)), 100).ToList());

        var (first, second) = (await Send(ours), await Send(ours));

        var expected = (await Send(theirs)).Text;
        Assert.Equal((expected, expected), (first.Text, second.Text));
        Assert.InRange(second.MostUnflushed, 1, second.Length / 3);
    }

    [Fact]
    public async Task A_streamed_text_that_is_longer_than_a_buffer_arrives_whole()
    {
        var (ours, theirs) = Both(((string[])["short", new string('é', 100_000), "last"]).Select(text => text));

        Assert.Equal((await Send(theirs)).Text, (await Send(ours)).Text);
    }

    [Fact]
    public async Task A_streamed_body_that_fails_before_its_first_flush_leaves_nothing_in_the_response()
    {
        var failing = Lines(300).Select(line => line.Id < 299 ? line : throw new InvalidOperationException());
        var context = new DefaultHttpContext { RequestServices = services, Response = { Body = new Recording() } };

        await Assert.ThrowsAsync<InvalidOperationException>(() => Body<IEnumerable<Line>>.Ok(failing).ExecuteAsync(context));
        await context.Response.BodyWriter.FlushAsync();

        Assert.Equal(0, context.Response.Body.Length);
        Assert.Equal("[]", (await Send(Body<IEnumerable<Line>>.Ok(failing.Take(0)))).Text);
    }

    [Fact]
    public async Task A_body_that_contains_itself_fails_as_in_the_framework()
    {
        var node = new Node([]);
        node.Children.Add(node);
        var (ours, theirs) = Both(node);

        var expected = await Assert.ThrowsAsync<JsonException>(() => Send(theirs));

        Assert.Equal(expected.Message, (await Assert.ThrowsAsync<JsonException>(() => Send(ours))).Message);
    }

    public void Dispose() => services.Dispose();

    private static (IResult Ours, IResult Theirs) Both<T>(T body) => (Body<T>.Ok(body), TypedResults.Ok(body));

    private static List<Line> Lines(int count) => [.. Enumerable.Range(0, count).Select(id => new Line(id, "Enamel mug"))];

    private static async IAsyncEnumerable<T> Later<T>(List<T> items)
    {
        await Task.Yield();
        foreach (var item in items)
        {
            yield return item;
        }
    }

    private async Task<Recording> Send(IResult result)
    {
        var body = new Recording();
        await result.ExecuteAsync(new DefaultHttpContext { RequestServices = services, Response = { Body = body } });
        return body;
    }

    [Returns(200, nameof(T))]
    public partial class Body<T> : IResultUnion;

    public record Line(int Id, string Name);

    public record Holder<T>(T Value);

    public record Node(List<Node> Children);

    [JsonDerivedType(typeof(Crate), "crate")]
    public record Parcel;

    public record Crate(List<Line> Lines) : Parcel;

    public class WithField
    {
        [JsonInclude]
        internal List<Line> Lines;
    }

    public class Virtual
    {
        public virtual List<Line> Items { get; } = [];
    }

    public class Proxy(int count) : Virtual
    {
        public override List<Line> Items => Lines(count);
    }

    public class Computed
    {
        [JsonIgnore]
        public int Reads { get; private set; }

        public List<Line> Items => Lines(++Reads);
    }

    private sealed class LoadingList() : List<Holder<List<Line>>>([new([])]), IList
    {
        public int Reads { get; private set; }

        object IList.this[int index]
        {
            get
            {
                Reads++;
                return this[index];
            }
            set => throw new NotSupportedException();
        }
    }

    private sealed class Recording : MemoryStream
    {
        private long flushed;

        public long MostUnflushed { get; private set; }

        public string Text => Encoding.UTF8.GetString(ToArray());

        public override Task FlushAsync(CancellationToken cancellationToken)
        {
            MostUnflushed = Math.Max(MostUnflushed, Length - flushed);
            flushed = Length;
            return Task.CompletedTask;
        }
    }
}
