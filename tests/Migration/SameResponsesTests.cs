using System.Text.RegularExpressions;

namespace ResultGen.Migration.Tests;

/// <summary>Converts the app in the folder App, runs both versions on Kestrel, and compares every response.</summary>
public sealed partial class SameResponsesTests
{
    private const string Bearer = "services.AddAuthentication().AddBearerToken();";

    // The hosts get different JSON settings, so that a body written with the other's shows.
    private const string SnakeCase =
        "services.ConfigureHttpJsonOptions(options => options.SerializerOptions.PropertyNamingPolicy = System.Text.Json.JsonNamingPolicy.SnakeCaseLower);";

    private static readonly string[] Files = ShopApp.Files;
    private static readonly TestProject App = ShopApp.Project;

    private static readonly Lazy<string[]> OriginalResponses = new(() => Responses(ShopApp.Original));

    [Fact]
    public async Task The_app_is_converted_and_answers_as_before()
    {
        var converted = await ShopApp.Converted;

        AssertSameResponses(OriginalResponses.Value, converted);
        Assert.Equal(Migrating.Read("Converted/ItemsController"), converted.Sources[Array.IndexOf(Files, "App/ItemsController")]);
        Assert.Equal(Migrating.Read("App/KeptController"), converted.Sources[Array.IndexOf(Files, "App/KeptController")]);
        Assert.Equal(
            ["Hidden", "Status", "Called", "Caller", "Passing", "Writing"],
            (await Migrating.MessagesAsync(converted, "RG0101")).Select(message => message.Split(' ')[0])
        );
    }

    [Theory]
    [InlineData(Bearer + "mvc.AddXmlSerializerFormatters();" + SnakeCase, "")]
    [InlineData(
        """
            services.AddAuthentication().AddCookie();
            services.AddProblemDetails(options => options.CustomizeProblemDetails = context => context.ProblemDetails.Detail += "!");
            """,
        ""
    )]
    [InlineData(
        Bearer
            + """
                mvc.ConfigureApiBehaviorOptions(options => options.SuppressMapClientErrors = true);
                mvc.AddMvcOptions(options => options.OutputFormatters.RemoveType<Microsoft.AspNetCore.Mvc.Formatters.HttpNoContentOutputFormatter>());
                """,
        "app.UseStatusCodePages();"
    )]
    [InlineData(Bearer + "mvc.AddMvcOptions(options => options.OutputFormatters.Insert(0, options.OutputFormatters[^1]));", "")]
    [InlineData(
        Bearer
            + """
                var upper = new System.Text.Json.JsonSerializerOptions(System.Text.Json.JsonSerializerOptions.Default) { PropertyNamingPolicy = System.Text.Json.JsonNamingPolicy.SnakeCaseUpper };
                var formatter = new Microsoft.AspNetCore.Mvc.Formatters.SystemTextJsonOutputFormatter(upper) { SupportedMediaTypes = { "text/json; profile=upper" } };
                mvc.AddMvcOptions(options =>
                {
                    options.OutputFormatters.Add(formatter);
                    options.Filters.Add(new Microsoft.AspNetCore.Mvc.ProducesAttribute("text/json; profile=upper"));
                });
                """,
        ""
    )]
    public async Task The_converted_app_answers_as_before_under_other_settings(string services, string pipeline)
    {
        var sources = App.Sources.ToArray();
        sources[Array.IndexOf(Files, "App/Settings")] = $$"""
            namespace Shop;

            public static class Settings
            {
                public static void Add(IServiceCollection services, IMvcBuilder mvc) { {{services}} }

                public static void Use(WebApplication app) { {{pipeline}} app.UseAuthorization(); }
            }
            """;
        var app = App with { Sources = sources };

        AssertSameResponses(Responses(app.Build()), await Fixing.BuildAfterAsync(new ConvertToUnionFix(), app));
    }

    [Fact]
    public async Task The_app_can_be_declared_first_and_converted_afterwards()
    {
        var declared = await Fixing.ApplyAsync(new DeclareResponsesFix(), App);

        AssertSameResponses(OriginalResponses.Value, await Migrating.BuildConvertedAsync(App with { Sources = declared }));
    }

    private static string[] Responses(Build app) => [.. app.Run().Split('\n').Select(WithoutDeliberateDifferences)];

    private static void AssertSameResponses(string[] before, Build changed)
    {
        var after = Responses(changed);
        var differences = before
            .Zip(after)
            .Where(pair => pair.First != pair.Second)
            .Select(pair => $"- {pair.First}\n+ {pair.Second}")
            .ToList();

        Assert.Contains(before, line => line.StartsWith("items/1?n=1 [] 200", StringComparison.Ordinal));
        Assert.Equal(before.Length, after.Length);
        Assert.True(differences.Count == 0, string.Join('\n', differences));
    }

    // These requests meet two: validation errors in XML follow RFC 9457, and a minimal API's problem is completed even for a client
    // that did not ask for JSON, and in a controller as MVC's own are.
    private static string WithoutDeliberateDifferences(string line)
    {
        var withoutErrors = line.Contains("<problem ", StringComparison.Ordinal)
            ? Length().Replace(ValidationErrors().Replace(line, ""), "")
            : line;
        return MinimalProblem().IsMatch(line) ? AddedToProblem().Replace(withoutErrors, "") : withoutErrors;
    }

    [GeneratedRegex("<(MVC-Errors|errors)>.*</(MVC-Errors|errors)>|<errors />")]
    private static partial Regex ValidationErrors();

    [GeneratedRegex(@"Content-Length: \d+")]
    private static partial Regex Length();

    [GeneratedRegex(@"^/api/problems\S* \[application/xml\]|^forms/Minimal\?n=2 ")]
    private static partial Regex MinimalProblem();

    [GeneratedRegex("!|,\"detail\":\"!\"|,\"trace(_id|Id)\":\"trace\"|; charset=utf-8")]
    private static partial Regex AddedToProblem();
}
