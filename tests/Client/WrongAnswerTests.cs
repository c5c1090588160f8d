using System.Net;
using static ResultGen.Client.Tests.Support.Canned;

namespace ResultGen.Client.Tests;

public class WrongAnswerTests
{
    private const string Problem = "application/problem+json";

    [Theory]
    [InlineData(418, null, "", "The response is 418 with no body, but GetCup expects 200 or 202 or 400 or 404 or 500.")]
    [InlineData(401, null, "", "The response is 401 with no body, but GetCup expects 200 or")]
    [InlineData(200, "text/html", "<p>secret", "The response is 200 with text/html, but GetCup expects 200 with JSON or XML.")]
    [InlineData(500, "text/html", "<p>secret", "expects 500 with plain text, JSON or XML.")]
    [InlineData(404, "text/html", "<p>secret", "expects 404 with no body.")]
    [InlineData(404, null, "secret", "The response is 404 with a body of no media type, but")]
    [InlineData(200, Problem, """{"title":"secret"}""", "expects 200 with JSON or XML.")]
    [InlineData(400, Json, """{"message":"secret"}""", "expects 400 with application/problem+json or")]
    [InlineData(200, Json, """{"id":7,"name":"secret""", "cut off, malformed or of another shape, at line 1")]
    [InlineData(200, Json, """{"secret":trsecret}""", "cut off, malformed or of another shape")]
    [InlineData(200, Json, """{"id":"secret"}""", "cut off, malformed or of another shape")]
    [InlineData(400, Problem, """["secret"]""", "expects JSON of the case's type")]
    [InlineData(400, Problem, """{"secret":"\ud800"}""", "expects JSON of the case's type")]
    [InlineData(400, "application/problem+xml", "<problem><secret>", "expects XML of the case's type")]
    [InlineData(400, "application/problem+xml", "<!DOCTYPE problem [<!ENTITY a 'secret'>]><problem>&a;</problem>", "expects XML")]
    [InlineData(200, "application/xml", "<Cup>secret</Cup>", "which XmlSerializer cannot read")]
    [InlineData(500, "text/plain; charset=klingon", "secret", "cannot read text in its charset")]
    [InlineData(200, Json, "null", "expects a body for its case Ok, and this one is null or missing.")]
    [InlineData(200, null, "", "The response is 200 with no body, but GetCup expects 200 with JSON or XML.")]
    [InlineData(202, Json, Mug, "expects the header Queue-Place with its case Accepted, and it is missing.")]
    [InlineData(202, Json, Mug, "expects the header Queue-Place to hold Int32, and it is malformed.", "Queue-Place: secret")]
    [InlineData(202, Json, Mug, "it is malformed.", "Queue-Place: 1", "Queue-Place: 2")]
    public async Task A_wrong_answer_says_what_was_expected_and_what_came_and_is_disposed(
        int status,
        string contentType,
        string body,
        string message,
        params string[] headers
    )
    {
        var response = new Canned(status, contentType, body, headers);

        var failure = await Assert.ThrowsAsync<UnexpectedResponseException>(() => response.ReadResultAsync<GetCup>());

        Assert.Contains(message, failure.Message);
        Assert.DoesNotContain("secret", failure.ToString());
        Assert.Equal(
            ((HttpStatusCode)status, (HttpStatusCode)status, body),
            (failure.StatusCode, ((HttpRequestException)failure).StatusCode, failure.Body)
        );
        Assert.True(response.IsDisposed);
    }

    [Theory]
    [InlineData(200, Json, """{"id":7,""")]
    [InlineData(500, "text/plain", "Half a sent")]
    public async Task A_connection_that_breaks_is_a_body_that_was_cut_off(int status, string contentType, string body)
    {
        var response = new Canned(status, contentType, body) { Then = Ending.CutOff };

        var failure = await Assert.ThrowsAsync<UnexpectedResponseException>(() => response.ReadResultAsync<GetCup>());

        Assert.EndsWith("expects a whole body, and this one was cut off.", failure.Message);
        Assert.Equal((body, true, true), (failure.Body, failure.InnerException is IOException, response.IsDisposed));
    }

    [Fact]
    public async Task The_exception_has_the_headers_and_a_problem_that_is_longer_than_the_text_it_keeps()
    {
        var body = $$"""{"title":"Locked","errors":{"a":["{{new string('ü', 4000)}}"]},"tries":3}""";
        var response = new Canned(401, Problem, body, "WWW-Authenticate: Bearer", "WWW-Authenticate: Basic");

        var failure = await Assert.ThrowsAsync<UnexpectedResponseException>(() => response.ReadResultAsync<GetCup>());

        Assert.Equal(
            ("Locked", 4000, 3),
            (failure.Problem.Title, failure.Problem.Errors["a"][0].Length, failure.Problem.Extensions["tries"])
        );
        Assert.Equal(["Bearer", "Basic"], failure.Headers.GetValues("www-authenticate"));
        Assert.Equal(Problem, failure.Headers["Content-Type"]);
        Assert.StartsWith(failure.Body, body);
        Assert.InRange(System.Text.Encoding.UTF8.GetByteCount(failure.Body), 4095, 4096);
    }

    [Theory]
    [InlineData(502, "text/html", 4 * 1024)]
    [InlineData(502, Problem, 64 * 1024)]
    [InlineData(500, "text/plain", 5 * 1024 * 1024)]
    public async Task An_endless_error_body_is_not_read_to_its_end(int status, string contentType, int mostRead)
    {
        var response = new Canned(status, contentType, new string('a', 1000)) { Then = Ending.Repeats };

        var failure = await Assert.ThrowsAsync<UnexpectedResponseException>(() => response.ReadResultAsync<GetCup>());

        Assert.InRange(response.BytesRead, 4096, mostRead);
        Assert.Equal((4096, null, true), (failure.Body.Length, failure.Problem, response.IsDisposed));
    }

    [Fact]
    public async Task A_wrong_answer_that_stalls_is_reported_with_what_has_come()
    {
        var response = new Canned(502, "text/html", "<p>") { Then = Ending.Stalls };

        Assert.Equal("<p>", (await Assert.ThrowsAsync<UnexpectedResponseException>(() => response.ReadResultAsync<GetCup>())).Body);
    }

    [Theory]
    [InlineData(200, Json)]
    [InlineData(500, "text/plain")]
    [InlineData(404, null)]
    [InlineData(502, "text/html")]
    public async Task Cancellation_ends_the_reading_and_disposes_the_response(int status, string contentType)
    {
        using var cancellation = new CancellationTokenSource();
        var response = new Canned(status, contentType) { Then = Ending.Stalls };

        var reading = response.ReadResultAsync<GetCup>(cancellation.Token);
        await cancellation.CancelAsync();

        await Assert.ThrowsAnyAsync<OperationCanceledException>(() => reading);
        Assert.True(response.IsDisposed);
    }

    [Fact]
    public async Task A_response_that_arrives_after_cancellation_is_disposed()
    {
        var sending = new TaskCompletionSource<HttpResponseMessage>();
        var late = new Canned(404);

        await Assert.ThrowsAnyAsync<OperationCanceledException>(() =>
            sending.Task.ReadResultAsync<GetCup>(new CancellationToken(canceled: true))
        );
        sending.SetResult(late);

        Assert.True(SpinWait.SpinUntil(() => late.IsDisposed, TimeSpan.FromSeconds(30)));
    }

    [Fact]
    public async Task A_fault_of_the_callers_is_no_wrong_answer_and_leaks_nothing()
    {
        var (first, second) = (new Canned(200, Json, Mug), new Canned(200, Json, Mug));
        var noMetadata = new System.Text.Json.JsonSerializerOptions
        {
            TypeInfoResolver = System.Text.Json.Serialization.Metadata.JsonTypeInfoResolver.Combine(),
        };

        Assert.Contains(
            "[JsonSerializable]",
            (await Assert.ThrowsAsync<InvalidOperationException>(() => first.ReadResultAsync<GetCup>(noMetadata))).Message
        );
        Assert.Contains(
            "is not a union",
            (await Assert.ThrowsAsync<InvalidOperationException>(() => second.ReadResultAsync<GetCup.OkCase>())).Message
        );
        Assert.True(first.IsDisposed && second.IsDisposed);
    }
}
