using CsCheck;
using ResultGen.Tests;

namespace ResultGen.AspNetCore.Tests.Wire;

/// <summary>What only the real server shows: the bytes of the response head, and what Kestrel logs.</summary>
public class KestrelTests
{
    [Theory]
    [BothHosts]
    public async Task Kestrel_logs_nothing_for_responses_without_content(HostKind host)
    {
        await using var app = await TestApp.Start<WireController>(host);

        var statuses = new[]
        {
            (await app.Client.Get("/Cached?isCurrent=true")).Status,
            (await app.Client.Get("/Nine?status=204")).Status,
            (await app.Client.Get("/Ranged?status=205")).Status,
            (await app.Client.Ask(HttpMethod.Head, "/One")).Status,
            (await app.Client.Ask(HttpMethod.Head, "/Import", "application/xml")).Status,
        };

        Assert.Equal([304, 204, 205, 200, 201], statuses);
        Assert.Empty((await app.StopAndReadLog()).Warnings);
    }

    [Theory]
    [BothHosts]
    public async Task No_header_value_adds_a_line_to_the_response(HostKind host)
    {
        var app = await TestApp.Shared<HeaderActions>(host);
        var texts = Gen.OneOf(Gen.OneOfConst("\r\n", "\n", "\r", "Injected: 1", "%0d%0a", "\u2028", "\u010A", "é"), Gen.String[0, 2]).Array[
            1,
            4
        ];
        var plainLines = await LinesOfHead(app, "plain");

        foreach (var parts in texts.Take(150))
        {
            Assert.Equal(plainLines, await LinesOfHead(app, string.Concat(parts)));
        }
    }

    private static async Task<int> LinesOfHead(TestApp app, string text)
    {
        using var client = await RawClient.Send(app, $"/Echo?text={WireController.Hand(text)}");
        var response = await client.ReadToEnd();

        Assert.StartsWith("HTTP/1.1 204", response, StringComparison.Ordinal);
        return response.Split('\r', '\n').Length;
    }

    public class HeaderActions : Actions
    {
        [Returns(204)]
        public EchoResult Echo(string text)
        {
            Func<EchoResult, string, EchoResult>[] builders =
            [
                (result, value) => result.WithHeader("Note", value),
                (result, value) => result.WithLocation("/" + value),
                (result, value) => result.WithETag(value),
                (result, value) => result.WithLink(value, value),
                (result, value) => result.WithCookie("id", value),
                (result, value) => result.WithCookie("other", "1", new CookieOptions { Extensions = { value } }),
            ];

            // A refused value gives way to a plain one, so every answer has the same number of lines.
            return builders.Aggregate<Func<EchoResult, string, EchoResult>, EchoResult>(EchoResult.NoContent(), (result, build) =>
            {
                try
                {
                    return build(result, (string)WireController.Handover[text]);
                }
                catch (ArgumentException)
                {
                    return build(result, "plain");
                }
            });
        }
    }
}
