namespace ResultGen.Documentation.Tests.Exchanges;

public class PageCheckTests
{
    private const string Catalog = "<!-- sample: Catalog -->\n";
    private const string Info = "<!-- excerpt: /openapi/v1.json #/info -->\n";

    public static TheoryData<string, string> PagesThatCannotBeChecked =>
        new()
        {
            { Http("GET /items/1") + Http("HTTP/1.1 200 OK"), "No <!-- sample" },
            { Catalog + Http("HTTP/1.1 200 OK"), "No request comes before" },
            { Catalog + "- In a list:\n  ```HTTP\n  HTTP/1.1 200 OK\n  ```\n", "No request comes before" },
            { Catalog + Http("GET /items/1"), "No response follows" },
            { Catalog + Http("GET /items/1\n\nHTTP/1.1 200 OK"), "No response follows" },
            { Catalog + Http("POST /items\n{}"), "is not a header" },
            { "<!-- sample: Nowhere -->", "There is no sample Nowhere" },
            { Info + Json("{}"), "No <!-- sample" },
            { Catalog + Info + "Some prose.", "No json block follows" },
            { Catalog + "<!-- excerpt: /openapi/v1.json -->\n" + Json("{}"), "wrong arguments" },
        };

    [Theory]
    [MemberData(nameof(PagesThatCannotBeChecked))]
    public async Task What_cannot_be_checked_is_reported(string page, string fault) =>
        Assert.Contains(fault, Assert.Single(await PageCheck.Run(page)), StringComparison.Ordinal);

    [Fact]
    public async Task Only_what_the_sample_does_not_send_is_reported()
    {
        string[] page =
        [
            Catalog,
            Http("DELETE /items/3") + Http("HTTP/1.1 204 No Content"),
            Catalog,
            Http("DELETE /items/3") + Http("HTTP/1.1 204 No Content\n\n..."),
            Http("GET /items") + Http("HTTP/1.1 200 OK\nItem-Count: 3\n\n..."),
            Http("GET /items/1") + Http("HTTP/1.1 200 OK\n\n{ \"id\": 2, ... }"),
            Http("GET /items/1") + Http("HTTP/1.1 200 OK\n\n{ \"id\": 1, ... }"),
            Http("GET /items/2"),
            Http("GET items") + Http("HTTP/1.1 200 OK"),
            "<!-- excerpt: /openapi/v1.json #/paths/~1items/get/parameters/0/name -->\n" + Json("\"after\""),
            Info + Json("{ \"title\": \"Another\", ... }"),
            "<!-- excerpt: /openapi/v1.json #/paths/~1nowhere -->\n" + Json("{ ... }"),
        ];

        var faults = await PageCheck.Run(string.Concat(page));

        Assert.Collection(
            faults,
            Says("Line 12: DELETE /items/3 differs in the status."),
            Says("GET /items differs in the header Item-Count."),
            Says("GET /items/1 differs in the body."),
            Says("No response follows"),
            Says("is not a method and a path"),
            Says("The excerpt differs"),
            Says("has no \"/nowhere\"")
        );
    }

    private static Action<string> Says(string text) => fault => Assert.Contains(text, fault, StringComparison.Ordinal);

    private static string Http(string message) => $"```http\n{message}\n```\n";

    private static string Json(string json) => $"```json\n{json}\n```\n";
}
