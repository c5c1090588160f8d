using Microsoft.CodeAnalysis.Diagnostics;

namespace ResultGen.Analyzers.Tests;

/// <summary>Work is counted in allocated bytes, which do not depend on the machine's speed. No other test runs meanwhile.</summary>
[CollectionDefinition(nameof(GrowthTests), DisableParallelization = true)]
[Collection(nameof(GrowthTests))]
public sealed class GrowthTests
{
    private const int Factor = 4;
    private const double MostGrowth = Factor * 1.15;

    [Fact]
    public async Task Unions_that_include_each_other_in_layers_cost_in_proportion()
    {
        static Task Generate(int count) => Task.FromResult(new TestProject(Layers(count)).Build());

        await AssertLinearAsync(5, Generate);
    }

    [Theory]
    [InlineData("(int id) => id > 0 ? Results.Ok(new Item()) : Results.NotFound()")]
    [InlineData("IResult (int id) => Results.Ok(new Item())")]
    [InlineData("() => new Item()")]
    public async Task Lambdas_without_attributes_cost_the_analyzers_in_proportion(string handler)
    {
        // Threads that race may each bind the file's statements, which changes the count from run to run.
        var options = new CompilationWithAnalyzersOptions(new([]), null, concurrentAnalysis: false, logAnalyzerExecutionTime: false);
        Task Analyze(int count) =>
            new TestProject(Mappings(count, handler)).Build().Output.WithAnalyzers(Build.Analyzers, options).GetAnalyzerDiagnosticsAsync();

        await AssertLinearAsync(300, Analyze);
    }

    [Theory]
    [InlineData("class C# { [Returns(200), Returns(404, Description = \"#\")] R Get() => R.Ok(); }")]
    [InlineData("namespace N# { class C { [Returns(200)] R One() => R.Ok(); [Returns(404)] R Two() => R.Ok(); } }")]
    [InlineData("class C# { [Returns(409, typeof(Error), Catches = [typeof(IOException)])] R Get() => R.Conflict(new()); }")]
    [InlineData("class C# { [Returns(200)] Task<R> Get() => Task.FromResult(R.Ok()); }")]
    [InlineData("class C# { [Returns(201)] R Get() => R.Created().WithLocation(nameof(Get)); }")]
    public async Task Faults_cost_the_analyzers_in_proportion(string type)
    {
        Task Analyze(int count)
        {
            var types = Enumerable.Range(0, count).Select(n => type.Replace("#", $"{n}", StringComparison.Ordinal));
            var build = new TestProject("WebApplication.Create().Run();\n" + string.Join('\n', types)).Build();
            return build.Output.WithAnalyzers(Build.Analyzers).GetAnalyzerDiagnosticsAsync();
        }

        await AssertLinearAsync(100, Analyze);
    }

    [Fact]
    public void Unions_in_a_cycle_have_the_same_cases_from_whichever_it_is_entered()
    {
        var build = new TestProject(
            """
            [Returns(200), ReturnsCasesOf(typeof(Second))] public partial class First : IResultUnion;
            [Returns(404), ReturnsCasesOf(typeof(Third))] public partial class Second : IResultUnion;
            [Returns(409), ReturnsCasesOf(typeof(First))] public partial class Third : IResultUnion;
            """
        ).Build();

        Assert.All(["First", "Second", "Third"], union =>
            Assert.Equal(
                ["Conflict", "NotFound", "Ok"],
                build.Output.GetTypeByMetadataName(union).MemberNames.Intersect(["Ok", "NotFound", "Conflict"]).Order()
            )
        );
    }

    [Fact]
    public void The_generator_can_be_stopped_among_unions_that_all_include_each_other()
    {
        var names = Enumerable.Range(0, 20).Select(n => $"R{n}").ToList();
        string Includes(string union) => string.Concat(names.Except([union]).Select(other => $"[ReturnsCasesOf(typeof({other}))]"));
        var source = string.Concat(names.Select(union => $"[Returns(200)]{Includes(union)} partial class {union} : IResultUnion;"));
        var empty = new TestProject().Build();
        var input = empty.Input.AddSyntaxTrees(CSharpSyntaxTree.ParseText(source, new TestProject().ParseOptions));
        using var stop = new CancellationTokenSource(TimeSpan.FromMilliseconds(500));

        Assert.ThrowsAny<OperationCanceledException>(() => empty.Driver.RunGenerators(input, stop.Token));
    }

    private static string Layers(int count) =>
        "[Returns(200)] public partial class R0 : IResultUnion;\n[Returns(404)] public partial class R1 : IResultUnion;\n"
        + string.Join(
            '\n',
            Enumerable
                .Range(2, count - 2)
                .Select(n =>
                    $"[ReturnsCasesOf(typeof(R{n - 1})), ReturnsCasesOf(typeof(R{n - 2}))] public partial class R{n} : IResultUnion;"
                )
        );

    private static string Mappings(int count, string handler) =>
        "var app = WebApplication.Create();\n"
        + string.Join('\n', Enumerable.Range(0, count).Select(n => $"app.MapGet(\"/items{n}\", {handler});"));

    private static async Task AssertLinearAsync(int count, Func<int, Task> work)
    {
        // The first run fills the compiler's caches.
        await work(count);
        var small = await AllocatedAsync(() => work(count));
        var large = await AllocatedAsync(() => work(count * Factor));

        Assert.InRange((double)large / small, 1, MostGrowth);
    }

    private static async Task<long> AllocatedAsync(Func<Task> work)
    {
        var before = GC.GetTotalAllocatedBytes(precise: true);
        await work();
        return GC.GetTotalAllocatedBytes(precise: true) - before;
    }
}
