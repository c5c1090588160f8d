using System.Text;
using ResultGen.Client;

namespace ResultGen.WebApi.Tests;

/// <summary>A sequence that the client has read from an upstream holds that connection, and Web API never enumerates it.</summary>
public class ReceivedSequenceTests
{
    [Theory]
    [InlineData("If-None-Match", "\"v1\"", 304)]
    [InlineData("If-Match", "\"v0\"", 412)]
    [InlineData("If-None-Match", "\"v0\"", 200)]
    public async Task The_upstreams_response_is_disposed_when_the_request_ends(string condition, string tag, int status)
    {
        using var app = TestApp.Of<FeedController>();
        var upstream = new TrackedResponse(HttpStatusCode.OK) { Content = new StringContent("[1]", Encoding.UTF8, "application/json") };
        using var request = new HttpRequestMessage(HttpMethod.Get, $"/feed?key={WireController.Hand(upstream)}");
        request.Headers.Add(condition, tag);

        using var response = await app.Client.SendAsync(request);

        // Every real host does this when a request ends.
        request.DisposeRequestResources();
        Assert.Equal((status, 1), ((int)response.StatusCode, await upstream.Disposals.Count()));
    }

#pragma warning disable RG0038 // An app may have silenced it.
    public class FeedController : ApiController
    {
        [Route("feed")]
        [Returns(200, typeof(IAsyncEnumerable<int>))]
        [Returns(304, FromPipeline = true)]
        [Returns(412, FromPipeline = true)]
        public async Task<ForwardedFeedResult> Get(string key)
        {
            var received = await ((HttpResponseMessage)WireController.Handover[key]).ReadResultAsync<ForwardedFeedResult>();
            return ForwardedFeedResult.Ok(((ForwardedFeedResult.OkCase)received).Body).WithETag("v1");
        }
    }
#pragma warning restore RG0038
}
