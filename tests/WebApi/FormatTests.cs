using System.Net.Http.Formatting;
using System.Net.Http.Headers;
using System.Text;
using System.Web.Http.Filters;
using System.Web.Http.Hosting;
using Newtonsoft.Json.Serialization;

namespace ResultGen.WebApi.Tests;

public class FormatTests
{
    [Fact]
    public async Task The_default_formatters_keep_their_settings()
    {
        using var app = TestApp.Of<FormatsController>(then: config =>
            config.Formatters.JsonFormatter.SerializerSettings.ContractResolver = new CamelCasePropertyNamesContractResolver()
        );

        Assert.Equal("""{"id":7,"name":"Mug"}""", (await app.Get("/item")).Text);
        Assert.Equal(
            "http://schemas.datacontract.org/2004/07/ResultGen.Wire",
            (await app.Get("/item", "application/xml")).Xml.Name.NamespaceName
        );
        Assert.Equal("application/json", (await app.Get("/item", "application/x-www-form-urlencoded")).MediaType);
    }

    [Theory]
    [InlineData("/positional", false)]
    [InlineData("/positional", true)]
    [InlineData("/nested", false)]
    [InlineData("/nested", true)]
    [InlineData("/anonymous", false)]
    public async Task A_formatter_that_cannot_write_a_type_is_not_offered_and_the_trace_says_so_once(string path, bool useXmlSerializer)
    {
        var trace = new TraceRecorder();
        using var app = TestApp.Of<FormatsController>(then: config =>
        {
            trace.AddTo(config);
            config.Formatters.XmlFormatter.UseXmlSerializer = useXmlSerializer;
        });

        await app.Get(path, "application/xml");
        var answer = await app.Get(path, "application/xml");

        Assert.Equal((200, "application/json"), (answer.Status, answer.MediaType));
        Assert.Matches(
            "^XmlMediaTypeFormatter is not offered for .*(Positional|Anonymous).*: .*cannot be serialized",
            Assert.Single(trace.Messages)
        );
    }

    [Theory]
    [InlineData("/subtype", "colour", "Red")]
    [InlineData("/sequence", "name", "Mug")]
    public async Task XML_writes_a_subtype_and_a_lazy_sequence(string path, string field, string value)
    {
        using var app = TestApp.Of<FormatsController>();

        var answer = await app.Get(path, "application/xml");

        Assert.Equal(("application/xml", value), (answer.MediaType, answer.Field(field)));
    }

    [Theory]
    [InlineData("/read-only", "application/xml")]
    [InlineData("/set", "application/xml")]
    [InlineData("/read-only-member", "application/json")]
    public async Task A_collection_interface_that_data_contracts_do_not_know_is_sent_as_XML_or_else_as_JSON(string path, string sent)
    {
        using var app = TestApp.Of<FormatsController>();

        var answer = await app.Get(path, "application/xml");

        Assert.Equal((200, sent), (answer.Status, answer.MediaType));
        Assert.Contains("Mug", answer.Text, StringComparison.Ordinal);
        Assert.Empty(app.Failures);
    }

    [Fact]
    public async Task A_host_that_streams_content_of_a_known_length_still_buffers_a_model()
    {
        var policy = new BufferUnknownLength();
        using var app = TestApp.Of<FormatsController>(then: config => config.Services.Replace(typeof(IHostBufferPolicySelector), policy));

        foreach (var path in new[] { "/item", "/unknown" })
        {
            using var response = await app.Client.GetAsync(path, HttpCompletionOption.ResponseHeadersRead);

            Assert.True(policy.UseBufferedOutputStream(response));
        }
    }

    [Fact]
    public async Task A_formatter_of_the_app_is_offered_for_the_types_that_it_writes()
    {
        using var app = TestApp.Of<FormatsController>(then: config => config.Formatters.Add(new CsvFormatter()));

        Assert.Equal("7,Mug", (await app.Get("/item", "text/csv")).Text);
        Assert.Equal("application/json", (await app.Get("/positional", "text/csv")).MediaType);
    }

    [Fact]
    public async Task A_declared_media_type_that_no_formatter_writes_is_an_error_that_names_it()
    {
        using var app = TestApp.Of<FormatsController>();

        Assert.Equal(500, (await app.Get("/csv")).Status);
        Assert.StartsWith(
            "No formatter can write ResultGen.Wire.Item as text/csv.",
            Assert.Single(app.Failures).Message,
            StringComparison.Ordinal
        );
    }

    [Fact]
    public async Task A_string_is_written_in_its_declared_charset()
    {
        using var app = TestApp.Of<FormatsController>();

        var answer = await app.Get("/latin");

        Assert.Equal("text/plain; charset=iso-8859-1", answer["Content-Type"]);
        Assert.Equal([0xE9], answer.Bytes);
    }

    [Fact]
    public async Task A_MediaTypeMapping_comes_before_Accept()
    {
        using var app = TestApp.Of<FormatsController>(
            o => o.ReturnNotAcceptable = true,
            config => config.Formatters.XmlFormatter.AddQueryStringMapping("format", "xml", "application/xml")
        );

        Assert.Equal("application/xml", (await app.Get("/item?format=xml", "image/png")).MediaType);
        Assert.Equal("application/json", (await app.Get("/item")).MediaType);
    }

    [Theory]
    [InlineData(false, "application/json")]
    [InlineData(true, "application/xml")]
    public async Task JSON_is_never_sent_to_a_browser_as_HTML(bool respectBrowser, string sent)
    {
        using var app = TestApp.Of<FormatsController>(
            o => o.RespectBrowserAcceptHeader = respectBrowser,
            config => config.Formatters.JsonFormatter.SupportedMediaTypes.Add(new MediaTypeHeaderValue("text/html"))
        );

        Assert.Equal(sent, (await app.Get("/item", Answer.Browser)).MediaType);
    }

    [Fact]
    public async Task ExcludeMatchOnTypeOnly_on_the_content_negotiator_turns_406_on()
    {
        using var app = TestApp.Of<FormatsController>(then: config =>
            config.Services.Replace(typeof(IContentNegotiator), new DefaultContentNegotiator(excludeMatchOnTypeOnly: true))
        );

        var answer = await app.Get("/item", "image/png");

        Assert.Equal((406, "Not Acceptable", "Accept"), (answer.Status, answer.Field("message"), answer["Vary"]));
    }

    [Fact]
    public async Task What_filters_and_handlers_change_on_the_ObjectContent_is_sent()
    {
        using var app = TestApp.Of<FormatsController>(then: config =>
            config.MessageHandlers.Add(
                new AfterHandler(response =>
                {
                    var content = Assert.IsType<ObjectContent<Item>>(response.Content);
                    content.Value = new Item { Name = ((Item)content.Value).Name + ", handled" };
                })
            )
        );

        var answer = await app.Get("/filtered");

        Assert.Equal((202, "Mug, filtered, handled"), (answer.Status, answer.Field("name")));
        Assert.Equal($"{answer.Bytes.Length}", answer["Content-Length"]);
    }

    [Fact]
    public async Task A_model_is_not_buffered_where_the_buffer_policy_says_to_stream()
    {
        using var app = TestApp.Of<FormatsController>(then: config =>
            config.Services.Replace(typeof(IHostBufferPolicySelector), new NeverBuffer())
        );

        using var response = await app.Client.GetAsync("/sequence", HttpCompletionOption.ResponseHeadersRead);

        Assert.Null(response.Content.Headers.ContentLength);
        Assert.Equal("""[{"Id":7,"Name":"Mug"}]""", await response.Content.ReadAsStringAsync());
    }

    public class ColouredItem : Item
    {
        public string Colour { get; set; }
    }

    public class FormatsController : ApiController
    {
        [Route("item")]
        [Returns(200, typeof(Item))]
        public ItemResult GetItem() => Item.Mug;

        [Route("subtype")]
        public ItemResult GetSubtype() => new ColouredItem { Colour = "Red" };

        [Route("filtered")]
        [Rename]
        public ItemResult GetFiltered() => Item.Mug;

        [Route("positional")]
        public PositionalResult GetPositional() => new Positional(7);

        [Route("nested")]
        public EnvelopeResult<Positional> GetNested() => EnvelopeResult<Positional>.Ok(new() { Data = new(7) });

        [Route("anonymous")]
        [Returns(200, typeof(object))]
        public AnonymousResult GetAnonymous() => AnonymousResult.Ok(new { Id = 7 });

        [Route("sequence")]
        [Returns(200, typeof(IEnumerable<Item>))]
        public SequenceResult GetSequence() => SequenceResult.Ok(Enumerable.Range(0, 1).Select(_ => Item.Mug));

        [Route("read-only")]
        [Returns(200, typeof(IReadOnlyList<Item>))]
        public ReadOnlyResult GetReadOnly() => ReadOnlyResult.Ok([Item.Mug]);

        [Route("set")]
        [Returns(200, typeof(ISet<string>))]
        public SetResult GetSet() => SetResult.Ok(new HashSet<string> { "Mug" });

        [Route("read-only-member")]
        public EnvelopeResult<IReadOnlyList<Item>> GetReadOnlyMember() =>
            EnvelopeResult<IReadOnlyList<Item>>.Ok(new() { Data = new List<Item> { Item.Mug } });

        [Route("csv")]
        [Returns(200, typeof(Item), ContentTypes = ["text/csv"])]
        public CsvResult GetCsv() => Item.Mug;

        [Route("latin")]
        [Returns(200, typeof(string), ContentTypes = ["text/plain; charset=iso-8859-1"])]
        public LatinResult GetLatin() => "é";
    }

    private sealed class RenameAttribute : ActionFilterAttribute
    {
        public override void OnActionExecuted(HttpActionExecutedContext actionExecutedContext)
        {
            var response = actionExecutedContext.Response;
            Assert.True(response.TryGetContentValue(out Item item));
            ((ObjectContent)response.Content).Value = new Item { Name = item.Name + ", filtered" };
            response.StatusCode = HttpStatusCode.Accepted;
        }
    }

    private sealed class CsvFormatter : BufferedMediaTypeFormatter
    {
        public CsvFormatter() => SupportedMediaTypes.Add(new MediaTypeHeaderValue("text/csv"));

        public override bool CanReadType(Type type) => false;

        public override bool CanWriteType(Type type) => type == typeof(Item);

        public override void WriteToStream(Type type, object value, Stream writeStream, HttpContent content) =>
            writeStream.Write(Encoding.UTF8.GetBytes($"{((Item)value).Id},{((Item)value).Name}"));
    }

    /// <summary>The rule of System.Web's policy, which the check under Mono runs itself.</summary>
    private sealed class BufferUnknownLength : IHostBufferPolicySelector
    {
        public bool UseBufferedInputStream(object hostContext) => true;

        public bool UseBufferedOutputStream(HttpResponseMessage response) => response.Content.Headers.ContentLength is null;
    }

    private sealed class NeverBuffer : IHostBufferPolicySelector
    {
        public bool UseBufferedInputStream(object hostContext) => false;

        public bool UseBufferedOutputStream(HttpResponseMessage response) => false;
    }
}
