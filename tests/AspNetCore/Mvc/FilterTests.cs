using Microsoft.AspNetCore.Mvc.ApiExplorer;
using Microsoft.AspNetCore.Mvc.Filters;
using Microsoft.AspNetCore.Mvc.Formatters;
using Microsoft.AspNetCore.Mvc.Infrastructure;
using Microsoft.Extensions.Logging;
using Microsoft.Extensions.Options;
using ResultGen.AspNetCore.Tests.Formats;

namespace ResultGen.AspNetCore.Tests.Mvc;

/// <summary>What a result filter changes on the <see cref="ObjectResult"/> is what is sent.</summary>
public class FilterTests
{
    [Theory]
    [InlineData("application/json")]
    [InlineData("application/xml")]
    public async Task A_result_filter_wraps_a_unions_body_and_changes_the_status(string accept)
    {
        await using var app = await StartWith(result =>
            (result.Value, result.StatusCode) = (new Envelope<Item> { Data = (Item)result.Value }, 202)
        );

        var answer = await app.Client.Get("/Create", accept);

        Assert.Equal((202, accept, "/items/7"), (answer.Status, answer.MediaType, answer["Location"]));
        Assert.Contains("Mug", answer.Field("data"), StringComparison.Ordinal);
    }

    [Fact]
    public async Task Describing_a_union_to_ApiExplorer_adds_no_filter_to_its_requests()
    {
        IServiceProvider services = null;
        await using var app = await TestApp.Start<ExploredActions>(
            HostKind.Controllers,
            new() { Mvc = mvc => mvc.Services.AddControllers(), Pipeline = built => services = built.Services }
        );
        await app.Client.Get("/Find");

        var described = services.GetRequiredService<IApiDescriptionGroupCollectionProvider>();

        var action = described.ApiDescriptionGroups.Items.SelectMany(group => group.Items).Single(item => item.RelativePath == "Find");
        Assert.Equal([200, 404], action.SupportedResponseTypes.Select(response => response.StatusCode));
        Assert.DoesNotContain(action.ActionDescriptor.FilterDescriptors, descriptor => descriptor.Filter is IApiResponseMetadataProvider);
    }

    [Fact]
    public async Task A_result_filter_replaces_a_unions_body_with_a_problem()
    {
        await using var app = await StartWith(result => (result.Value, result.StatusCode) = (new ProblemDetails(), 403));

        var answer = await app.Client.Get("/Create");

        Assert.Equal(("application/problem+json", "403"), (answer.MediaType, answer.Field("status")));
    }

    [Fact]
    public async Task A_result_filter_brings_its_own_formatter()
    {
        await using var app = await StartWith(result => result.Formatters.Add(new XmlDataContractSerializerOutputFormatter()));

        Assert.StartsWith(
            "http://schemas.datacontract.org/",
            (await app.Client.Get("/Create", "application/json")).Xml.Name.NamespaceName,
            StringComparison.Ordinal
        );
    }

    [Fact]
    public async Task A_result_filter_that_changes_a_problem_leaves_the_actions_instance_alone()
    {
        await using var app = await StartWith(result => ((ProblemDetails)result.Value).Detail = "Filtered.");

        Assert.Equal("Filtered.", (await app.Client.Get("/Missing")).Field("detail"));
        Assert.Null(FilteredActions.Problem.Detail);
    }

    [Theory]
    [InlineData("/Create?format=xml", "application/xml")]
    [InlineData("/Missing?format=xml", "application/problem+xml")]
    [InlineData("/Create", "application/json")]
    public async Task FormatFilter_overrides_Accept(string path, string sent)
    {
        var app = await TestApp.Shared<FilteredActions>(HostKind.Controllers);

        Assert.Equal(sent, (await app.Client.Get(path, "application/json")).MediaType);
    }

    [Theory]
    [InlineData("/Report?format=json", "application/pdf")]
    [InlineData("/Upload?format=xml", "application/octet-stream")]
    public async Task FormatFilter_does_not_relabel_bytes_or_a_stream(string path, string sent)
    {
        var app = await TestApp.Shared<FilteredActions>(HostKind.Controllers);

        Assert.Equal(sent, (await app.Client.Get(path)).MediaType);
    }

    [Fact]
    public async Task A_result_filter_sets_a_body_of_a_value_type_to_null()
    {
        await using var app = await StartWith(result => result.Value = null);

        var answer = await app.Client.Get("/Count");

        Assert.Equal((200, "null"), (answer.Status, answer.Text));
    }

    [Fact]
    public async Task A_cases_own_ContentTypes_are_nearer_than_a_global_Produces()
    {
        await using var app = await TestApp.Start<WireController>(
            HostKind.Controllers,
            new() { Mvc = mvc => mvc.AddMvcOptions(o => o.Filters.Add(new ProducesAttribute("application/json"))) }
        );

        Assert.Equal("application/json", (await app.Client.Get("/One", "application/xml")).MediaType);
        Assert.Equal("application/json", (await app.Client.Get("/Greet")).MediaType);
        Assert.Equal("text/csv", (await app.Client.Get("/JsonOrCsv", "text/csv")).MediaType);
        Assert.Equal("image/png", (await app.Client.Get("/Picture")).MediaType);
    }

    [Fact]
    public async Task An_apps_own_executor_writes_the_body_in_the_negotiated_format()
    {
        await using var app = await TestApp.Start<FilteredActions>(
            HostKind.Controllers,
            new() { Services = services => services.AddSingleton<IActionResultExecutor<ObjectResult>, EnvelopingExecutor>() }
        );

        var answer = await app.Client.Get("/Create", "application/json;q=0, */*");

        Assert.Equal((201, "/items/7", "EnvelopeOfItem"), (answer.Status, answer["Location"], answer.Xml.Name.LocalName));
    }

    [Fact]
    public async Task A_subclass_of_the_JSON_formatter_runs_itself()
    {
        await using var app = await TestApp.Start<FormatActions>(
            HostKind.Controllers,
            new() { Mvc = mvc => mvc.AddMvcOptions(o => o.OutputFormatters.Insert(0, new StampingFormatter())) }
        );

        Assert.Equal("yes", (await app.Client.Get("/Person"))["Stamped"]);
    }

    private static Task<TestApp> StartWith(Action<ObjectResult> change) =>
        TestApp.Start<FilteredActions>(
            HostKind.Controllers,
            new() { Mvc = mvc => mvc.AddMvcOptions(o => o.Filters.Add(new Changing(change))) }
        );

    [FormatFilter]
    public class FilteredActions : Actions
    {
        internal static readonly ProblemDetails Problem = new();

        public CreateItemResult Create() => CreateItemResult.Created(Item.Mug).WithLocation("/items/7");

        public MissingResult Missing() => MissingResult.NotFound(Problem);

        [Returns(200, typeof(byte[]), ContentTypes = ["application/pdf"])]
        public ReportResult Report() => ReportResult.Ok([1]);

        [Returns(200, typeof(Stream))]
        public UploadResult Upload() => UploadResult.Ok(new MemoryStream([1]));

        [Returns(200, typeof(int))]
        public FilteredCountResult Count() => FilteredCountResult.Ok(1);
    }

    private sealed class Changing(Action<ObjectResult> change) : ResultFilterAttribute
    {
        public override void OnResultExecuting(ResultExecutingContext context) => change((ObjectResult)context.Result);
    }

    private sealed class EnvelopingExecutor(
        OutputFormatterSelector selector,
        IHttpResponseStreamWriterFactory writers,
        ILoggerFactory loggers,
        IOptions<MvcOptions> options
    ) : ObjectResultExecutor(selector, writers, loggers, options)
    {
        public override Task ExecuteAsync(ActionContext context, ObjectResult result)
        {
            result.Value = new Envelope<Item> { Data = (Item)result.Value };
            return base.ExecuteAsync(context, result);
        }
    }

    private sealed class StampingFormatter() : SystemTextJsonOutputFormatter(System.Text.Json.JsonSerializerOptions.Default)
    {
        public override void WriteResponseHeaders(OutputFormatterWriteContext context)
        {
            base.WriteResponseHeaders(context);
            context.HttpContext.Response.Headers["Stamped"] = "yes";
        }
    }

    [ApiExplorerSettings(IgnoreApi = false)]
    public class ExploredActions : Actions
    {
        [HttpGet]
        [Returns(200, typeof(Item))]
        [Returns(404)]
        public ExploredResult Find() => Item.Mug;
    }
}
