namespace ResultGen.Wire;

public abstract class StatusAndHeaderTests(IWireHost host)
{
    [Theory]
    [InlineData("application/json")]
    [InlineData("application/xml")]
    public async Task Created_and_Conflict_carry_their_own_bodies(string accept)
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
    public async Task A_case_with_no_body_sends_none(int status)
    {
        var answer = await host.Client.Get($"/Nine?status={status}");

        Assert.Equal((status, null, ""), (answer.Status, answer.MediaType, answer.Text));
    }

    [Fact]
    public async Task A_Forbidden_case_needs_no_authentication_services()
    {
        var answer = await host.Client.Get("/Nine?status=403");

        Assert.Equal((403, "Not yours."), (answer.Status, answer.Field("message")));
    }

    [Fact]
    public async Task A_list_arrives_with_its_count_header_and_its_status()
    {
        var json = await host.Client.Get("/Import");
        var xml = await host.Client.Get("/Import", "application/xml");

        Assert.Equal((201, "2", 2), (json.Status, json["Item-Count"], json.Json.AsArray().Count));
        Assert.Equal((201, "2", 2), (xml.Status, xml["Item-Count"], xml.Xml.Elements().Count()));
    }

    [Theory]
    [InlineData("/items/é", "/items/%C3%A9")]
    [InlineData("/items/%C3%A9?q=a b", "/items/%C3%A9?q=a%20b")]
    public async Task A_location_is_percent_encoded_once(string location, string sent)
    {
        var answer = await host.Client.Get($"/Move?to={Uri.EscapeDataString(location)}");

        Assert.Equal((302, sent), (answer.Status, answer["Location"]));
    }

    [Fact]
    public async Task A_line_break_in_a_header_sends_nothing_of_the_result()
    {
        var answer = await host.Client.Get($"/Move?to={Uri.EscapeDataString("/a\r\nInjected: yes")}");

        Assert.Equal((500, null, null), (answer.Status, answer["Location"], answer["Injected"]));
    }

    [Fact]
    public async Task Two_cookies_and_two_links_arrive_beside_middleware_headers()
    {
        var answer = await host.Client.Get("/Repeat");

        Assert.Equal(["a=1%3B%20x; path=/", "b=2; path=/items; httponly"], answer.Headers["Set-Cookie"]);
        Assert.Equal("</items?page=2>; rel=\"next\", </items?page=9>; rel=\"last\"", answer["Link"]);
        Assert.Equal("yes", answer["Middleware"]);
    }

    [Fact]
    public async Task Several_values_given_to_SetCookie_at_once_are_a_line_each()
    {
        var answer = await host.Client.Get("/PassOnCookies");

        Assert.Equal(["a=1; expires=Thu, 01 Jan 2099 00:00:00 GMT", "b=2"], answer.Headers["Set-Cookie"]);
    }

    [Theory]
    [InlineData("/Cached?isCurrent=true", 304)]
    [InlineData("/Nine?status=204", 204)]
    public async Task A_status_with_no_content_keeps_its_headers(string path, int status)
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
    public async Task HEAD_gets_the_headers_of_GET_and_no_body(string path, string accept)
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
    public async Task A_range_sends_the_status_chosen_at_run_time(int status, string field, string value)
    {
        var answer = await host.Client.Get($"/Ranged?status={status}");

        Assert.Equal((status, value), (answer.Status, answer.Field(field)));
    }

    [Fact]
    public async Task A_range_drops_its_body_under_a_status_that_allows_none()
    {
        var answer = await host.Client.Get("/Ranged?status=204");

        Assert.Equal((204, ""), (answer.Status, answer.Text));
    }

    [Fact]
    public async Task A_result_of_an_included_union_keeps_its_status_headers_and_body()
    {
        var answer = await host.Client.Get("/Find");

        Assert.Equal((410, "Thu, 02 Jan 2020 03:04:05 GMT", "Removed."), (answer.Status, answer["X-Removed-At"], answer.Field("message")));
    }

    [Theory]
    [InlineData(typeof(ArgumentNullException), 400, "")]
    [InlineData(typeof(ArgumentOutOfRangeException), 416, "Range Not Satisfiable")]
    public async Task The_case_that_catches_the_nearest_type_of_an_exception_answers(Type exception, int status, string body)
    {
        var answer = await host.Client.Get($"/Catch?exception={WireController.Hand(Activator.CreateInstance(exception))}");

        Assert.Equal((status, body), (answer.Status, answer.Text));
    }

    [Fact]
    public async Task An_exception_that_no_case_catches_is_a_server_error()
    {
        Assert.Equal(500, (await host.Client.Get($"/Catch?exception={WireController.Hand(new InvalidOperationException())}")).Status);
        Assert.Equal(204, (await host.Client.Get($"/Catch?exception={WireController.Hand("none")}")).Status);
    }
}
