using Microsoft.AspNetCore.Mvc.ApiExplorer;
using Microsoft.AspNetCore.OData;
using Microsoft.AspNetCore.OData.Query;
using Microsoft.AspNetCore.OData.Routing.Controllers;
using Microsoft.OData.ModelBuilder;

namespace ResultGen.Parity.Situations;

public class ODataTests
{
    [Theory]
    [InlineData("", null)]
    [InlineData("", "application/json;odata.metadata=full")]
    [InlineData("", "application/json;odata.metadata=none;IEEE754Compatible=true")]
    [InlineData("?$format=application/json;odata.metadata=none", "application/xml")]
    [InlineData("?$select=Name&$top=1&$count=true", "application/json")]
    [InlineData("?$select=Unknown", "application/json")]
    [InlineData("/$count", null)]
    [InlineData("(7)", "*/*")]
    public async Task A_union_on_an_OData_route_answers_as_the_frameworks_result_does(string query, string accept)
    {
        await using var framework = await ParityApp.StartWithoutResultGen(Adoption.UnionsOnly, ODataRoutes<FrameworkItemsController>());
        await using var adopted = await ParityApp.StartWithResultGen(Adoption.UnionsOnly, ODataRoutes<UnionItemsController>());

        var expected = await framework.Get("/odata/Items" + query, accept);
        var actual = await adopted.Get("/odata/Items" + query, accept);

        Assert.Equal("4.0", expected.Header("OData-Version"));
        Assert.Equal(WithoutStackTrace(expected), WithoutStackTrace(actual.WithoutHeaderLine("Vary: Accept")));
    }

    [Fact]
    public async Task ODatas_media_types_are_documented_for_its_own_routes_only()
    {
        await using var app = await ParityApp.StartWithResultGen(Adoption.AddResultGen, ODataRoutes<UnionItemsController>());

        var operations = app
            .Services.GetRequiredService<IApiDescriptionGroupCollectionProvider>()
            .ApiDescriptionGroups.Items.SelectMany(group => group.Items);

        Assert.Equal(["application/json"], MediaTypesOf(operations.First(operation => operation.RelativePath == "odata/Plain")));
        Assert.Contains(
            "application/json;odata.metadata=full",
            MediaTypesOf(operations.First(operation => operation.RelativePath == "odata/Items"))
        );
    }

    private static IEnumerable<string> MediaTypesOf(ApiDescription operation) =>
        operation
            .SupportedResponseTypes.Single(response => response.StatusCode == 200)
            .ApiResponseFormats.Select(format => format.MediaType);

    private static string WithoutStackTrace(Outcome outcome) => outcome.ToString().Split("stacktrace")[0];

    private static Neighbour ODataRoutes<TController>()
    {
        var model = new ODataConventionModelBuilder();
        model.EntitySet<Item>("Items");
        return new("OData routes")
        {
            Mvc = mvc => mvc.AddOData(o => o.EnableQueryFeatures().AddRouteComponents("odata", model.GetEdmModel())),
            Controllers = [typeof(TController), typeof(PlainController)],
        };
    }

    public class FrameworkItemsController(Bodies bodies) : ODataController
    {
        [EnableQuery]
        [HttpGet("odata/Items")]
        [HttpGet("odata/Items/$count")]
        public ActionResult<IQueryable<Item>> List() => Ok(bodies.List().AsQueryable());

        [HttpGet("odata/Items({key})")]
        public ActionResult<Item> Find(int key) => Ok(bodies.Item());
    }

    [ApiExplorerSettings(IgnoreApi = false)]
    public class UnionItemsController(Bodies bodies) : ODataController
    {
        [EnableQuery]
        [HttpGet("odata/Items")]
        [HttpGet("odata/Items/$count")]
        public ValueResult<IQueryable<Item>> List() => ValueResult<IQueryable<Item>>.Ok(bodies.List().AsQueryable());

        [HttpGet("odata/Items({key})")]
        public ValueResult<Item> Find(int key) => ValueResult<Item>.Ok(bodies.Item());
    }

    [ApiController]
    public class PlainController(Bodies bodies)
    {
        [HttpGet("odata/Plain")]
        public ValueResult<Item> Find() => ValueResult<Item>.Ok(bodies.Item());
    }
}
