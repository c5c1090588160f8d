namespace ResultGen.AspNetCore.Tests.Formats;

public class ProblemMediaTypeTests
{
    [Theory]
    [BothHosts("/AsJson", "*/*", "application/json")]
    [BothHosts("/AsJson", "application/problem+json", "application/json")]
    [BothHosts("/AsJson", "application/xml", "application/json")]
    [BothHosts("/AsEither", "application/json", "application/json")]
    [BothHosts("/AsEither", "application/problem+json", "application/problem+json")]
    [BothHosts("/AsEither", "application/xml", "application/problem+xml")]
    [BothHosts("/WithoutXml", "application/xml", "application/problem+json")]
    public async Task A_problem_offers_the_ContentTypes_that_are_written_on_its_case(HostKind host, string path, string accept, string sent)
    {
        var app = await TestApp.Shared<ProblemMediaTypeActions>(host);

        var answer = await app.Client.Get(path, accept);

        Assert.Equal((404, sent, "Not Found"), (answer.Status, answer.MediaType, answer.Field("title")));
    }

    [Theory]
    [BothHosts("application/json", "application/problem+json")]
    [BothHosts("application/xml", "application/problem+xml")]
    public async Task A_problem_keeps_its_own_media_types_where_nothing_can_write_the_declared_ones(
        HostKind host,
        string accept,
        string sent
    )
    {
        var app = await TestApp.Shared<ProblemMediaTypeActions>(host);

        var answer = await app.Client.Get("/AsCsv", accept);

        Assert.Equal((404, sent), (answer.Status, answer.MediaType));
    }
}

public class ProblemMediaTypeActions : Actions
{
    [Returns(404, typeof(ProblemDetails), ContentTypes = ["application/json"])]
    public JsonProblemResult AsJson() => JsonProblemResult.NotFound();

    [Returns(404, typeof(ProblemDetails), ContentTypes = ["application/json", "application/problem+json", "application/problem+xml"])]
    public EitherProblemResult AsEither() => EitherProblemResult.NotFound();

    [Returns(404, typeof(ProblemDetails), ContentTypes = ["application/problem+json"])]
    public NoXmlProblemResult WithoutXml() => NoXmlProblemResult.NotFound();

    [Returns(404, typeof(ProblemDetails), ContentTypes = ["text/csv"])]
    public CsvProblemResult AsCsv() => CsvProblemResult.NotFound();
}
