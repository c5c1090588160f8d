using System.Collections.Concurrent;
using static ResultGen.Client.Tests.Support.Canned;

namespace ResultGen.Client.Tests;

[Returns(200, typeof(Cup))]
[ReturnsHeader(200, "Stock", typeof(int))]
[ReturnsHeader(200, "Label")]
[ReturnsHeader(200, "Hop")]
[ReturnsHeader(200, "Keep-Alive")]
[ReturnsHeader(200, "Set-Cookie", typeof(string[]), Required = true)]
public partial class Declaring : IResultUnion;

public class GatewayActions : Actions
{
    public static ConcurrentDictionary<string, Canned> Upstream { get; } = new();

    [ReturnsCasesOf(typeof(GetCup))]
    public async Task<PassCupResult> Cup(string key) => await Upstream[key].ReadResultAsync<GetCup>();

    [ReturnsCasesOf(typeof(Declaring))]
    public async Task<PassDeclaredResult> Included(string key) => await Upstream[key].ReadResultAsync<Declaring>();

    public Task<Declaring> Direct(string key) => Upstream[key].ReadResultAsync<Declaring>();

    [ReturnsCasesOf(typeof(Photo))]
    public async Task<PassPhotoResult> Picture(string key) => await Upstream[key].ReadResultAsync<Photo>();

    [ReturnsCasesOf(typeof(Cups))]
    public async Task<PassCupsResult> Feed(string key) => await Upstream[key].ReadResultAsync<Cups>();
}

public class GatewayTests
{
    [Theory]
    [BothHosts("Included")]
    [BothHosts("Direct")]
    public async Task Only_declared_headers_and_Retry_After_travel_on_and_never_cookies_or_those_of_one_hop(HostKind host, string action)
    {
        string[] headers =
        [
            "Stock: 3",
            "Retry-After: 5",
            "Label: Grüße",
            "Set-Cookie: a=1",
            "Keep-Alive: timeout=1",
            "Connection: Hop",
            "Hop: 1",
            "ETag: \"a\"",
            "X-Internal: 1",
        ];

        var answer = await Pass(host, action, new Canned(200, Json, Mug, headers));

        Assert.Equal((200, Mug, "3", "5"), (answer.Status, answer.Text, answer["Stock"], answer["Retry-After"]));
        Assert.Equal(
            ["Content-Type", "Date", "Retry-After", "Server", "Stock", "Transfer-Encoding"],
            answer.Headers.Select(lines => lines.Key).Order()
        );
    }

    [Theory]
    [BothHosts]
    public async Task A_problem_travels_on_with_its_field_errors_and_extensions_in_the_callers_format(HostKind host)
    {
        const string Body = """{"title":"No","errors":{"a":["b"]},"more":{"ids":[1,2.5]}}""";

        var json = await Pass(host, "Cup", new Canned(400, "application/problem+json", Body));
        var xml = await Pass(host, "Cup", new Canned(400, "application/problem+json", Body), "application/xml");

        Assert.Equal(
            ("No", """{"a":["b"]}""", """{"ids":[1,2.5]}"""),
            (json.Field("title"), json.Json["errors"].ToJsonString(), json.Json["more"].ToJsonString())
        );
        Assert.Equal(("application/problem+xml", "b"), (xml.MediaType, xml.Field("errors")));
    }

    [Theory]
    [BothHosts("Picture", "image/webp", "RIFF", "GET", "RIFF")]
    [BothHosts("Feed", "application/x-ndjson", Mug, "GET", $"[{Mug}]")]
    [BothHosts("Feed", "application/x-ndjson", Mug, "HEAD", "")]
    public async Task A_stream_or_a_sequence_travels_on_and_the_upstreams_response_is_disposed(
        HostKind host,
        string action,
        string type,
        string body,
        string method,
        string sent
    )
    {
        var upstream = new Canned(200, type, body);

        var answer = await Pass(host, action, upstream, method: method);

        Assert.Equal((action == "Picture" ? type : Json, sent), (answer.MediaType, answer.Text));
        Assert.True(SpinWait.SpinUntil(() => upstream.IsDisposed, TimeSpan.FromSeconds(30)));
    }

    [Fact]
    public void No_type_name_is_in_both_the_client_and_a_host()
    {
        static IEnumerable<string> NamesIn(Type type) =>
            type
                .Assembly.GetTypes()
                .Where(own => own.Namespace?.StartsWith("ResultGen", StringComparison.Ordinal) == true)
                .Select(own => own.IsPublic ? own.Name : own.FullName);

        Assert.Empty(NamesIn(typeof(UnexpectedResponseException)).Intersect(NamesIn(typeof(IResultUnion))));
    }

    private static async Task<Answer> Pass(HostKind host, string action, Canned upstream, string accept = null, string method = "GET")
    {
        var key = Guid.NewGuid().ToString();
        GatewayActions.Upstream[key] = upstream;
        return await (await TestApp.Shared<GatewayActions>(host)).Client.Ask(new(method), $"/{action}?key={key}", accept);
    }
}
