namespace ResultGen.Migration.Tests;

/// <summary>The code that the fixes write. That it answers as before is for <see cref="SameResponsesTests"/> to show.</summary>
public sealed class RewritingTests
{
    [Theory]
    [InlineData(
        "public IActionResult Get() => NotFound();",
        "[Returns(404, typeof(ProblemDetails))]\npublic GetResult Get() => GetResult.NotFound();"
    )]
    [InlineData("public IActionResult Get() => Problem(\"No.\", statusCode: 409);", "GetResult.Conflict(\"No.\")")]
    [InlineData("public IActionResult Get(Item? item) => Ok(item);", "=> item is not null ? GetResult.Ok(item) : GetResult.NoContent();")]
    [InlineData("public IActionResult Get(int? body) => Ok(body);", "=> body is { } body2 ? GetResult.Ok(body2) : GetResult.NoContent();")]
    [InlineData(
        "public IActionResult Get(bool b) => b ? BadRequest() : BadRequest(\"No.\");",
        "b ? GetResult.BadRequest() : GetResult.BadRequestText(\"No.\")"
    )]
    [InlineData(
        "public IActionResult Get() => Forbid();",
        "[Returns(403, typeof(ForbidResult))]\npublic GetResult Get() => GetResult.Forbidden(Forbid());"
    )]
    [InlineData("public IActionResult Get() => Redirect(\"/\");", "GetResult.Found().WithLocation(\"/\")")]
    [InlineData("public IActionResult Get(string url) => Redirect(url);", "GetResult.Found().WithLocation(url)")]
    [InlineData("public IActionResult Get() => ValidationProblem();", "GetResult.BadRequest(ModelState)")]
    [InlineData(
        "public IActionResult Get(int n) => n > 0 ? StatusCode(n) : Ok();",
        "[Returns(StatusRange.Any, typeof(IActionResult), Name = \"Other\")]"
    )]
    [InlineData("public IActionResult Get() => Ok( // Why.\n    1 /* One. */);", "GetResult.Ok( // Why.\n    1 /* One. */);")]
    [InlineData(
        "public IActionResult Get() => StatusCode(/* Teapot. */ 418, // Tea.\n1);",
        "=> /* Teapot. */ // Tea.\n    GetResult.Status418(1);"
    )]
    [InlineData(
        "public IActionResult Get() => Find(); private IActionResult Find() => Ok();",
        "[ReturnsCasesOf(typeof(FindResult))]\npublic GetResult Get() => Find(); [Returns(200)] private FindResult Find()"
    )]
    [InlineData("public IActionResult Get() => Ok(); public IActionResult Get(int id) => Ok();", "public ApiGetResult Get(int id)")]
    [InlineData(
        "public IActionResult Get() => Find() is StatusCodeResult ? NoContent() : Ok(); private IActionResult Find() => Ok();",
        "? GetResult.NoContent() : GetResult.Ok()"
    )]
    [InlineData("public IActionResult SignIn() => Ok();", "public ApiSignInResult SignIn()")]
    [InlineData(
        "[Produces(\"application/json\")] public IActionResult Get() => NotFound();",
        "[Returns(404, typeof(ProblemDetails), ContentTypes = [\"application/json\", \"application/problem+json\"])] public GetResult Get() => GetResult.NotFound();"
    )]
    [InlineData(
        "[Produces(\"application/json\")] public IActionResult Get(bool b) => b ? StatusCode(500) : Problem(\"No.\", statusCode: 409);",
        "b ? GetResult.InternalServerError() : GetResult.Conflict(\"No.\")"
    )]
    [InlineData("public IActionResult Get(Item item) => Created((string?)null, item);", "=> GetResult.Created(item);")]
    [InlineData("public IResult Get(Item item) => TypedResults.Ok(item);", "=> GetResult.Ok(item);")]
    [InlineData("public IActionResult Get() => Ok(new { Id = 1 });", "[Returns(200, typeof(object))]")]
    [InlineData("public IActionResult Get(bool b, IActionResult? error) => b ? Ok() : error!;", ": GetResult.Other(error!);")]
    [InlineData("public ActionResult<Item> Get(Item? item) => item!;", "=> item is not null ? GetResult.Ok(item) : GetResult.NoContent();")]
    [InlineData(
        "public IActionResult Get(bool b) => b ? Ok() : Redirect(\"/\"); private object? Note(Controller other) => other.TempData[\"note\"];",
        "GetResult.Redirection(Redirect(\"/\"))"
    )]
    [InlineData(
        "public IActionResult Get() => Problem(title: \"No.\"); private abstract class Own : Microsoft.AspNetCore.Mvc.Infrastructure.ProblemDetailsFactory { }",
        "(ProblemDetailsFactory.CreateProblemDetails(HttpContext, statusCode: 500, title: \"No.\"))"
    )]
    public async Task A_converted_action_calls_the_factory_that_sends_the_same_response(string action, string expected) =>
        Assert.Contains(expected, await Migrating.ConvertAsync(Migrating.Controller(action)));

    [Theory]
    [InlineData("[ProducesResponseType(200)] [ProducesResponseType(typeof(Error), 200)]", "[Returns(200, typeof(Item))] public")]
    [InlineData(
        "[HttpGet, ProducesResponseType<Item>(200, Description = \"The \\\"one\\\".\")]",
        "[HttpGet] [Returns(200, typeof(Item), Description = \"The \\\"one\\\".\")] public"
    )]
    [InlineData("[ProducesResponseType<Item>(204)]", "[Returns(204, FromPipeline = true)]")]
    [InlineData("[ProducesResponseType(503)]", "[Returns(503, FromPipeline = true)]")]
    [InlineData("[ProducesResponseType(400)]", "[Returns(400, typeof(ProblemDetails), FromPipeline = true)]")]
    [InlineData(
        "[ProducesResponseType<string>(503, \"text/html\")]",
        "[Returns(503, typeof(string), ContentTypes = [\"text/html\"], FromPipeline = true)]"
    )]
    [InlineData("[Returns<Item>(200, Description = \"Found.\")]", "[Returns(200, typeof(Item), Description = \"Found.\")] public")]
    public async Task A_documented_response_moves_into_the_cases(string attributes, string expected)
    {
        var converted = await Migrating.ConvertAsync(
            Migrating.Controller($"[Tags] {attributes} public IActionResult Get() => Ok(new Item());")
        );

        Assert.Contains(expected, converted);
        Assert.DoesNotContain("ProducesResponseType", converted);
    }

    [Fact]
    public async Task Conversion_keeps_the_documentation_of_a_wrapped_result() =>
        Assert.Contains(
            "[ProducesResponseType<byte[]>(200, \"image/png\")]",
            await Migrating.ConvertAsync(
                Migrating.Controller(
                    "[ProducesResponseType<byte[]>(200, \"image/png\")] public IActionResult Get() => File(\"a\", \"image/png\");"
                )
            )
        );

    [Theory]
    [InlineData("var item = Load(); if (item == null || n < 0) { return NotFound(); } return Ok(item);", false)]
    [InlineData("var item = Load(); return item is not null ? Ok(item) : NotFound();", false)]
    [InlineData("var item = new Item(); return Ok(item);", false)]
    [InlineData("return BadRequest(new Exception().Message);", false)]
    [InlineData("var item = Load(); Console.WriteLine(item.GetHashCode()); return Ok(item);", false)]
    [InlineData("var items = Many(); if (!items.Any()) { return NotFound(); } return Ok(items);", false)]
    [InlineData("var pair = (Item: Load(), n); if (pair.Item is null) { return NotFound(); } return Ok(pair.Item);", false)]
    [InlineData("return Ok(await Many().ToListAsync());", false)]
    [InlineData("var items = await Many().ToListAsync().ConfigureAwait(false); return Ok(items);", false)]
    [InlineData("return Ok(Make());", false)]
    [InlineData("var item = Load(); Console.WriteLine(item?.GetHashCode()); return Ok(item);", true)]
    [InlineData("var item = Load(); if (n > 0) { item.ToString(); } return Ok(item);", true)]
    [InlineData("var item = Load(); _ = n > 0 && item.Equals(n); return Ok(item);", true)]
    [InlineData("var item = Load(); System.Diagnostics.Debug.Assert(item.Equals(n)); return Ok(item);", true)]
    [InlineData("var item = Load(); item = item.Equals(n) ? null : item; return Ok(item);", true)]
    [InlineData("var item = Load(); if (item == null) { n++; } return Ok(item);", true)]
    [InlineData("var item = Load(); if (item == null && n < 0) { return NotFound(); } return Ok(item);", true)]
    [InlineData("var item = Load(); if (item == null) { return NotFound(); } item = Load(); return Ok(item);", true)]
    [InlineData("var item = new Item(); item = Load(); return Ok(item);", true)]
    public async Task Without_annotations_a_body_is_tested_for_null_unless_the_code_rules_it_out(string body, bool isTested)
    {
        var converted = await Migrating.ConvertAsync(
            $$"""
            #nullable disable
            using System.Linq;
            public class ApiController : ControllerBase
            {
                public async Task<IActionResult> Get(int n) { await Task.Yield(); {{body}} }
                private static Item Load() => null;
                private static Item[] Many() => null;
                private static Item Make() => new();
            }
            public static class Queries { public static Task<List<T>> ToListAsync<T>(this T[] items) => Task.FromResult(items.ToList()); }
            """
        );

        Assert.Equal(
            isTested,
            converted.Contains("NoContent", StringComparison.Ordinal) || converted.Contains("Empty", StringComparison.Ordinal)
        );
    }

    [Fact]
    public async Task The_unions_of_namesakes_are_all_named_after_their_controllers_and_hide_no_type()
    {
        var converted = await Migrating.ConvertAsync(
            new TestProject(
                "namespace Shop; public class CatsController : ControllerBase { public IActionResult Get() => Ok(1); public IActionResult Get(int id) => Ok(); public IActionResult Find() => Ok(); }",
                "namespace Shop; public class DogsController : ControllerBase { public IActionResult Get() => Ok(); }",
                "namespace Library { public class FindResult { public int Hits { get; set; } } } namespace Shop { using Library; public class User { public int Hits => new FindResult().Hits; } }"
            )
        );

        Assert.Contains("CatsGetResult Get()", converted[0]);
        Assert.Contains("CatsGetByIdResult Get(int id)", converted[0]);
        Assert.Contains("CatsFindResult Find()", converted[0]);
        Assert.Contains("DogsGetResult Get()", converted[1]);
    }

    [Fact]
    public async Task A_union_gets_no_name_that_the_generator_leaves_to_the_framework()
    {
        const string Source =
            "using Microsoft.AspNetCore.Mvc; public class CatsController : ControllerBase { public IActionResult I() => Ok(); }";

        var converted = await Migrating.ConvertAsync(new TestProject(Source) { HasPrelude = false });

        Assert.Contains("CatsIResult I()", converted[0]);
    }

    [Theory]
    [InlineData(
        "MapGet(\"/api/items/{id:int}\", (int id) => Results.Ok())",
        "[Returns(200)] GetItemsByIdResult (int id) => GetItemsByIdResult.Ok()"
    )]
    [InlineData(
        "MapPut(\"/\", async () => await Task.FromResult(Results.Ok())).WithName(\"save-all\")",
        "async Task<SaveAllResult> () => await Task.FromResult<SaveAllResult>(SaveAllResult.Ok())"
    )]
    [InlineData(
        "MapGet(\"/\", () => TypedResults.Ok(\"a\"))",
        "[Returns(200, typeof(string), ContentTypes = [\"application/json\"])] GetResult ()"
    )]
    public async Task The_union_of_a_lambda_is_named_after_its_endpoint(string mapping, string expected) =>
        Assert.Contains(expected, await Migrating.ConvertAsync($"WebApplication.Create().{mapping};"));

    [Fact]
    public async Task Lambdas_in_classes_that_are_all_called_Endpoint_are_named_after_what_is_around_them()
    {
        static string Slice(string home, string method, string body) =>
            $"namespace Shop.{home} {{ public static class Endpoint {{ public static void {method}(WebApplication app) {{ {body} }} }} }}";

        var converted = await Migrating.ConvertAsync(
            Slice("A", "MapCreateOrder", "app.MapPost(\"/\", () => Results.Ok());")
                + Slice("B", "Map", "var group = app.MapGroup(\"/api/cups\"); group.MapGet(\"/{id}\", (int id) => Results.Ok());")
                + Slice("C", "MapPlateEndpoints", "app.MapGet(\"\", () => Results.Ok()); app.MapPut(\"\", () => Results.Ok());")
                + Slice("Spoons", "Map", "app.MapGet(\"/\", () => Results.Ok());")
        );

        Assert.Equal(
            ["CreateOrderResult", "GetCupsByIdResult", "GetPlateResult", "PutPlateResult", "GetSpoonsResult"],
            converted.Split(' ').Where(word => word.EndsWith("Result", StringComparison.Ordinal))
        );
    }

    [Theory]
    [InlineData("options.SerializerOptions.WriteIndented = true", "GetResult.Ok(item)")]
    [InlineData("options.SerializerOptions.WriteIndented = false", "GetResult.Ok(TypedResults.Ok(item))")]
    public async Task A_typed_result_in_a_controller_is_unwrapped_if_both_hosts_have_the_same_JSON_settings(
        string setting,
        string expected
    ) =>
        Assert.Contains(
            expected,
            await Migrating.ConvertAsync(
                "using Microsoft.Extensions.DependencyInjection;"
                    + Migrating.Controller(
                        $$"""
                        public IResult Get(Item item) => TypedResults.Ok(item);
                        private static void Add(IMvcBuilder mvc) =>
                            mvc.AddJsonOptions(json => { json.JsonSerializerOptions.WriteIndented = true; }).Services.ConfigureHttpJsonOptions(options => {{setting}});
                        """
                    )
            )
        );

    [Fact]
    public async Task With_the_request_delegate_generator_each_handler_gets_its_line_in_the_language_of_the_project()
    {
        var project = new TestProject("WebApplication.Create().MapGet(\"/\", () => Results.Ok(1));\n")
        {
            Properties = ["EnableRequestDelegateGenerator=true"],
            Language = LanguageVersion.CSharp11,
        };

        var converted = Assert.Single(await Migrating.ConvertAsync(project));

        Assert.Contains("ContentTypes = new[] { \"application/json\" }", converted);
        Assert.EndsWith(";\n\ninternal partial class GetResult : IResultUnion { }\n", converted);
    }

    [Theory]
    [InlineData("using System;\r\nusing Shop;\r\n", "using System;\r\nusing ResultGen;\r\nusing Shop;\r\n")]
    [InlineData("using System; // Needed.\n", "using System; // Needed.\nusing ResultGen;\n")]
    [InlineData("// Licence.\n\n/// <summary>Shop.</summary>\n", "// Licence.\n\nusing ResultGen;\n\n/// <summary>Shop.</summary>\n")]
    [InlineData("", "using ResultGen;\n\n")]
    public async Task The_using_directive_is_added_once_and_in_order(string head, string expected)
    {
        const string Api = "public class Api : ControllerBase { public IActionResult A() => Ok(); public IActionResult B() => Ok(); }";

        var converted = await Migrating.ConvertAsync(
            new TestProject(head + Api, "global using Microsoft.AspNetCore.Mvc; namespace Shop { }") { HasPrelude = false }
        );

        Assert.StartsWith(expected + "public class Api", converted[0]);
    }

    [Fact]
    public async Task The_fix_that_declares_responses_follows_helpers_and_conversions()
    {
        const string Members = """
            public ActionResult<long> Get(int n) => n == 0 ? new(NoContent()) : n == 1 ? (ActionResult<long>)n : Ok(2L);
            public IResult Fail(int n) => Help(n);
            [Returns(409), Returns(StatusRange.ServerError)] R Help(int n) => n == 0 ? R.Conflict() : R.ServerError(n);
            """;

        var declared = (await Fixing.ApplyAsync(new DeclareResponsesFix(), new(Migrating.Controller(Members))))[0];

        Assert.Matches(@"\[Returns\(200, typeof\(long\)\)]\s+\[Returns\(204\)]\s+public ActionResult", declared);
        Assert.Matches(@"\[Returns\(409\)]\s+\[Returns\(StatusRange.ServerError\)]\s+public IResult", declared);
    }

    [Fact]
    public async Task The_fix_that_declares_responses_only_adds_attributes()
    {
        const string Action =
            "public IActionResult Get(Item? item, int n) => n == 0 ? Ok(item) : n == 1 ? BadRequest(new { n }) : NotFound();";

        var declared = await Fixing.ApplyAsync(
            new DeclareResponsesFix(),
            new(Migrating.Controller("[ProducesResponseType(401)]\n" + Action))
        );

        Assert.Equal(
            Migrating.Controller(
                $"""
                [ProducesResponseType(401)]
                [Returns(200, typeof(Item))]
                [Returns(204)]
                [Returns(400, typeof(object))]
                [Returns(401, typeof(ProblemDetails), FromPipeline = true)]
                [Returns(404, typeof(ProblemDetails))]
                {Action}
                """
            ),
            declared[0]
        );
    }
}
