using System.Text;

namespace ResultGen.AspNetCore.Tests.Errors;

public class EveryFailureTests
{
    private static readonly (string Accept, string Syntax)[] Clients =
    [
        ("application/json", "json"),
        ("application/xml", "xml"),
        (Answer.Browser, "json"),
        (null, "json"),
    ];

    public static IEnumerable<object[]> Apps =>
        from host in Enum.GetValues<HostKind>()
        from ownModel in new[] { false, true }
        from environment in new[] { "Production", "Development" }
        select new object[] { host, ownModel, environment };

    [Theory]
    [MemberData(nameof(Apps))]
    public async Task Each_failure_reaches_each_client_in_its_format(HostKind host, bool ownModel, string environment)
    {
        await using var app = await FailingApp.Start(host, ownModel, environment);
        var token = (await app.Client.Ask(HttpMethod.Post, "/login")).Field("accessToken");
        await app.Client.Get("/Limited");

        foreach (var (failure, (accept, syntax)) in Failures(token).SelectMany(failure => Clients.Select(client => (failure, client))))
        {
            using var request = failure.Request();
            request.Headers.Add("Origin", "https://client.example");
            request.Headers.TryAddWithoutValidation("Accept", accept is null ? [] : [accept]);

            var answer = await Answer.From(await app.Client.SendAsync(request));

            var expectedType = ownModel ? $"application/{syntax}" : $"application/problem+{syntax}";
            Assert.Equal((failure.Name, accept, failure.Status, expectedType), (failure.Name, accept, answer.Status, answer.MediaType));
            Assert.Equal($"{failure.Status}", answer.Field(ownModel ? "code" : "status"));
            Assert.Equal((failure.Name, failure.Header.Value), (failure.Name, answer[failure.Header.Name ?? "None"]));
            Assert.DoesNotMatch(environment == "Production" ? "hunter2|Exception|   at " : "   at ", answer.Text);
        }
    }

    [Theory]
    [MemberData(nameof(Apps))]
    public async Task A_406_has_the_same_body_as_other_errors(HostKind host, bool ownModel, string environment)
    {
        await using var app = await FailingApp.Start(host, ownModel, environment);

        var asJson = await app.Client.Get("/Find?id=1", "image/png");
        var asXml = await app.Client.Get("/Find?id=1", "application/json;q=0");

        Assert.Equal((406, "406"), (asJson.Status, asJson.Field(ownModel ? "code" : "status")));
        Assert.Equal((406, "406"), (asXml.Status, asXml.Field(ownModel ? "code" : "status")));
        Assert.EndsWith("xml", asXml.MediaType, StringComparison.Ordinal);
    }

    private static IEnumerable<Failure> Failures(string token) =>
        [
            new("unknown route", 404, () => Get("/nowhere"), ("Access-Control-Allow-Origin", "*")),
            new("no credentials", 401, () => Get("/Guarded"), ("WWW-Authenticate", "Bearer")),
            new("wrong role", 403, () => new(HttpMethod.Get, "/Guarded") { Headers = { Authorization = new("Bearer", token) } }),
            new("authentication throws", 500, () => Get("/Guarded?breakAuthentication")),
            new("wrong method", 405, () => Get("/Add"), ("Allow", "POST")),
            new("too large", 413, () => Post($$"""{ "name": "{{new string('x', 300)}}", "count": 1 }""")),
            new("wrong media type", 415, () => Post("name=x", "text/plain")),
            new("rate limit", 429, () => Get("/Limited"), ("Retry-After", "60")),
            new("bad query", 400, () => Get("/Find?id=seven")),
            new("bad JSON", 400, () => Post("{")),
#if NET10_0_OR_GREATER
            new("validation", 400, () => Post("""{ "count": 0 }""")),
#endif
            new("exception", 500, () => Throw(new InvalidOperationException(FailingApp.Secret)), ("Access-Control-Allow-Origin", "*")),
            new("mapped subclass", 400, () => Throw(new ArgumentNullException(null, FailingApp.Secret))),
            new("nearest mapping", 416, () => Throw(new ArgumentOutOfRangeException(null, FailingApp.Secret))),
            new("mapped to 404", 404, () => Throw(new ApiCallException(404, "Gone upstream."))),
        ];

    private static HttpRequestMessage Get(string path) => new(HttpMethod.Get, path);

    private static HttpRequestMessage Throw(Exception exception) => Get($"/Throw?exception={WireController.Hand(exception)}");

    private static HttpRequestMessage Post(string body, string mediaType = "application/json") =>
        new(HttpMethod.Post, "/Add") { Content = new StringContent(body, Encoding.UTF8, mediaType) };

    private sealed record Failure(string Name, int Status, Func<HttpRequestMessage> Request, (string Name, string Value) Header = default);
}
