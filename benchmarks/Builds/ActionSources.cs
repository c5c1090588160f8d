namespace ResultGen.Benchmarks.Builds;

/// <summary>The same API written twice, with three cases to an action and ten actions to a file.</summary>
internal static class ActionSources
{
    public const int ActionsPerFile = 10;

    public static IEnumerable<string> WithResultGen(int actions) => Controllers(actions, "ResultGen", (file, action) => $$"""
                    [HttpPost("{{action}}")]
                    [Returns(201, typeof(Item{{file}}))]
                    [Returns(404)]
                    [Returns(409, typeof(Canonical{{file}}))]
                    public async Task<Create{{action}}Result> Create{{action}}(int id)
                    {
                        await Task.Yield();
                        if (id < 0) return Create{{action}}Result.NotFound();
                        if (id == 0) return Create{{action}}Result.Conflict(new Canonical{{file}}(id));
                        return Create{{action}}Result.Created(new Item{{file}}(id, "name")).WithLocation($"/items/{id}");
                    }
                """);

    public static IEnumerable<string> WithTypedResults(int actions) =>
        Controllers(actions, "Microsoft.AspNetCore.Http.HttpResults", (file, action) => $$"""
                    [HttpPost("{{action}}")]
                    public async Task<Results<Created<Item{{file}}>, NotFound, Conflict<Canonical{{file}}>>> Create{{action}}(int id)
                    {
                        await Task.Yield();
                        if (id < 0) return TypedResults.NotFound();
                        if (id == 0) return TypedResults.Conflict(new Canonical{{file}}(id));
                        return TypedResults.Created($"/items/{id}", new Item{{file}}(id, "name"));
                    }
                """);

    private static IEnumerable<string> Controllers(int actions, string import, Func<int, int, string> writeAction) =>
        Enumerable
            .Range(0, actions / ActionsPerFile)
            .Select(file =>
                $$"""
                    using System.Threading.Tasks;
                    using Microsoft.AspNetCore.Http;
                    using Microsoft.AspNetCore.Mvc;
                    using {{import}};

                    namespace Api;

                    public sealed record Item{{file}}(int Id, string Name);

                    public sealed record Canonical{{file}}(int Id);

                    [ApiController]
                    [Route("items{{file}}")]
                    public sealed class Items{{file}}Controller : ControllerBase
                    {
                    {{string.Join(
                        "\n\n",
                        Enumerable.Range(file * ActionsPerFile, ActionsPerFile).Select(action => writeAction(file, action))
                    )}}
                    }
                    """
            );
}
