using Microsoft.AspNetCore.OutputCaching;

namespace ResultGen.AspNetCore.Tests.Neighbours;

public class OutputCacheTests
{
    [Theory]
    [BothHosts(true)]
    [BothHosts(false)]
    public async Task The_output_cache_keeps_an_entry_for_each_format_of_a_handler_declared_as_IResult(HostKind host, bool isRegistered)
    {
        await using var app = await TestApp.Start<UndeclaredActions>(
            host,
            new()
            {
                Services = services => (isRegistered ? services.AddResultGen() : services).AddOutputCache(),
                Pipeline = pipeline => pipeline.UseOutputCache(),
            }
        );

        await AssertOneEntryForEachFormat(app);
    }

    [Theory]
    [BothHosts]
    public async Task An_output_cache_ahead_of_routing_keeps_an_entry_for_each_format(HostKind host)
    {
        await using var app = await TestApp.Start<UndeclaredActions>(
            host,
            new()
            {
                Services = services => services.AddOutputCache(o => o.AddBasePolicy(policy => policy.Cache())),
                Pipeline = pipeline => pipeline.UseOutputCache().UseRouting(),
            }
        );

        await AssertOneEntryForEachFormat(app);
    }

    /// <summary>The first responses show that the handler negotiates, and are not stored.</summary>
    private static async Task AssertOneEntryForEachFormat(TestApp app)
    {
        string[] formats = ["application/xml", "application/json"];
        var rounds = new List<Answer[]>();
        for (var round = 0; round < 3; round++)
        {
            rounds.Add([await app.Client.Get("/Fresh", formats[0]), await app.Client.Get("/Fresh", formats[1])]);
        }

        Assert.All(rounds, answers => Assert.Equal(formats, answers.Select(answer => answer.MediaType)));
        Assert.Equal(rounds[1].Select(answer => answer.Text), rounds[2].Select(answer => answer.Text));
    }

    public class UndeclaredActions : Actions
    {
        [OutputCache]
        public IResult Fresh() => OneCaseResult.Ok(new Item { Name = Guid.NewGuid().ToString() });
    }
}
