namespace ResultGen.Wire;

public abstract class ConditionalTests(IWireHost host)
{
    private const string Tagged = "/Tagged?exists=true";
    private const string SameSecond = "Tue, 05 Mar 2024 14:30:00 GMT";
    private const string SecondBefore = "Tue, 05 Mar 2024 14:29:59 GMT";

    private HttpClient Client => host.CheckedClient;

    [Fact]
    public async Task A_matching_tag_gets_304_with_the_validators_and_caching_headers_of_the_200()
    {
        var whole = await Client.Get(Tagged);
        var answer = await Client.GetWith(Tagged, "If-None-Match: " + whole["ETag"]);

        Assert.Equal((200, 304, ""), (whole.Status, answer.Status, answer.Text));
        foreach (var header in (string[])["ETag", "Last-Modified", "Cache-Control", "Vary", "Set-Cookie"])
        {
            Assert.NotNull(whole[header]);
            Assert.Equal(whole[header], answer[header]);
        }

        Assert.Equal((null, null), (answer["Content-Type"], answer["Content-Disposition"]));
    }

    [Theory]
    [InlineData(304, "If-None-Match: \"v0\", W/\"v1\"")]
    [InlineData(304, "If-None-Match: *")]
    [InlineData(200, "If-None-Match: \"v0\"")]
    [InlineData(200, "If-None-Match: v1")]
    [InlineData(304, "If-Modified-Since: " + SameSecond)]
    [InlineData(200, "If-Modified-Since: " + SecondBefore)]
    [InlineData(200, "If-Modified-Since: yesterday")]
    [InlineData(200, "If-None-Match: \"v0\"", "If-Modified-Since: " + SameSecond)]
    [InlineData(304, "If-None-Match: \"v1\"", "If-Modified-Since: " + SecondBefore)]
    [InlineData(200, "If-Match: \"v0\"")]
    public async Task The_tags_decide_and_else_the_date(int status, params string[] headers) =>
        Assert.Equal(status, (await Client.GetWith(Tagged, headers)).Status);

    [Theory]
    [InlineData("HEAD", Tagged, 304)]
    [InlineData("PUT", Tagged, 200)]
    [InlineData("GET", "/Tagged?exists=false", 404)]
    [InlineData("GET", "/Exists", 304)]
    [InlineData("GET", "/NeverWritten", 304)]
    [InlineData("GET", "/Cached?isCurrent=false", 200)]
    [InlineData("GET", "/RangedBytes", 200)]
    public async Task Only_the_200_of_a_GET_or_HEAD_that_declares_the_pipelines_304_becomes_one(string method, string path, int status) =>
        Assert.Equal(status, (await Client.AskWith(new(method), path, "If-None-Match: \"v1\"")).Status);

    [Fact]
    public async Task A_304_needs_no_set_up() => Assert.Equal(304, (await host.Client.GetWith(Tagged, "If-None-Match: \"v1\"")).Status);

    [Fact]
    public async Task The_stream_behind_a_304_is_disposed()
    {
        var stream = Digits();

        var answer = await Client.GetWith(PathOf(stream), "If-None-Match: \"v1\"", "Range: bytes=0-1");

        Assert.Equal((304, 1), (answer.Status, await stream.Disposals.Count()));
    }

    [Theory]
    [InlineData("2-4", "234", "bytes 2-4/10")]
    [InlineData("7-", "789", "bytes 7-9/10")]
    [InlineData("-2", "89", "bytes 8-9/10")]
    [InlineData("8-99", "89", "bytes 8-9/10")]
    public async Task A_range_of_bytes_or_of_a_stream_gets_206(string range, string text, string contentRange)
    {
        var stream = Digits();

        var ofStream = await Client.GetWith(PathOf(stream), "Range: bytes=" + range);
        var ofBytes = await Client.GetWith("/RangedBytes", "Range: bytes=" + range);

        Assert.Equal((206, text, contentRange, "text/csv"), (ofBytes.Status, ofBytes.Text, ofBytes["Content-Range"], ofBytes.MediaType));
        Assert.Equal((206, text, contentRange, "\"v1\""), (ofStream.Status, ofStream.Text, ofStream["Content-Range"], ofStream["ETag"]));
        Assert.StartsWith("attachment; filename=digits.bin", ofStream["Content-Disposition"]);
        Assert.InRange(await stream.Disposals.Count(), 1, 3);
    }

    [Theory]
    [InlineData(200)]
    [InlineData(200, "Range: bytes=0-1,4-5")]
    [InlineData(200, "Range: some")]
    [InlineData(206, "Range: bytes=0-1", "If-Range: \"v1\"")]
    [InlineData(200, "Range: bytes=0-1", "If-Range: \"v0\"")]
    [InlineData(200, "Range: bytes=0-1", "If-Range: W/\"v1\"")]
    [InlineData(200, "Range: bytes=0-1", "If-Match: \"v0\"")]
    public async Task Only_one_range_of_the_clients_own_version_is_served(int status, params string[] headers)
    {
        var answer = await Client.GetWith(PathOf(Digits()), headers);

        Assert.Equal((status, status == 200 ? "0123456789" : "01", "bytes"), (answer.Status, answer.Text, answer["Accept-Ranges"]));
    }

    [Fact]
    public async Task A_range_beyond_the_end_gets_an_error_that_no_cache_keeps()
    {
        var stream = Digits();

        var answer = await Client.GetWith(PathOf(stream), "Range: bytes=10-");

        Assert.Equal((416, "bytes */10", "application/json"), (answer.Status, answer["Content-Range"], answer.MediaType));
        Assert.Equal((null, null), (answer["Cache-Control"], answer["Content-Disposition"]));
        Assert.InRange(await stream.Disposals.Count(), 1, 3);
    }

    [Fact]
    public async Task A_failed_precondition_gets_412_where_that_is_declared()
    {
        Assert.Equal(412, (await Client.GetWith("/RangedBytes", "If-Match: \"v0\"")).Status);
        Assert.Equal(200, (await Client.GetWith("/RangedBytes", "If-Match: \"v1\"")).Status);
    }

    [Fact]
    public async Task No_range_is_served_of_a_stream_that_cannot_seek_or_is_half_read_or_where_206_is_not_declared()
    {
        var halfRead = Digits();
        halfRead.Position = 5;
        (string Path, string Text)[] requests =
        [
            (PathOf(Digits(canSeek: false)), "0123456789"),
            (PathOf(halfRead), "56789"),
            ("/Download?stream=" + WireController.Hand(Digits()), "0123456789"),
        ];
        foreach (var (path, text) in requests)
        {
            var answer = await Client.GetWith(path, "Range: bytes=0-1");

            Assert.Equal((200, text, null), (answer.Status, answer.Text, answer["Accept-Ranges"]));
        }
    }

    private static TrackedStream Digits(bool canSeek = true) => new("0123456789"u8.ToArray(), canSeek);

    private static string PathOf(Stream stream) => "/RangedStream?stream=" + WireController.Hand(stream);
}
