using System.Text;
using System.Text.Json;
using static ResultGen.Client.Tests.Support.Canned;

namespace ResultGen.Client.Tests;

public class ReadingTests
{
    private const string Problem = "application/problem+json";

    [Theory]
    [InlineData(200, Json, Mug, "Ok")]
    [InlineData(200, "application/vnd.cup+json; v=2", Mug, "Ok")]
    [InlineData(200, "text/csv", "7,Mug", "Csv")]
    [InlineData(200, null, "", "Nothing")]
    [InlineData(404, null, "", "NotFound")]
    [InlineData(404, Json, Mug, "ClientError")]
    [InlineData(404, Problem, "{}", "Error")]
    [InlineData(409, Problem, "{}", "Conflict")]
    [InlineData(503, Problem, "{}", "Error")]
    public async Task A_single_status_comes_before_a_range_and_the_media_type_and_a_body_decide_the_rest(
        int status,
        string type,
        string body,
        string name
    )
    {
        var response = new Canned(status, type, body);

        var result = await response.ReadResultAsync<SharedStatuses>();

        Assert.Equal((name + "Case", status, true), (result.GetType().Name, result.StatusCode, response.IsDisposed));
    }

    [Theory]
    [InlineData(201, "cannot tell its cases Created and CreatedId apart")]
    [InlineData(302, "a framework's result, which cannot be read back")]
    public async Task A_case_is_never_guessed(int status, string message) =>
        Assert.Contains(
            message,
            (
                await Assert.ThrowsAsync<UnexpectedResponseException>(() => new Canned(status, Json, Mug).ReadResultAsync<SharedStatuses>())
            ).Message
        );

    [Theory]
    [InlineData(Json, "null")]
    [InlineData(null, "")]
    public async Task A_nullable_body_is_null_for_the_formats_null_and_for_no_body(string type, string body) =>
        Assert.Equal(GetCup.Accepted(null, queuePlace: 3), await new Canned(202, type, body, "Queue-Place: 3").ReadResultAsync<GetCup>());

    [Theory]
    [InlineData("utf-8")]
    [InlineData("utf-16")]
    [InlineData("\"iso-8859-1\"")]
    [InlineData("windows-1252")]
    public async Task Text_and_JSON_are_read_in_their_charset(string charset)
    {
        var encoding = CodePagesEncodingProvider.Instance.GetEncoding(charset) ?? Encoding.GetEncoding(charset.Trim('"'));

        var text = await new Canned(500, $"text/plain; charset={charset}", encoding.GetBytes("Grüße")).ReadResultAsync<GetCup>();
        var model = await new Canned(
            200,
            $"{Json}; charset={charset}",
            encoding.GetBytes("""{"id":1,"name":"Grüße"}""")
        ).ReadResultAsync<GetCup>();

        Assert.Equal((GetCup.InternalServerError("Grüße"), GetCup.Ok(new(1, "Grüße"))), (text, model));
    }

    [Theory]
    [InlineData("\uFEFF", 3)]
    [InlineData("", (16 * 1024) - 19)]
    [InlineData("", (16 * 1024) - 18)]
    [InlineData("", 100_000)]
    public async Task JSON_is_read_whatever_its_length_and_after_a_byte_order_mark(string start, int length)
    {
        var name = new string('a', length);

        Assert.Equal(
            GetCup.Ok(new(7, name)),
            await new Canned(200, Json, $$"""{{start}}{"id":7,"name":"{{name}}"}""").ReadResultAsync<GetCup>()
        );
    }

    [Fact]
    public async Task The_callers_JSON_settings_apply()
    {
        var options = new JsonSerializerOptions { PropertyNamingPolicy = JsonNamingPolicy.SnakeCaseUpper };

        Assert.Equal(GetCup.Ok(new(7, "Mug")), await new Canned(200, Json, """{"ID":7,"NAME":"Mug"}""").ReadResultAsync<GetCup>(options));
    }

    [Fact]
    public async Task A_problem_has_its_members_field_errors_and_extensions_and_ignores_a_member_of_the_wrong_type()
    {
        const string Body =
            """{"type":7,"Title":"No","status":400,"errors":{"a":["b"]},"big":5000000000,"price":1.5,"tiny":1e-40,"more":{"ok":[true,null]}}""";
        var expected = new HttpProblem([new("a", ["b"])])
        {
            Title = "No",
            Status = 400,
            Extensions =
            {
                ["big"] = 5000000000,
                ["price"] = 1.5m,
                ["tiny"] = 1e-40,
                ["more"] = new Dictionary<string, object> { ["ok"] = new object[] { true, null } },
            },
        };

        Assert.Equal(GetCup.BadRequest(expected), await new Canned(400, Problem, Body).ReadResultAsync<GetCup>());
    }

    [Theory]
    [InlineData(Problem, """{"status":409,"available":3,"errors":{"":["No."],"a[0]":[]}}""")]
    [InlineData(
        "application/problem+xml",
        """<problem xmlns="urn:ietf:rfc:7807"><status>409</status><available>3</available><errors><_><i>No.</i></_><a_x005B_0_x005D_/></errors></problem>"""
    )]
    public async Task The_frameworks_problem_types_and_their_subclasses_are_read_too(string type, string body)
    {
        var stock = Assert.IsType<SharedStatuses.ConflictCase>(await new Canned(409, type, body).ReadResultAsync<SharedStatuses>()).Body;
        var invalid = Assert
            .IsType<SharedStatuses.UnprocessableEntityCase>(await new Canned(422, type, body).ReadResultAsync<SharedStatuses>())
            .Body;

        Assert.Equal((409, 3), (stock.Status, stock.Available));
        Assert.Equal(("No.", 0), (invalid.Errors[""][0], invalid.Errors["a[0]"].Length));
    }

    [Fact]
    public async Task Every_header_can_be_looked_up_and_a_malformed_optional_one_is_null()
    {
        var result = await new Canned(
            200,
            Json,
            Mug,
            "Stock: many",
            "Location: /cups/7",
            "Set-Cookie: a=1",
            "Set-Cookie: b=2"
        ).ReadResultAsync<GetCup>();

        Assert.Equal((null, "many", "/cups/7"), (((GetCup.OkCase)result).Stock, result.Headers["stock"], result.Headers["Location"]));
        Assert.Equal(["a=1", "b=2"], result.Headers.GetValues("Set-Cookie"));
        Assert.Equal("GetCup.Ok (200) { Body = Cup { Id = 7, Name = Mug }, Stock = many }", result.ToString());
    }

    [Fact]
    public async Task A_buffered_body_that_a_handler_has_read_is_still_read_whole()
    {
        var response = new HttpResponseMessage { Content = new StringContent(Mug, null, Json) };
        await (await response.Content.ReadAsStreamAsync()).CopyToAsync(Stream.Null);

        Assert.Equal(GetCup.Ok(new(7, "Mug")), await response.ReadResultAsync<GetCup>());
    }
}
