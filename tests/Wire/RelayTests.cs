using System.Net;

namespace ResultGen.Wire;

public abstract class RelayTests(IWireHost host)
{
    private const string Body = """{"upstream":true}""";

    [Fact]
    public async Task A_relayed_response_keeps_its_content_and_RetryAfter_and_loses_cookies_and_private_headers()
    {
        var upstream = new TrackedResponse(HttpStatusCode.Conflict) { Content = new ByteArrayContent("{\"upstream\":true}"u8.ToArray()) };
        upstream.Content.Headers.Add("Content-Type", "application/vnd.upstream+json");
        upstream.Content.Headers.Add("Content-Language", "de");
        upstream.Headers.Add("Retry-After", "30");
        upstream.Headers.Add("Set-Cookie", "session=secret");
        upstream.Headers.Add("Server", "Upstream");
        upstream.Headers.Add("Keep-Alive", "timeout=5");
        upstream.Headers.Add("Internal", "yes");

        var answer = await host.Client.Get($"/Relay?response={WireController.Hand(upstream)}", "application/xml");

        Assert.Equal((409, "application/vnd.upstream+json", "{\"upstream\":true}"), (answer.Status, answer.MediaType, answer.Text));
        Assert.Equal(("de", "30", "yes"), (answer["Content-Language"], answer["Retry-After"], answer["Relayed"]));
        Assert.Equal((null, null, null), (answer["Set-Cookie"], answer["Keep-Alive"], answer["Internal"]));
        Assert.NotEqual("Upstream", answer["Server"]);
        Assert.Equal(1, await upstream.Disposals.Count());
    }

    [Fact]
    public async Task A_relayed_status_outside_the_range_becomes_502()
    {
        var upstream = new TrackedResponse(HttpStatusCode.Found) { Content = new StringContent("secret") };

        var answer = await host.Client.Get($"/Relay?response={WireController.Hand(upstream)}");

        Assert.Equal((502, null), (answer.Status, answer["Relayed"]));
        Assert.NotNull(answer.Json);
        Assert.Equal(1, await upstream.Disposals.Count());
    }

    [Theory]
    [InlineData(true)]
    [InlineData(false)]
    public async Task A_buffered_upstream_body_that_the_action_has_read_is_relayed_whole(bool readerDisposesStream)
    {
        var upstream = Upstream(HttpStatusCode.Conflict);
        await upstream.Content.LoadIntoBufferAsync();
        using (var reader = new StreamReader(await upstream.Content.ReadAsStreamAsync(), leaveOpen: !readerDisposesStream))
        {
            await reader.ReadToEndAsync();
        }

        var answer = await Relay(upstream);

        Assert.Equal((409, Body), (answer.Status, answer.Text));
    }

    [Theory]
    [InlineData("private, no-store", "no-store private")]
    [InlineData("max-age=0", "max-age=0")]
    [InlineData("public, max-age=60", "max-age=60")]
    [InlineData("max-age=600, s-maxage=0", "max-age=600 private")]
    [InlineData("max-age=soon", "no-store")]
    public async Task A_relayed_response_is_never_more_cacheable_than_the_upstreams(string cacheControl, string directives)
    {
        var upstream = Upstream(HttpStatusCode.Gone);
        upstream.Headers.TryAddWithoutValidation("Cache-Control", cacheControl);
        upstream.Headers.Add("Vary", "Cookie");
        upstream.Headers.Add("Age", "50");
        upstream.Content.Headers.Expires = new DateTimeOffset(2099, 1, 1, 0, 0, 0, TimeSpan.Zero);

        var answer = await Relay(upstream);

        Assert.Equal(
            directives.Split(' '),
            answer["Cache-Control"].Split(',', StringSplitOptions.TrimEntries).Order(StringComparer.Ordinal)
        );
        Assert.Equal(["Cookie", "Origin"], answer["Vary"].Split(',', StringSplitOptions.TrimEntries).Order(StringComparer.Ordinal));
        Assert.Equal("50", answer["Age"]);
    }

    [Fact]
    public async Task A_relayed_401_has_the_upstreams_challenges()
    {
        var upstream = Upstream(HttpStatusCode.Unauthorized);
        upstream.Headers.Add("WWW-Authenticate", ["Bearer error=\"invalid_token\"", "Basic realm=\"shop\""]);

        var answer = await Relay(upstream);

        Assert.Equal((401, "Bearer error=\"invalid_token\", Basic realm=\"shop\""), (answer.Status, answer["WWW-Authenticate"]));
    }

    [Theory]
    [InlineData("attachment; filename=\"résumé.html\"")]
    [InlineData("attachment; filename=rÃ©sumÃ©.html")]
    public async Task A_relayed_attachment_with_an_accented_name_stays_an_attachment(string disposition)
    {
        var upstream = Upstream(HttpStatusCode.Conflict);
        upstream.Content.Headers.TryAddWithoutValidation("Content-Disposition", disposition);

        var answer = await Relay(upstream);

        Assert.Equal("attachment; filename*=utf-8''r%C3%A9sum%C3%A9.html", answer["Content-Disposition"]);
    }

    private static HttpResponseMessage Upstream(HttpStatusCode status) => new(status) { Content = new StringContent(Body) };

    private Task<Answer> Relay(HttpResponseMessage upstream) => host.Client.Get($"/Relay?response={WireController.Hand(upstream)}");
}
