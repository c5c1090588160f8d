using System.Xml.Linq;

namespace ResultGen.AspNetCore.Tests.Formats;

public class ProblemTests
{
    private static readonly XNamespace Rfc = "urn:ietf:rfc:7807";

    [Theory]
    [BothHosts("application/json", "application/problem+json")]
    [BothHosts("application/xml", "application/problem+xml")]
    [BothHosts("text/xml", "application/problem+xml")]
    [BothHosts("text/csv", "application/problem+json")]
    public async Task A_problem_is_problem_JSON_or_XML_whatever_Produces_says(HostKind host, string accept, string sent)
    {
        var app = await TestApp.Shared<ProblemActions>(host);

        var answer = await app.Client.Get("/Missing", accept);

        Assert.Equal((404, sent), (answer.Status, answer.MediaType));
        Assert.Equal(("404", "Not Found", "No such item."), (answer.Field("status"), answer.Field("title"), answer.Field("detail")));
    }

    [Theory]
    [BothHosts("/Missing")]
    [BothHosts("/Invalid")]
    public async Task CustomizeProblemDetails_runs_once_on_a_declared_problem(HostKind host, string path)
    {
        await using var app = await TestApp.Start<ProblemActions>(host, Customized());

        Assert.Equal("once", (await app.Client.Get(path)).Field("customized"));
    }

    [Fact]
    public async Task A_problem_from_MVCs_factory_is_not_customized_again()
    {
        await using var app = await TestApp.Start<ProblemActions>(HostKind.Controllers, Customized());

        Assert.Equal("once", (await app.Client.Get("/FromFactory")).Field("customized"));
    }

    [Theory]
    [BothHosts]
    public async Task A_declared_validation_problem_as_XML_keeps_every_field(HostKind host)
    {
        var app = await TestApp.Shared<ProblemActions>(host);

        var errors = (await app.Client.Get("/Invalid", "application/xml")).Xml.Element(Rfc + "errors");

        Assert.Equal(
            ["name: Too long.|Not a name.", "lines_x005B_0_x005D_.sku: Unknown.", "_: Empty order."],
            errors
                .Elements()
                .Select(field => $"{field.Name.LocalName}: {string.Join('|', field.Elements(Rfc + "i").Select(message => message.Value))}")
        );
    }

    [Theory]
    [BothHosts("application/json")]
    [BothHosts("application/xml")]
    public async Task A_problem_subclass_keeps_its_members_and_gets_the_real_status(HostKind host, string accept)
    {
        var app = await TestApp.Shared<ProblemActions>(host);

        var answer = await app.Client.Get($"/Given?problem={WireController.Hand(new OutOfCredit { Status = 500, Balance = 30 })}", accept);

        Assert.Equal((402, "402", "30"), (answer.Status, answer.Field("status"), answer.Field("balance")));
    }

    [Theory]
    [BothHosts("application/json", "<b>&\u0001\uFFFD\r\n")]
    [BothHosts("application/xml", "<b>&\uFFFD\uFFFD\r\n")]
    public async Task User_text_in_a_problem_stays_text(HostKind host, string accept, string received)
    {
        var app = await TestApp.Shared<ProblemActions>(host);
        var problem = new ProblemDetails { Detail = "<b>&\u0001\uD800\r\n", Extensions = { ["<\u0001>"] = "x" } };

        Assert.Equal(received, (await app.Client.Get($"/Given?problem={WireController.Hand(problem)}", accept)).Field("detail"));
    }

    [Theory]
    [BothHosts]
    public async Task Concurrent_clients_sharing_one_result_never_see_each_others_headers_or_trace_id(HostKind host)
    {
        await using var app = await TestApp.Start<ProblemActions>(
            host,
            new()
            {
                Services = services =>
                    services.AddProblemDetails(o =>
                        o.CustomizeProblemDetails = c =>
                            c.ProblemDetails.Extensions.Add("client", c.HttpContext.Request.Query["client"].ToString())
                    ),
                Pipeline = pipeline =>
                    pipeline.Use(
                        (context, next) =>
                        {
                            context.Response.Headers["Trace"] = System.Diagnostics.Activity.Current?.Id ?? context.TraceIdentifier;
                            return next(context);
                        }
                    ),
            }
        );

        await Task.WhenAll(
            Enumerable
                .Range(0, 64)
                .Select(client =>
                    Task.Run(async () =>
                    {
                        for (var round = 0; round < 20; round++)
                        {
                            var id = $"{client}-{round}";
                            var answer = await app.Client.Get(
                                $"/Shared?client={id}",
                                round % 2 == 0 ? "application/json" : "application/xml"
                            );
                            Assert.Equal(
                                (id, id, answer["Trace"], "no-store"),
                                (answer["Client"], answer.Field("client"), answer.Field("traceId"), answer["Cache-Control"])
                            );
                        }
                    })
                )
        );

        Assert.Equal(
            (null, null, 0),
            (ProblemActions.SharedProblem.Status, ProblemActions.SharedProblem.Type, ProblemActions.SharedProblem.Extensions.Count)
        );
    }

#if NET10_0
    [Theory]
    [InlineData(HostKind.Controllers, null)]
    [InlineData(HostKind.MinimalApis, "for System.Text.Json")]
    public async Task A_problem_as_XML_has_no_member_that_is_hidden_from_XML_or_from_the_apps_JSON(
        HostKind host,
        string hiddenFromNewtonsoft
    )
    {
        await using var app = await TestApp.Start<ProblemActions>(host, new() { Mvc = mvc => mvc.AddNewtonsoftJson() });

        var answer = await app.Client.Get($"/Given?problem={WireController.Hand(new Secretive { Balance = 30 })}", "application/xml");

        Assert.Equal(("application/problem+xml", "30"), (answer.MediaType, answer.Field("balance")));
        Assert.Equal(
            (null, null, hiddenFromNewtonsoft),
            (answer.Field("fromBoth"), answer.Field("fromXml"), answer.Field("fromNewtonsoft"))
        );
    }

    public class Secretive : OutOfCredit
    {
        [Newtonsoft.Json.JsonIgnore]
        [System.Xml.Serialization.XmlIgnore]
        public string FromBoth { get; set; } = "secret";

        [System.Xml.Serialization.XmlIgnore]
        public string FromXml { get; set; } = "secret";

        [Newtonsoft.Json.JsonIgnore]
        public string FromNewtonsoft { get; set; } = "for System.Text.Json";
    }
#endif

    // Add throws on a second run.
    private static AppSetup Customized() =>
        new()
        {
            Services = services =>
                services.AddProblemDetails(o => o.CustomizeProblemDetails = c => c.ProblemDetails.Extensions.Add("customized", "once")),
        };

    public class OutOfCredit : ProblemDetails
    {
        public int Balance { get; set; }
    }

    public class ProblemActions : Actions
    {
        internal static readonly ProblemDetails SharedProblem = new() { Title = "Out of credit" };
        private static readonly GivenResult SharedResult = GivenResult.PaymentRequired(SharedProblem).WithCacheControl("no-store");

        [Produces("text/csv")]
        [Returns(404, typeof(ProblemDetails))]
        public MissingResult Missing() => MissingResult.NotFound("No such item.");

        public MissingResult FromFactory(
            [FromServices] IHttpContextAccessor request,
            [FromServices] Microsoft.AspNetCore.Mvc.Infrastructure.ProblemDetailsFactory factory
        ) => MissingResult.NotFound(factory.CreateProblemDetails(request.HttpContext, 404));

        [Returns(400, typeof(HttpValidationProblemDetails))]
        public InvalidResult Invalid() =>
            InvalidResult.BadRequest(
                new HttpValidationProblemDetails
                {
                    Errors =
                    {
                        ["name"] = ["Too long.", "Not a name."],
                        ["lines[0].sku"] = ["Unknown."],
                        [""] = ["Empty order."],
                    },
                }
            );

        [Returns(402, typeof(ProblemDetails))]
        public GivenResult Given(string problem) => GivenResult.PaymentRequired((ProblemDetails)WireController.Handover[problem]);

        public GivenResult Shared(string client) => SharedResult.WithHeader("Client", client);
    }
}
