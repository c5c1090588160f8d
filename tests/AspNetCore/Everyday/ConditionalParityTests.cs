using System.Globalization;
using CsCheck;
using Microsoft.Net.Http.Headers;
using ResultGen.Tests;

namespace ResultGen.AspNetCore.Tests.Everyday;

public class FileTwins : Actions
{
    private static readonly byte[] Digits = "0123456789"u8.ToArray();

    [Returns(200, typeof(byte[]))]
    [Returns(200, typeof(Stream), Name = "Streamed")]
    [Returns(206, FromPipeline = true)]
    [Returns(304, FromPipeline = true)]
    [Returns(412, FromPipeline = true)]
    public TwinFileResult Union(bool asStream, string tag = null, long? ticks = null)
    {
        TwinFileResult result = asStream ? TwinFileResult.Streamed(new MemoryStream(Digits)) : TwinFileResult.Ok(Digits);
        result = tag is null ? result : result.WithETag(tag);
        return ticks is null ? result : result.WithLastModified(DateOf(ticks).Value);
    }

    public IResult Framework(bool asStream, string tag = null, long? ticks = null)
    {
        var entityTag = tag is null ? null : EntityTagHeaderValue.Parse(tag);
        return asStream
            ? TypedResults.Stream(new MemoryStream(Digits), lastModified: DateOf(ticks), entityTag: entityTag, enableRangeProcessing: true)
            : TypedResults.Bytes(Digits, lastModified: DateOf(ticks), entityTag: entityTag, enableRangeProcessing: true);
    }

    [Returns(200, typeof(FileStreamResult))]
    [Returns(304, FromPipeline = true)]
    public WrappedFileResult Wrapped(string stream) =>
        WrappedFileResult.Ok(new FileStreamResult((Stream)WireController.Handover[stream], "text/plain")).WithETag("v1");

    [Returns(201)]
    public BelowBaseResult BelowBase() => BelowBaseResult.Created().WithLocation("~/items/7");

    private static DateTimeOffset? DateOf(long? ticks) => ticks is null ? null : new(ticks.Value, TimeSpan.Zero);
}

public class ConditionalParityTests
{
    private static readonly DateTimeOffset Noon = new(2024, 3, 5, 12, 0, 0, TimeSpan.Zero);
    private static readonly string[] Compared = ["ETag", "Last-Modified", "Accept-Ranges", "Content-Range", "Content-Length"];

    private static readonly Gen<string> Tag = Gen.OneOfConst("\"a\"", "W/\"a\"", "\"b\"", "W/\"b\"", "\"a,b\"");
    private static readonly Gen<string> Tags = Gen.Frequency(
        (6, Tag.Array[1, 3].Select(tags => string.Join(", ", tags))),
        (1, Gen.Const("*")),
        (1, Gen.OneOfConst("a", "\"a", "w/\"a\"", "a, \"a\"", "\"b\" \"a\"", ",", "W/"))
    );
    private static readonly Gen<string> Date = Gen.Frequency(
        (6, Gen.Int[-1, 2].Select(seconds => Noon.AddSeconds(seconds).ToString("R", CultureInfo.InvariantCulture))),
        (1, Gen.OneOfConst("Tuesday, 05-Mar-24 12:00:01 GMT", "Fri, 01 Jan 2999 00:00:00 GMT", "2024-03-05T12:00:01Z", "noon"))
    );
    private static readonly Gen<string> Range = Gen.Frequency(
        (6, Gen.Select(Gen.Int[0, 12], Gen.Int[0, 12], (from, to) => $"bytes={from}-{to}")),
        (3, Gen.Int[0, 12].Select(Gen.Bool, (count, isSuffix) => isSuffix ? $"bytes=-{count}" : $"bytes={count}-")),
        (1, Gen.OneOfConst("bytes=0-1,3-4", "bytes=", "bytes=a-b", "lines=1-2", "bytes=99999999999999999999-"))
    );
    private static readonly Gen<string[]> Headers = Gen.Select(
        Line("If-None-Match", Tags, 0.5),
        Line("If-Modified-Since", Date, 0.5),
        Line("If-Match", Tags, 0.15),
        Line("If-Unmodified-Since", Date, 0.15),
        Line("If-Range", Gen.OneOf(Tag, Date), 0.4),
        Line("Range", Range, 0.6),
        (a, b, c, d, e, f) => new[] { a, b, c, d, e, f }.Where(line => line is not null).ToArray()
    );

    private static readonly Gen<(string Method, bool AsStream, string Tag, long? Ticks, string[] Headers)> Requests = Gen.Select(
        Gen.OneOfConst("GET", "GET", "HEAD"),
        Gen.Bool,
        Tag.Null(0.25),
        Gen.Long[Noon.Ticks, Noon.AddSeconds(1.999).Ticks].Nullable(0.25),
        Headers
    );

    [Theory]
    [BothHosts]
    public async Task Conditions_and_ranges_are_answered_as_the_frameworks_file_results_answer_them(HostKind host)
    {
        var client = (await TestApp.Shared<FileTwins>(host)).Client;
        var statuses = new SortedSet<int>();
        foreach (var (method, asStream, tag, ticks, headers) in Requests.Take(1500))
        {
            var query =
                $"?asStream={asStream}"
                + (tag is null ? "" : $"&tag={Uri.EscapeDataString(tag)}")
                + (ticks is null ? "" : $"&ticks={ticks}");

            var ours = await client.AskWith(new(method), "/Union" + query, headers);
            var theirs = await client.AskWith(new(method), "/Framework" + query, [.. headers.Where(IsPrecondition)]);
            if (theirs.Status != 412)
            {
                theirs = await client.AskWith(new(method), "/Framework" + query, AfterPreconditions(headers, tag, ticks));
            }

            var request = $"{method} {query} {string.Join(" | ", headers)}";
            Assert.Equal((request, Describe(theirs)), (request, Describe(ours)));
            statuses.Add(ours.Status);
        }

        Assert.Equal([200, 206, 304, 412, 416], statuses);
    }

    [Theory]
    [BothHosts]
    public async Task A_wrapped_file_gets_304_for_the_tag_of_its_case_and_is_disposed(HostKind host)
    {
        var client = (await TestApp.Shared<FileTwins>(host)).Client;
        var stream = new TrackedStream([1]);

        var answer = await client.GetWith("/Wrapped?stream=" + WireController.Hand(stream), "If-None-Match: \"v1\"");

        Assert.Equal((304, "\"v1\"", 1), (answer.Status, answer["ETag"], await stream.Disposals.Count()));
    }

    [Theory]
    [BothHosts]
    public async Task A_location_with_a_tilde_is_below_the_path_base(HostKind host)
    {
        await using var app = await TestApp.Start<FileTwins>(host, new() { Pipeline = app => app.UsePathBase("/my shop") });

        Assert.Equal("/my%20shop/items/7", (await app.Client.Get("/my%20shop/BelowBase"))["Location"]);
    }

    private static Gen<string> Line(string name, Gen<string> value, double share) =>
        value.Select(text => $"{name}: {text}").Null(1 - share);

    private static bool IsPrecondition(string line) => line.Split(':')[0] is "If-Match" or "If-Unmodified-Since";

    /// <summary>
    /// The one listed difference: the framework weighs all conditions at once, where RFC 9110, section 13.2.2, takes them in turn and
    /// reads no If-Modified-Since beside If-None-Match. So it is asked in turn. With no tag of its own, it needs a date to match *.
    /// </summary>
    private static string[] AfterPreconditions(string[] all, string tag, long? ticks)
    {
        string[] headers = [.. all.Where(line => !IsPrecondition(line))];
        var ifNoneMatch = headers.FirstOrDefault(line => line.StartsWith("If-None-Match", StringComparison.Ordinal))?.Split(": ", 2)[1];
        if (ifNoneMatch is null || !EntityTagHeaderValue.TryParseList([ifNoneMatch], out var tags))
        {
            return headers;
        }

        var withoutDate = headers.Where(line => !line.StartsWith("If-Modified-Since", StringComparison.Ordinal));
        var needsDateForAny = tag is null && ticks is not null && tags.Contains(EntityTagHeaderValue.Any);
        return needsDateForAny ? [.. withoutDate, $"If-Modified-Since: {Noon.AddDays(1):R}"] : [.. withoutDate];
    }

    private static string Describe(Answer answer) =>
        $"{answer.Status} '{answer.Text}' {string.Join(", ", Compared.Select(name => answer[name]))}";
}
