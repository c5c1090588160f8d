namespace ResultGen.Documentation.Tests.Exchanges;

public class ShownResponseTests
{
    [Theory]
    [InlineData("HTTP/1.1 200 OK", null)]
    [InlineData("HTTP/1.1 200 OK\netag: \"...\"\nLink: <b>\nLink: <a>", null)]
    [InlineData("HTTP/1.1 201 OK", "the status")]
    [InlineData("HTTP/1.1 200 Fine", "the status")]
    [InlineData("HTTP/1.1 200 OK\nETag: \"v\"", "the header ETag")]
    [InlineData("HTTP/1.1 200 OK\nETag: v1", "the header ETag")]
    [InlineData("HTTP/1.1 200 OK\nVary: ...", "the header Vary")]
    [InlineData("HTTP/1.1 200 OK\n\n...", "the body")]
    public void The_status_and_each_shown_header_are_compared(string shown, string? difference)
    {
        var actual = Message.Parse("HTTP/1.1 200 OK\nETag: \"v1\"\nLink: <a>\nLink: <b>");

        Assert.Equal(difference, ShownResponse.Differences(Message.Parse(shown), actual).SingleOrDefault());
    }

    [Theory]
    [InlineData("""{ "tags": ["a", "b", "c"], "price": 9.5, "name": "Enamel mug" }""", true)]
    [InlineData("{\n\"name\": \"Enamel ...\"\n...\n}", true)]
    [InlineData("{\n...\n\"price\": 9.50,\n...\n}", true)]
    [InlineData("""{ "name": ..., "price": ..., "tags": [..., "c"] }""", true)]
    [InlineData("""{ "name": "Enamel mug", "price": 9.5 }""", false)]
    [InlineData("""{ "name": "Paper ...", ... }""", false)]
    [InlineData("""{ "price": 9.51, ... }""", false)]
    [InlineData("""{ "price": "...", ... }""", false)]
    [InlineData("""{ "colour": ..., ... }""", false)]
    [InlineData("""{ "tags": ["a", "b"], ... }""", false)]
    [InlineData("""{ "tags": ["b", ...], ... }""", false)]
    [InlineData("", false)]
    public void Json_is_compared_as_json(string shown, bool matches) =>
        Assert.Equal(matches, Matches(shown, "application/problem+json", """{"name":"Enamel mug","price":9.50,"tags":["a","b","c"]}"""));

    [Theory]
    [InlineData("<Item new='1'>\n  <Id>1</Id>\n  <Sku>MUG-...</Sku>\n</Item>", true)]
    [InlineData("<Item new='1'>\n  ...\n  <Sku>MUG-1</Sku>\n</Item>", true)]
    [InlineData("<Item new='1'><Id>2</Id>...</Item>", false)]
    [InlineData("<Item new='1'><Id>1</Id></Item>", false)]
    [InlineData("<Item>...</Item>", false)]
    [InlineData("<Item new='1' xmlns='urn:other'>...</Item>", false)]
    public void Xml_is_compared_as_xml(string shown, bool matches) =>
        Assert.Equal(matches, Matches(shown, "application/xml", "<Item xmlns:x='urn:x' new='1'><Id>1</Id><Sku>MUG-1</Sku></Item>"));

    [Theory]
    [InlineData("{\"id\":1}\n{\"id\":2}", true)]
    [InlineData("{\"id\":1}\n...", true)]
    [InlineData("{\"id\":1}", false)]
    [InlineData("{ \"id\": 1 }\n...", false)]
    public void Anything_else_is_compared_as_text(string shown, bool matches) =>
        Assert.Equal(matches, Matches(shown, "application/x-ndjson", "{\"id\":1}\r\n{\"id\":2}\r\n"));

    private static bool Matches(string shownBody, string mediaType, string actualBody)
    {
        var actual = new Message("HTTP/1.1 200 OK", [("Content-Type", $"{mediaType}; charset=utf-8")], actualBody);
        return !ShownResponse.Differences(actual with { Body = shownBody }, actual).Any();
    }
}
