namespace ResultGen.OpenApi.Tests;

public class WrappingActions : Actions
{
    [HttpGet]
    [Returns(200, typeof(Product))]
    [Returns(204)]
    [Returns(404, typeof(NotFoundResult))]
    [Returns(StatusRange.Any, typeof(IActionResult), Name = "Other")]
    public MixedResult Mixed(string? pick) =>
        pick switch
        {
            "1" => MixedResult.NoContent(),
            "2" => MixedResult.NotFound(new NotFoundResult()),
            "3" => MixedResult.Other(new ContentResult { StatusCode = 418, Content = "Tea" }),
            _ => MixedResult.Ok(Product.Mug),
        };

    [HttpGet]
    [Returns(200, typeof(OkObjectResult))]
    [Returns(202, typeof(FileContentResult))]
    [Returns(400, typeof(ObjectResult))]
    public UntypedResult Untyped(string? pick) =>
        pick switch
        {
            "1" => UntypedResult.Accepted(new FileContentResult([1], "image/png")),
            "2" => UntypedResult.BadRequest(new BadRequestObjectResult(new ProblemDetails())),
            "3" => UntypedResult.BadRequest(new BadRequestObjectResult("No.")),
            _ => UntypedResult.Ok(new OkObjectResult(new { Count = 1 })),
        };
}

/// <summary>The parity suite compares the documents of wrapped results with the framework's. These tests compare them with the wire.</summary>
public class WrappedResultTests(SharedApps apps) : IClassFixture<SharedApps>
{
    [Theory]
    [InlineData(ErrorSetup.Unregistered)]
    [InlineData(ErrorSetup.Problems)]
    [InlineData(ErrorSetup.OwnModel)]
    public async Task What_the_results_of_MVC_send_fits_the_document(ErrorSetup errors)
    {
        var app = await apps.Get<WrappingActions>(HostKind.Controllers, errors);
        var tour = new Tour(app.Client, await app.Documents());

        for (var pick = 0; pick <= 3; pick++)
        {
            await tour.Send($"GET /Mixed?pick={pick}");
            await tour.Send($"GET /Untyped?pick={pick}");
        }

        Assert.Empty(tour.Faults);
    }

    [Fact]
    public async Task A_case_for_any_other_result_leaves_the_declared_statuses_as_they_are()
    {
        var app = await apps.Get<WrappingActions>(HostKind.Controllers);

        Assert.All(await app.Documents(), document =>
        {
            Assert.Equal("200 204 404 default", document.Statuses("Mixed"));
            Assert.Equal("Product", document.Body("Mixed", "200"));
            Assert.Equal("application/json application/xml text/xml", document.MediaTypes("Mixed", "200"));
            Assert.Equal("application/problem+json application/problem+xml", document.MediaTypes("Mixed", "404"));
            Assert.Equal("any", document.Body("Mixed", "default", "*/*"));
            Assert.Equal("binary", document.Body("Untyped", "202", "*/*"));
        });
    }
}
