using Microsoft.AspNetCore.Mvc;
using Microsoft.AspNetCore.Routing;
using ResultGen.Benchmarks.Requests;

namespace ResultGen.Benchmarks.Endurance;

/// <summary>Answers far larger than the memory that they may take, as a controller and as minimal API handlers.</summary>
[ApiController]
[Route("controller/large/[action]")]
public sealed class LargeBodiesController : ControllerBase
{
    public const long BodyBytes = 1L << 30;
    public const int SequenceItems = 1_000_000;

    private static readonly HttpClient Upstreams = new(new SocketsHttpHandler { UseProxy = false });

    [Returns(StatusRange.Success, typeof(HttpResponseMessage), Name = "Upstream")]
    public async Task<RelayResult> Relay(int port) =>
        RelayResult.Upstream(await Upstreams.GetAsync($"http://127.0.0.1:{port}/upstream", HttpCompletionOption.ResponseHeadersRead));

    [Returns(200, typeof(Stream))]
    [Returns(206, FromPipeline = true)]
    public DownloadResult Download() => DownloadResult.Ok(OpenSparseFile()).WithFileName("zeros.bin");

    [Returns(200, typeof(IAsyncEnumerable<Item>), ContentTypes = ["application/json", "application/x-ndjson", "text/event-stream"])]
    public SequenceResult Sequence() => SequenceResult.Ok(AsyncEnumerable.Range(0, SequenceItems).Select(id => new Item { Id = id }));

    internal static void Map(IEndpointRouteBuilder routes)
    {
        var handlers = new LargeBodiesController();
        routes.MapGet("minimal/large/Relay", handlers.Relay);
        routes.MapGet("minimal/large/Download", handlers.Download);
        routes.MapGet("minimal/large/Sequence", handlers.Sequence);
        routes.MapGet("upstream", async context =>
        {
            var block = new byte[64 * 1024];
            for (var sent = 0L; sent < BodyBytes; sent += block.Length)
            {
                await context.Response.Body.WriteAsync(block, context.RequestAborted);
            }
        });
    }

    private static FileStream OpenSparseFile()
    {
        var file = new FileStream(
            Path.GetTempFileName(),
            FileMode.Open,
            FileAccess.ReadWrite,
            FileShare.None,
            0,
            FileOptions.DeleteOnClose
        );
        file.SetLength(BodyBytes);
        return file;
    }
}
