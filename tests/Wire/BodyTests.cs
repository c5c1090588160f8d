using System.Xml.Linq;

namespace ResultGen.Wire;

public abstract class BodyTests(IWireHost host)
{
    [Fact]
    public async Task A_null_body_is_the_null_of_its_format_under_the_declared_status()
    {
        var json = await host.Client.Get("/Null");
        var xml = await host.Client.Get("/Null", "application/xml");

        Assert.Equal((201, "null"), (json.Status, json.Text));
        Assert.Equal((201, "true"), (xml.Status, xml.Xml.Attribute(XName.Get("nil", "http://www.w3.org/2001/XMLSchema-instance"))?.Value));
    }

    [Theory]
    [InlineData(null)]
    [InlineData("text/html")]
    [InlineData(Answer.Browser)]
    public async Task A_string_body_is_plain_text_and_never_HTML(string accept)
    {
        var answer = await host.Client.Get("/Greet", accept);

        Assert.Equal(("text/plain; charset=utf-8", "<b>Grüße</b>"), (answer["Content-Type"], answer.Text));
    }

    [Fact]
    public async Task A_string_body_is_offered_in_the_formats_of_a_model_too()
    {
        Assert.Equal("<b>Grüße</b>", (await host.Client.Get("/Greet", "application/json")).Json.GetValue<string>());
        Assert.Equal("<b>Grüße</b>", (await host.Client.Get("/Greet", "application/xml")).Xml.Value);
    }

    [Fact]
    public async Task A_string_under_a_declared_text_type_is_sent_as_it_is() =>
        Assert.Equal("a,b", (await host.Client.Get("/JsonOrCsv", "text/csv")).Text);

    [Fact]
    public async Task Bytes_are_sent_raw_whatever_is_accepted()
    {
        var answer = await host.Client.Get("/Picture", "application/json");

        Assert.Equal("image/png", answer["Content-Type"]);
        Assert.Equal([1, 2, 3], answer.Bytes);
    }

    [Theory]
    [InlineData("GET", true, 3)]
    [InlineData("GET", false, 3)]
    [InlineData("HEAD", true, 0)]
    public async Task A_stream_is_sent_raw_and_disposed_once(string method, bool canSeek, int length)
    {
        var stream = new TrackedStream([1, 2, 3], canSeek);

        var answer = await host.Client.Ask(new HttpMethod(method), $"/Download?stream={WireController.Hand(stream)}");

        Assert.Equal(("application/octet-stream", length), (answer.MediaType, answer.Bytes.Length));
        Assert.Equal(1, await stream.Disposals.Count());
    }

    [Theory]
    [InlineData("application/json")]
    [InlineData("application/xml")]
    public async Task A_generic_union_sends_its_envelope(string accept)
    {
        var answer = await host.Client.Get("/Enveloped", accept);

        Assert.Equal((202, accept), (answer.Status, answer.MediaType));
        Assert.Contains("Mug", answer.Field("data"), StringComparison.Ordinal);
    }

    [Theory]
    [InlineData("application/json", "<a href=\"x\">&amp;&#x1;\u0001\0\uFFFF😀]]>")]
    [InlineData("application/xml", "<a href=\"x\">&amp;&#x1;\uFFFD\uFFFD\uFFFD😀]]>")]
    public async Task User_text_in_an_error_stays_text(string accept, string received)
    {
        var answer = await host.Client.Get($"/Reject?message={WireController.Hand("<a href=\"x\">&amp;&#x1;\u0001\0\uFFFF😀]]>")}", accept);

        Assert.Equal((accept, received), (answer.MediaType, answer.Field("message")));
    }
}
