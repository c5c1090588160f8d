namespace ResultGen.WebApi.Tests;

public sealed class LocationTests : IDisposable
{
    private readonly TestApp app = new([typeof(LinksController), typeof(OrdersController), typeof(ValuesController)], config =>
    {
        config.UseResultGen();
        config.Routes.MapHttpRoute("Default", "api/{controller}/{id}", new { id = RouteParameter.Optional });
    });

    public void Dispose() => app.Dispose();

    [Theory]
    [InlineData("ItemById", null, "http://localhost/named/%C3%A9?page=2")]
    [InlineData("GetUnnamed", null, "http://localhost/unnamed/%C3%A9?page=2")]
    [InlineData("GetUnnamed", "links", "http://localhost/unnamed/%C3%A9?page=2")]
    [InlineData("GetOrder", "Orders", "http://localhost/api/Orders/%C3%A9?page=2")]
    public async Task A_location_is_made_from_a_route_or_an_action(string name, string controller, string location)
    {
        var answer = await app.Get($"/link?name={name}&in={controller}");

        Assert.Equal((201, location), (answer.Status, answer["Location"]));
    }

    [Theory]
    [InlineData("Missing", null)]
    [InlineData("Missing", "Orders")]
    [InlineData("GetOrder", "Missing")]
    [InlineData("GetNumbered", null)]
    public async Task A_location_that_matches_nothing_is_an_error_that_names_it_and_that_no_case_catches(string name, string controller)
    {
        var answer = await app.Get($"/link?name={name}&in={controller}");

        Assert.Equal((500, null), (answer.Status, answer["Location"]));
        Assert.Contains($"{name}(id, page).", Assert.Single(app.Failures).Message, StringComparison.Ordinal);
    }

    [Fact]
    public async Task A_location_from_a_route_that_names_actions_holds_the_action()
    {
        using var byAction = new TestApp([typeof(LinksController), typeof(OrdersController)], config =>
            config.UseResultGen().Routes.MapHttpRoute("Rpc", "rpc/{controller}/{action}")
        );

        Assert.Equal(
            "http://localhost/rpc/Orders/GetOrder?id=%C3%A9&page=2",
            (await byAction.Get("/link?name=GetOrder&in=Orders"))["Location"]
        );
    }

    [Theory]
    [InlineData("", "/values")]
    [InlineData("id=7", "/values/7")]
    [InlineData("id=7&page=2", "/values/7?page=2")]
    [InlineData("id=7&version=2", "/values/7/versions/2")]
    [InlineData("search=mug", "/api/Values?search=mug")]
    [InlineData("id=seven", null)]
    public async Task A_location_leads_to_the_overload_that_takes_its_values(string values, string path)
    {
        var answer = await app.Client.Ask(HttpMethod.Post, $"/values?{values}");

        Assert.Equal(path is null ? null : $"http://localhost{path}", answer["Location"]);
    }

    public class ValuesController : ApiController
    {
        [Route("values")]
        public int Get() => 0;

        [Route("values/{id:int}/versions/{version}")]
        public int Get(int id, int version) => id + version;

        [Route("values/{id:int}")]
        public int Get(int id) => id;

        public string Get(string search) => search;

        [Route("values")]
        public LinkResult Post() => LinkResult.Created().WithLocation(nameof(Get), Request.GetQueryNameValuePairs().ToDictionary());
    }

    public class LinksController : ApiController
    {
        [Route("link")]
        [Returns(201)]
        [Returns(409, Catches = [typeof(InvalidOperationException)])]
        public LinkResult Get(string name, string @in) =>
            @in is null
                ? LinkResult.Created().WithLocation(name, new { id = "é", page = 2 })
                : LinkResult.Created().WithLocation(name, @in, new { id = "é", page = 2 });

        [Route("named/{id}", Name = "ItemById")]
        public string GetNamed(string id) => id;

        [Route("unnamed/{id}")]
        public string GetUnnamed(string id) => id;

        [Route("numbered/{id:int}")]
        public int GetNumbered(int id) => id;
    }

    public class OrdersController : ApiController
    {
        public string GetOrder(string id) => id;
    }
}
