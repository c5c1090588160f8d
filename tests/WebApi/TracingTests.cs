using System.Collections.Concurrent;
using System.Web.Http.Tracing;

namespace ResultGen.WebApi.Tests;

public class TracingTests
{
    private const string Token = "token-in-the-body";
    private const string Cookie = "value-of-the-cookie";
    private const string Tag = "value-of-the-header";

    [Fact]
    public async Task The_trace_names_the_case_that_an_action_returned_and_holds_no_header_value()
    {
        var trace = await TraceOf("/union");

        Assert.Contains(trace, line => line.Message == "Action returned 'SessionResult.Ok (200)'");
        Assert.DoesNotContain(trace, line => line.Message.Contains(Cookie, StringComparison.Ordinal));
        Assert.DoesNotContain(trace, line => line.Message.Contains(Tag, StringComparison.Ordinal));
    }

    [Fact]
    public async Task The_trace_holds_the_body_of_a_union_only_where_it_holds_that_of_a_framework_result()
    {
        var expected = OperationsThatShowTheBody(await TraceOf("/framework"));

        var actual = OperationsThatShowTheBody(await TraceOf("/union"));

        Assert.Equal(["WriteToStreamAsync"], expected);
        Assert.Equal(expected, actual);
    }

    [Fact]
    public void Outside_a_request_the_text_of_a_union_shows_its_body_and_its_headers()
    {
        using var controller = new SessionController();

        var text = controller.Union().ToString();

        Assert.Contains(Token, text, StringComparison.Ordinal);
        Assert.Contains(Cookie, text, StringComparison.Ordinal);
    }

    private static string[] OperationsThatShowTheBody(TraceRecord[] trace) =>
        [.. trace.Where(line => line.Message.Contains(Token, StringComparison.Ordinal)).Select(line => line.Operation)];

    private static async Task<TraceRecord[]> TraceOf(string path)
    {
        var writer = new WholeTrace();
        using var app = TestApp.Of<SessionController>(then: config => config.Services.Replace(typeof(ITraceWriter), writer));

        Assert.Equal(Token, (await app.Get(path, "application/json")).Json["Token"].ToString());

        return [.. writer.Records.Where(record => record.Message is not null)];
    }

    public record Session(string Token);

    public class SessionController : ApiController
    {
        [HttpGet, Route("union")]
        [Returns(200, typeof(Session))]
        public SessionResult Union() => SessionResult.Ok(new Session(Token)).WithCookie("session", Cookie).WithETag(Tag);

        [HttpGet, Route("framework")]
        public IHttpActionResult Framework() => Ok(new Session(Token));
    }

    private sealed class WholeTrace : ITraceWriter
    {
        public ConcurrentQueue<TraceRecord> Records { get; } = new();

        public void Trace(HttpRequestMessage request, string category, TraceLevel level, Action<TraceRecord> traceAction)
        {
            var record = new TraceRecord(request, category, level);
            traceAction(record);
            Records.Enqueue(record);
        }
    }
}
