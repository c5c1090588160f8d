namespace ResultGen.Wire;

public abstract class StatusAndHeaderTests(IWireHost host)
{
    [Theory]
    [InlineData("application/json")]
    [InlineData("application/xml")]
    public async Task CreatedAndConflictCarryTheirOwnBodies(string accept)
    {
        var created = await host.Client.Ask(HttpMethod.Post, "/Create?sku=new", accept);
        var conflict = await host.Client.Ask(HttpMethod.Post, "/Create?sku=taken", accept);

        Assert.Equal((201, accept, "/items/7", "Mug"), (created.Status, created.MediaType, created["Location"], created.Field("name")));
        Assert.Equal((409, accept, null, "3"), (conflict.Status, conflict.MediaType, conflict["Location"], conflict.Field("id")));
    }

    [Theory]
    [InlineData(200)]
    [InlineData(202)]
    [InlineData(204)]
    [InlineData(400)]
    [InlineData(404)]
    [InlineData(410)]
    [InlineData(499)]
    [InlineData(503)]
    public async Task ACaseWithNoBodySendsNone(int status)
    {
        var answer = await host.Client.Get($"/Nine?status={status}");

        Assert.Equal((status, null, ""), (answer.Status, answer.MediaType, answer.Text));
    }

    [Fact]
    public async Task ForbiddenNeedsNoAuthenticationServices()
    {
        var answer = await host.Client.Get("/Nine?status=403");

        Assert.Equal((403, "Not yours."), (answer.Status, answer.Field("message")));
    }

    [Fact]
    public async Task AListItsCountAndItsStatusAllArrive()
    {
        var json = await host.Client.Get("/Import");
        var xml = await host.Client.Get("/Import", "application/xml");

        Assert.Equal((201, "2", 2), (json.Status, json["Item-Count"], json.Json.AsArray().Count));
        Assert.Equal((201, "2", 2), (xml.Status, xml["Item-Count"], xml.Xml.Elements().Count()));
    }

    [Theory]
    [InlineData("/items/é", "/items/%C3%A9")]
    [InlineData("/items/%C3%A9?q=a b", "/items/%C3%A9?q=a%20b")]
    public async Task ALocationIsPercentEncodedOnce(string location, string sent)
    {
        var answer = await host.Client.Get($"/Move?to={Uri.EscapeDataString(location)}");

        Assert.Equal((302, sent), (answer.Status, answer["Location"]));
    }

    [Fact]
    public async Task ALineBreakInAHeaderSendsNothingOfTheResult()
    {
        var answer = await host.Client.Get($"/Move?to={Uri.EscapeDataString("/a\r\nInjected: yes")}");

        Assert.Equal((500, null, null), (answer.Status, answer["Location"], answer["Injected"]));
    }

    [Fact]
    public async Task TwoCookiesAndTwoLinksArriveBesideMiddlewareHeaders()
    {
        var answer = await host.Client.Get("/Repeat");

        Assert.Equal(["a=1%3B%20x; path=/", "b=2; path=/items; httponly"], answer.Headers["Set-Cookie"]);
        Assert.Equal("</items?page=2>; rel=\"next\", </items?page=9>; rel=\"last\"", answer["Link"]);
        Assert.Equal("yes", answer["Middleware"]);
    }

    [Theory]
    [InlineData("/Cached?isCurrent=true", 304)]
    [InlineData("/Nine?status=204", 204)]
    public async Task AStatusWithNoContentKeepsItsHeaders(string path, int status)
    {
        var answer = await host.Client.Get(path);

        Assert.Equal((status, "\"v1\"", ""), (answer.Status, answer["ETag"], answer.Text));
    }

    [Theory]
    [InlineData("/Cached?isCurrent=false", "application/json")]
    [InlineData("/Cached?isCurrent=false", "application/xml")]
    [InlineData("/Import", "application/json")]
    [InlineData("/Greet", "text/plain")]
    [InlineData("/Picture", null)]
    public async Task HeadGetsTheHeadersOfGetAndNoBody(string path, string accept)
    {
        var get = await host.Client.Get(path, accept);
        var head = await host.Client.Ask(HttpMethod.Head, path, accept);

        Assert.Equal((get.Status, ""), (head.Status, head.Text));
        Assert.All(["Content-Type", "Content-Length", "ETag", "Item-Count", "Vary"], name => Assert.Equal(get[name], head[name]));
    }

    [Theory]
    [InlineData(207, "name", "Mug")]
    [InlineData(418, "message", "No.")]
    [InlineData(599, "message", "No.")]
    public async Task ARangeSendsTheStatusChosenAtRunTime(int status, string field, string value)
    {
        var answer = await host.Client.Get($"/Ranged?status={status}");

        Assert.Equal((status, value), (answer.Status, answer.Field(field)));
    }

    [Fact]
    public async Task ARangeDropsItsBodyUnderAStatusThatAllowsNone()
    {
        var answer = await host.Client.Get("/Ranged?status=204");

        Assert.Equal((204, ""), (answer.Status, answer.Text));
    }

    [Fact]
    public async Task AHelpersResultKeepsItsStatusHeadersAndBody()
    {
        var answer = await host.Client.Get("/Find");

        Assert.Equal((410, "Thu, 02 Jan 2020 03:04:05 GMT", "Removed."), (answer.Status, answer["X-Removed-At"], answer.Field("message")));
    }

    [Theory]
    [InlineData(typeof(ArgumentNullException), 400, "")]
    [InlineData(typeof(ArgumentOutOfRangeException), 416, "Range Not Satisfiable")]
    public async Task TheCaseThatCatchesTheNearestTypeAnswers(Type exception, int status, string body)
    {
        var answer = await host.Client.Get($"/Catch?exception={WireController.Hand(Activator.CreateInstance(exception))}");

        Assert.Equal((status, body), (answer.Status, answer.Text));
    }

    [Fact]
    public async Task AnExceptionThatNoCaseCatchesIsAServerError()
    {
        Assert.Equal(500, (await host.Client.Get($"/Catch?exception={WireController.Hand(new InvalidOperationException())}")).Status);
        Assert.Equal(204, (await host.Client.Get($"/Catch?exception={WireController.Hand("none")}")).Status);
    }
}
