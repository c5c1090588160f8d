namespace ResultGen.Migration.Tests;

/// <summary>The code that keeps the document. That it does so is for <see cref="SameDocumentTests"/> to show.</summary>
public sealed class DocumentRewritingTests
{
    private const string Namesakes = """
        namespace Cups { public class Page { public Shop.Item? First { get; set; } } }
        namespace Shop { public class Item { } }
        public class Setup { public void Add(Action AddSwaggerGen, Action CURE) { } }
        public class ApiController : ControllerBase
        {
            public ActionResult<Item> Documented() => new Item();
            public IActionResult Undocumented() => Ok(new List<Cups.Page>());
        }
        """;

    [Theory]
    [InlineData(
        "[ProducesResponseType(201)] public ActionResult<Item> Get(string link) => Created(link, Load()); static Item Load() => new();",
        "[Returns(201, typeof(Item))] public GetResult Get(string link) => GetResult.Created(Load()).WithLocation(link);"
    )]
    [InlineData(
        "public ActionResult<Item> Get(string? link) { return Created(link, new Item()); }",
        "{ var created = GetResult.Created(new Item()); return link is null ? created : created.WithLocation(link); }"
    )]
    [InlineData(
        "public IResult Get(Version row) { return TypedResults.Created($\"/cups/{row.Major}\", row.ToString()); }",
        "{ var location = $\"/cups/{row.Major}\"; return GetResult.Created(row.ToString()).WithLocation(location); }"
    )]
    [InlineData("public ActionResult<IEnumerable<Item>> Get() => Ok(new List<Item>());", "[Returns(200, typeof(IEnumerable<Item>))]")]
    [InlineData("public ActionResult<Item> Get(object item) => Ok(item);", "[ProducesResponseType(typeof(Item), 200)]")]
    [InlineData(
        "public Results<Ok, NotFound<Error>, UnauthorizedHttpResult> Get() => TypedResults.Ok();",
        "[Returns(401, FromPipeline = true)]\n[Returns(404, typeof(Error), ContentTypes = [\"application/json\"], FromPipeline = true)]"
    )]
    public async Task What_the_return_type_documented_stays_in_the_document(string action, string expected) =>
        Assert.Contains(
            expected,
            await Migrating.ConvertAsync("using Microsoft.AspNetCore.Http.HttpResults;" + Migrating.Controller(action))
        );

    [Fact]
    public async Task A_body_that_would_take_the_schema_name_of_another_type_is_left_and_the_cure_is_named()
    {
        using var solution = new TestSolution(new TestProject(Namesakes));

        await solution.FixAllAsync();

        var converted = Assert.Single(await solution.SourcesAsync());
        Assert.Contains("public DocumentedResult Documented()", converted);
        Assert.Contains("public IActionResult Undocumented()", converted);
        Assert.EndsWith(
            "Undocumented is not converted: its body would put Shop.Item in the OpenAPI document under the same name as Item. "
                + "Rename one, or call CustomSchemaIds in AddSwaggerGen, and run again",
            Assert.Single(await solution.SuggestionsAsync("RG0101")).ToString()
        );
    }

    [Fact]
    public async Task Such_a_body_is_converted_once_the_app_names_its_schemas() =>
        Assert.Contains(
            "public UndocumentedResult Undocumented()",
            await Migrating.ConvertAsync(Namesakes.Replace("CURE", "CustomSchemaIds"))
        );
}
