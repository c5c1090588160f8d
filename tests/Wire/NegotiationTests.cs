namespace ResultGen.Wire;

public abstract class NegotiationTests(IWireHost host)
{
    [Theory]
    [MemberData(nameof(AcceptCase.Names), MemberType = typeof(AcceptCase))]
    public async Task EachAcceptCaseGetsItsFormat(string name)
    {
        var row = AcceptCase.All[name];

        var answer = await host.Client.Get(row.Url, row.Accept);
        var strict = await host.StrictClient.Get(row.Url, row.Accept);

        Assert.Equal((200, row.Sent), (answer.Status, answer.MediaType));
        Assert.Equal(row.Acceptable ? 200 : 406, strict.Status);
    }

    [Fact]
    public async Task SeveralAcceptLinesAreOneList()
    {
        using var request = new HttpRequestMessage(HttpMethod.Get, "/One");
        request.Headers.TryAddWithoutValidation("Accept", ["application/json;q=0.1", "application/xml"]);

        var answer = await Answer.From(await host.Client.SendAsync(request));

        Assert.Equal("application/xml", answer.MediaType);
    }

    [Theory]
    [InlineData("text/xml", "text/xml")]
    [InlineData("text/json", "application/json")]
    public async Task OlderNamesOfJsonAndXmlAreAcceptable(string accept, string sent)
    {
        var answer = await host.StrictClient.Get("/One", accept);

        Assert.Equal((200, sent), (answer.Status, answer.MediaType));
    }

    [Fact]
    public async Task NotAcceptableIsDecidedBeforeTheActionRuns()
    {
        var sku = Guid.NewGuid().ToString();

        var answer = await host.StrictClient.Ask(HttpMethod.Post, $"/Create?sku={sku}", "image/png");

        Assert.Equal(406, answer.Status);
        Assert.NotNull(answer.Json);
        Assert.False(WireController.Handover.ContainsKey(sku));
    }

    [Fact]
    public async Task AnErrorIsNeverReplacedByNotAcceptable()
    {
        var answer = await host.StrictClient.Get($"/Reject?message={WireController.Hand("No.")}", "image/png");

        Assert.Equal((400, "application/json", "No."), (answer.Status, answer.MediaType, answer.Field("message")));
    }

    [Fact]
    public async Task AChoiceOfFormatsAddsAcceptToVary()
    {
        Assert.Equal(["Accept", "Origin"], VaryOf(await host.Client.Get("/One")));
        Assert.Equal(["Accept", "Accept-Language", "Origin"], VaryOf(await host.Client.Get("/Repeat")));
        Assert.Equal(["Accept", "Origin"], VaryOf(await host.Client.Get("/Cached?isCurrent=true")));
        Assert.Equal(["Origin"], VaryOf(await host.Client.Get("/Picture")));
    }

    [Fact]
    public async Task ATypeThatXmlCannotWriteIsOfferedAsJsonOnly()
    {
        var answer = await host.Client.Get("/Record", "application/xml");

        Assert.Equal((200, "application/json", "7"), (answer.Status, answer.MediaType, answer.Field("id")));
        Assert.Equal(["Origin"], VaryOf(answer));
    }

    private static string[] VaryOf(Answer answer) =>
        [.. answer["Vary"].Split(',', StringSplitOptions.TrimEntries).Order(StringComparer.Ordinal)];
}
