using System.Text.Json.Serialization;
using Microsoft.Extensions.Logging;

namespace ResultGen.AspNetCore.Tests.Neighbours;

public class TraceLoggingTests
{
    [Theory]
    [BothHosts]
    public async Task Logging_at_Trace_does_not_print_a_record_with_a_back_reference(HostKind host)
    {
        await using var app = await TestApp.Start<CyclicActions>(
            host,
            new()
            {
                Mvc = mvc => mvc.AddJsonOptions(o => o.JsonSerializerOptions.ReferenceHandler = ReferenceHandler.IgnoreCycles),
                Services = services =>
                    services
                        .AddLogging(logging => logging.SetMinimumLevel(LogLevel.Trace))
                        .ConfigureHttpJsonOptions(o => o.SerializerOptions.ReferenceHandler = ReferenceHandler.IgnoreCycles),
            }
        );

        var answer = await app.Client.Get("/Cyclic");

        Assert.Equal((200, "secret"), (answer.Status, answer.Field("token")));
        var lines = (await app.StopAndReadLog()).Lines;
        Assert.Contains(lines, line => line.Level < LogLevel.Information);
        Assert.DoesNotContain(lines, line => line.Message.Contains("secret", StringComparison.Ordinal));
    }

    public record Node
    {
        public string Token { get; init; }

        public Node Parent { get; set; }
    }

    public class CyclicActions : Actions
    {
        [Returns(200, typeof(Node))]
        public CyclicResult Cyclic()
        {
            var node = new Node { Token = "secret" };
            node.Parent = node;
            return CyclicResult.Ok(node).WithCookie("session", "secret");
        }
    }
}
