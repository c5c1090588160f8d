using System.Text.Encodings.Web;
using System.Text.Json;
using System.Text.Json.Serialization;
using System.Threading.Channels;

namespace ResultGen.AspNetCore.Tests.Formats;

public partial class JsonTests
{
    private static readonly Dictionary<string, Action<JsonSerializerOptions>> Settings = new()
    {
        ["default"] = _ => { },
        ["indented"] = json => json.WriteIndented = true,
        ["snake case"] = json => json.PropertyNamingPolicy = JsonNamingPolicy.SnakeCaseLower,
        ["strict escaping"] = json => json.Encoder = JavaScriptEncoder.Default,
        ["no nulls"] = json => json.DefaultIgnoreCondition = JsonIgnoreCondition.WhenWritingNull,
        ["enum names"] = json => json.Converters.Add(new JsonStringEnumConverter()),
        ["references"] = json => json.ReferenceHandler = ReferenceHandler.Preserve,
#if NET9_0_OR_GREATER
        ["tabs"] = json => (json.WriteIndented, json.IndentCharacter, json.IndentSize, json.NewLine) = (true, '\t', 1, "\r\n"),
#endif
    };

    public static IEnumerable<object[]> HostsAndSettings =>
        Enum.GetValues<HostKind>().SelectMany(host => Settings.Keys.Select(name => new object[] { host, name }));

    /// <summary>ResultGen writes stock JSON by itself, for speed. That must never show in the response.</summary>
    [Theory]
    [MemberData(nameof(HostsAndSettings))]
    public async Task The_fast_path_for_JSON_sends_what_the_framework_would(HostKind host, string settings)
    {
        await using var app = await TestApp.Start<FormatActions>(
            host,
            new()
            {
                Mvc = mvc => mvc.AddJsonOptions(o => Settings[settings](o.JsonSerializerOptions)),
                Services = services => services.ConfigureHttpJsonOptions(o => Settings[settings](o.SerializerOptions)),
                Pipeline = pipeline =>
                {
                    MapFrameworkAnswer<Person>(pipeline, host, "Person", new Person());
                    MapFrameworkAnswer<Person>(pipeline, host, "Employee", new Employee());
                    MapFrameworkAnswer<IReadOnlyList<Person>>(pipeline, host, "People", [new Person(), new Person()]);
                    MapFrameworkAnswer<Shape>(pipeline, host, "Shape", new Circle());
                },
            }
        );

        foreach (var charset in (string[])[null, "utf-16"])
        {
            app.Client.DefaultRequestHeaders.TryAddWithoutValidation("Accept-Charset", charset is null ? [] : [charset]);
            foreach (
                var (ours, theirs) in ((string, string)[])
                    [("Person", "Person"), ("Person?kind=employee", "Employee"), ("People", "People"), ("Shape", "Shape")]
            )
            {
                var (actual, expected) = (await app.Client.Get(ours), await app.Client.Get("framework/" + theirs));
                Assert.Equal((200, expected["Content-Type"], expected.Text), (actual.Status, actual["Content-Type"], actual.Text));
            }
        }
    }

    [Theory]
    [InlineData(HostKind.Controllers, "first_name")]
    [InlineData(HostKind.MinimalApis, "firstName")]
    public async Task Controllers_and_minimal_APIs_keep_their_own_JSON_settings(HostKind host, string name)
    {
        await using var app = await TestApp.Start<FormatActions>(
            host,
            new() { Mvc = mvc => mvc.AddJsonOptions(o => o.JsonSerializerOptions.PropertyNamingPolicy = JsonNamingPolicy.SnakeCaseLower) }
        );

        Assert.StartsWith($"{{\"{name}\"", (await app.Client.Get("/Person")).Text, StringComparison.Ordinal);
    }

#if NET10_0
    [Theory]
    [InlineData(HostKind.Controllers, "\"Friday\"")]
    [InlineData(HostKind.MinimalApis, "5")]
    public async Task Newtonsoft_serves_controllers_only(HostKind host, string dayOff)
    {
        await using var app = await TestApp.Start<FormatActions>(
            host,
            new()
            {
                Mvc = mvc =>
                    mvc.AddNewtonsoftJson(o => o.SerializerSettings.Converters.Add(new Newtonsoft.Json.Converters.StringEnumConverter())),
                Services = services => services.AddResultGen(),
                Pipeline = pipeline => pipeline.UseResultGenErrors(),
            }
        );

        Assert.Equal(dayOff, (await app.Client.Get("/Person", "application/json")).Json["dayOff"].ToJsonString());
        var error = await app.Client.Get("/Anything?anonymous=perhaps", "application/json");
        Assert.Equal(("application/problem+json", "400"), (error.MediaType, error.Field("status")));
    }
#endif

    [Theory]
    [BothHosts]
    public async Task A_polymorphic_body_keeps_its_JSON_type_discriminator(HostKind host)
    {
        var app = await TestApp.Shared<FormatActions>(host);

        Assert.Equal("""{"$type":"circle","radius":2}""", (await app.Client.Get("/Shape")).Text);
    }

    [Theory]
    [BothHosts]
    public async Task An_async_sequence_arrives_before_it_has_ended(HostKind host)
    {
        var app = await TestApp.Shared<FormatActions>(host);
        var numbers = Channel.CreateUnbounded<int>();
        numbers.Writer.TryWrite(1);

        using var body = new StreamReader(
            await app.Client.GetStreamAsync($"/Numbers?source={WireController.Hand(numbers.Reader.ReadAllAsync())}")
        );
        var start = new char[2];
        await body.ReadBlockAsync(start);
        numbers.Writer.TryWrite(2);
        numbers.Writer.Complete();

        Assert.Equal(("[1", ",2]"), (new string(start), await body.ReadToEndAsync()));
    }

    [Fact]
    public async Task Without_reflection_an_unlisted_body_stops_the_app_and_is_named()
    {
        var thrown = await Assert.ThrowsAnyAsync<Exception>(() =>
            TestApp.Start<UnlistedActions>(HostKind.MinimalApis, WithoutReflection(register: true))
        );

        Assert.StartsWith(
            "The response body ResultGen.Wire.Canonical has no JSON metadata",
            thrown.GetBaseException().Message,
            StringComparison.Ordinal
        );
    }

    [Fact]
    public async Task Without_reflection_a_problem_needs_no_listing()
    {
        await using var app = await TestApp.Start<ListedActions>(HostKind.MinimalApis, WithoutReflection(register: false));

        Assert.Equal("Mug", (await app.Client.Get("/Find?exists=true")).Field("name"));
        Assert.Equal("Not here.", (await app.Client.Get("/Find?exists=false")).Field("detail"));
    }

    private static AppSetup WithoutReflection(bool register) =>
        new()
        {
            WithMvc = false,
            Services = services =>
                (register ? services.AddResultGen() : services).ConfigureHttpJsonOptions(o =>
                    o.SerializerOptions.TypeInfoResolver = ItemContext.Default
                ),
        };

    private static void MapFrameworkAnswer<T>(WebApplication app, HostKind host, string path, T body) =>
        app.Map("framework/" + path, context =>
            host == HostKind.Controllers
                ? new ObjectResult(body) { DeclaredType = typeof(T) }.ExecuteResultAsync(new ActionContext(context, new(), new()))
                : TypedResults.Ok(body).ExecuteAsync(context)
        );

    public class UnlistedActions : Actions
    {
        [Returns(201, typeof(Item))]
        [Returns(409, typeof(Canonical))]
        public UnlistedResult Add(bool exists) => exists ? UnlistedResult.Conflict(new()) : UnlistedResult.Created(new());
    }

    public class ListedActions : Actions
    {
        [Returns(200, typeof(Item))]
        [Returns(404, typeof(ProblemDetails))]
        public ListedResult Find(bool exists) => exists ? Item.Mug : ListedResult.NotFound("Not here.");
    }

    [JsonSerializable(typeof(Item))]
    private sealed partial class ItemContext : JsonSerializerContext;
}
