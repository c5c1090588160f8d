using System.Runtime.CompilerServices;

namespace ResultGen.Snapshots.Tests;

/// <summary>What generated code looks like. Each snapshot also compiles without a warning and is cached on a second run.</summary>
public sealed class SnapshotTests
{
    [Fact]
    public Task Action() =>
        Snapshot(
            new(
                """
                namespace Shop;

                public class ItemsController : ControllerBase
                {
                    [Returns(201, typeof(Item), Description = "The <new> item.")]
                    [Returns<Error>(HttpStatusCode.Conflict)]
                    [Returns(404)]
                    public Task<CreateItemResult> Create() => throw null!;
                }
                """
            )
        );

    [Fact]
    public Task Headers() =>
        Snapshot(
            new(
                """
                public class Api
                {
                    [Returns(200, typeof(List<Item>), ContentTypes = ["text/csv", "application/json"], Nullable = true)]
                    [Returns(303)]
                    [ReturnsHeader(200, "X-Item-Count", typeof(int), Description = "Of all pages.")]
                    [ReturnsHeader(303, "Location", typeof(Uri), Required = true)]
                    public ListResult List() => throw null!;
                }
                """
            )
        );

    [Fact]
    public Task Failures() =>
        Snapshot(
            new(
                """
                [Returns(401, FromPipeline = true)]
                internal class Api
                {
                    [Returns(404, typeof(ProblemDetails), Catches = [typeof(KeyNotFoundException)])]
                    [Returns(StatusRange.ClientError, typeof(Error))]
                    [Returns(StatusRange.Error, typeof(HttpResponseMessage), Name = "Upstream")]
                    public ValueTask<FetchResult> Fetch() => throw null!;
                }
                """
            )
        );

    [Fact]
    public Task Generic() =>
        Snapshot(
            new(
                """
                public class Page<TRow> where TRow : class, new() { }

                public class Crud<T> where T : class, new()
                {
                    [Returns(200, typeof(Page<>))]
                    [Returns(409, nameof(T))]
                    public PageResult<T> List() => throw null!;
                }
                """
            )
        );

    [Fact]
    public Task Shared() =>
        Snapshot(
            new(
                """
                public partial class Api
                {
                    [Returns(404)]
                    [Returns(410, typeof(Error))]
                    public partial class Failure : IResultUnion
                    {
                        public static readonly Failure Missing = NotFound();
                    }

                    [Returns(204)]
                    [ReturnsCasesOf(typeof(Failure))]
                    public DeleteResult Delete() => Failure.Missing;
                }
                """
            )
        );

    [Fact]
    public Task WebApi() =>
        Snapshot(
            WebApiStandIn.Project(
                """
                public class ItemsController : ApiController
                {
                    [Returns(200, typeof(string), Nullable = true)]
                    [Returns(StatusRange.Redirection, typeof(IHttpActionResult))]
                    public GetResult Get() => "text";
                }
                """
            )
        );

    [ModuleInitializer]
    internal static void Initialize() => VerifySourceGenerators.Initialize();

    private static async Task Snapshot(TestProject project) =>
        await Verify((await project.Build().CleanAsync()).Driver).UseDirectory("Verified");
}
