using Microsoft.AspNetCore.Mvc.Formatters;
using Microsoft.AspNetCore.Mvc.Infrastructure;
using Microsoft.Extensions.Logging;
using Microsoft.Extensions.Options;
using ResultGen.AspNetCore.Tests.Formats;

namespace ResultGen.AspNetCore.Tests.Neighbours;

public class OwnExecutorTests
{
    [Theory]
    [InlineData("/Null", null, "application/json", "null")]
    [InlineData("/JsonOrCsv", "text/csv", "text/csv", "a,b")]
    [InlineData("/XmlFirst", null, "application/xml", "<Name>Mug</Name>")]
    [InlineData("/One", "text/json", "application/json", "\"name\":\"Mug\"")]
    public async Task The_apps_executor_runs_for_a_body_that_MVC_alone_would_send_otherwise(
        string path,
        string accept,
        string sent,
        string text
    )
    {
        await using var app = await TestApp.Start<WireController>(HostKind.Controllers, WithExecutor());

        var answer = await app.Client.Get(path, accept);

        Assert.Equal((sent, "once"), (answer.MediaType, answer["Executed"]));
        Assert.Contains(text, answer.Text, StringComparison.Ordinal);
    }

    [Fact]
    public async Task The_apps_executor_keeps_the_type_discriminator_and_can_bring_a_formatter_for_one_request()
    {
        await using var app = await TestApp.Start<FormatActions>(HostKind.Controllers, WithExecutor());

        Assert.Equal("""{"$type":"circle","radius":2}""", (await app.Client.Get("/Shape")).Text);
        Assert.Equal("""{"$type":"circle","Radius":2}""", (await app.Client.Get("/Shape?pascal")).Text);
    }

    private static AppSetup WithExecutor() =>
        new() { Services = services => services.AddSingleton<IActionResultExecutor<ObjectResult>, MarkingExecutor>() };

    private sealed class MarkingExecutor(
        OutputFormatterSelector selector,
        IHttpResponseStreamWriterFactory writers,
        ILoggerFactory loggers,
        IOptions<MvcOptions> options
    ) : ObjectResultExecutor(selector, writers, loggers, options)
    {
        public override Task ExecuteAsync(ActionContext context, ObjectResult result)
        {
            context.HttpContext.Response.Headers.Append("Executed", "once");
            if (context.HttpContext.Request.Query.ContainsKey("pascal"))
            {
                result.Formatters.Add(new SystemTextJsonOutputFormatter(System.Text.Json.JsonSerializerOptions.Default));
            }

            return base.ExecuteAsync(context, result);
        }
    }
}
