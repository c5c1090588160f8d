using System.Runtime.CompilerServices;

namespace ResultGen.Snapshots.Tests;

/// <summary>What generated code looks like. Each snapshot also compiles without a warning and is cached on a second run.</summary>
public sealed class SnapshotTests
{
    [Fact]
    public Task An_action_gets_a_factory_and_a_class_for_each_case() =>
        Snapshot(
            "Action",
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
    public Task A_header_becomes_a_builder_or_a_parameter_of_the_factory() =>
        Snapshot(
            "Headers",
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
    public Task Problems_ranges_and_relays_get_their_own_kinds_of_factory() =>
        Snapshot(
            "Failures",
            new(
                """
                [Returns(401, FromPipeline = true)]
                internal class Api
                {
                    [Returns(404, typeof(ProblemDetails), Catches = [typeof(KeyNotFoundException)])]
                    [Returns(422, typeof(ValidationProblemDetails))]
                    [Returns(StatusRange.ClientError, typeof(Error))]
                    [Returns(StatusRange.Error, typeof(HttpResponseMessage), Name = "Upstream")]
                    public ValueTask<FetchResult> Fetch() => throw null!;
                }
                """
            )
        );

    [Fact]
    public Task A_generic_union_gets_the_constraints_of_its_bodies() =>
        Snapshot(
            "Generic",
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
    public Task A_partial_union_is_filled_in_and_converts_to_the_union_that_includes_it() =>
        Snapshot(
            "Shared",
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
    public Task A_union_for_Web_API_2_needs_only_CSharp_9() =>
        Snapshot(
            "WebApi",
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

    private static async Task Snapshot(string fileName, TestProject project) =>
        await Verify((await project.Build().CleanAsync()).Driver).UseDirectory("Verified").UseMethodName(fileName);
}
