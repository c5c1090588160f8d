namespace ResultGen.Wire;

public abstract class NegotiationTests(IWireHost host)
{
    [Theory]
    [MemberData(nameof(AcceptCase.Names), MemberType = typeof(AcceptCase))]
    public async Task Each_Accept_header_of_the_shared_table_gets_its_format(string name)
    {
        var row = AcceptCase.All[name];

        var answer = await host.Client.Get(row.Url, row.Accept);
        var strict = await host.StrictClient.Get(row.Url, row.Accept);

        Assert.Equal((200, row.Sent), (answer.Status, answer.MediaType));
        Assert.Equal(row.Acceptable ? 200 : 406, strict.Status);
    }

    [Fact]
    public async Task Several_Accept_lines_are_one_list()
    {
        using var request = new HttpRequestMessage(HttpMethod.Get, "/One");
        request.Headers.TryAddWithoutValidation("Accept", ["application/json;q=0.1", "application/xml"]);

        var answer = await Answer.From(await host.Client.SendAsync(request));

        Assert.Equal("application/xml", answer.MediaType);
    }

    [Theory]
    [InlineData("text/xml", "text/xml")]
    [InlineData("text/json", "application/json")]
    public async Task Older_names_of_JSON_and_XML_are_acceptable(string accept, string sent)
    {
        var answer = await host.StrictClient.Get("/One", accept);

        Assert.Equal((200, sent), (answer.Status, answer.MediaType));
    }

    [Fact]
    public async Task A_406_is_decided_before_the_action_runs()
    {
        var sku = Guid.NewGuid().ToString();

        var answer = await host.StrictClient.Ask(HttpMethod.Post, $"/Create?sku={sku}", "image/png");

        Assert.Equal(406, answer.Status);
        Assert.NotNull(answer.Json);
        Assert.False(WireController.Handover.ContainsKey(sku));
    }

    [Fact]
    public async Task An_error_is_never_replaced_by_406()
    {
        var answer = await host.StrictClient.Get($"/Reject?message={WireController.Hand("No.")}", "image/png");

        Assert.Equal((400, "application/json", "No."), (answer.Status, answer.MediaType, answer.Field("message")));
    }

    [Fact]
    public async Task A_choice_of_formats_adds_Accept_to_Vary()
    {
        Assert.Equal(["Accept", "Origin"], VaryOf(await host.Client.Get("/One")));
        Assert.Equal(["Accept", "Accept-Language", "Origin"], VaryOf(await host.Client.Get("/Repeat")));
        Assert.Equal(["Accept", "Origin"], VaryOf(await host.Client.Get("/Cached?isCurrent=true")));
        Assert.Equal(["Origin"], VaryOf(await host.Client.Get("/Picture")));
    }

    [Fact]
    public async Task A_type_that_XML_cannot_write_is_offered_as_JSON_only()
    {
        var answer = await host.Client.Get("/Record", "application/xml");

        Assert.Equal((200, "application/json", "7"), (answer.Status, answer.MediaType, answer.Field("id")));
        Assert.Equal(["Origin"], VaryOf(answer));
    }

    private static string[] VaryOf(Answer answer) =>
        [.. answer["Vary"].Split(',', StringSplitOptions.TrimEntries).Order(StringComparer.Ordinal)];
}
