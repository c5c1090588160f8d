using BenchmarkDotNet.Attributes;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp;
using ResultGen.Generator;

namespace ResultGen.Benchmarks.Builds;

/// <summary>The generator's run at 1,000 actions after an edit, against its first run. Parsing the sources is left out.</summary>
[WarmupCount(10)]
[IterationCount(20)]
public class GeneratorBenchmarks
{
    private const int Actions = 1_000;

    private static readonly string[] Sources = [.. ActionSources.WithResultGen(Actions)];

    private static readonly MetadataReference[] References =
    [
        .. ((string)AppContext.GetData("TRUSTED_PLATFORM_ASSEMBLIES")!)
            .Split(Path.PathSeparator)
            .Where(file =>
                Path.GetFileName(file).Split('.')
                    is ["System", ..]
                        or ["Microsoft", "AspNetCore" or "Extensions", ..]
                        or ["ResultGen", "Abstractions" or "AspNetCore", _]
            )
            .Select(file => MetadataReference.CreateFromFile(file)),
    ];

    private GeneratorDriver driver = null!;
    private Compilation compilation = null!;

    [IterationSetup(Target = nameof(Cold))]
    public void StartCold()
    {
        driver = CSharpGeneratorDriver.Create(new UnionGenerator());
        compilation = CSharpCompilation.Create(
            "Api",
            Sources.Select(source => CSharpSyntaxTree.ParseText(source)),
            References,
            new(OutputKind.DynamicallyLinkedLibrary)
        );
    }

    [IterationSetup(Target = nameof(AfterBodyEdit))]
    public void EditOneBody() => RunThenEdit("id < 0", "id < -1");

    [IterationSetup(Target = nameof(AfterAttributeEdit))]
    public void EditOneAttribute() => RunThenEdit("[Returns(404)]", "[Returns(410)]");

    [Benchmark(Baseline = true)]
    public GeneratorDriver Cold() => driver.RunGenerators(compilation);

    [Benchmark]
    public GeneratorDriver AfterBodyEdit() => driver.RunGenerators(compilation);

    [Benchmark]
    public GeneratorDriver AfterAttributeEdit() => driver.RunGenerators(compilation);

    private void RunThenEdit(string before, string after)
    {
        StartCold();
        driver = driver.RunGenerators(compilation);
        if (driver.GetRunResult().Results.Single().GeneratedSources.Length != Actions)
        {
            throw new InvalidOperationException("The generator did not write a union for every action.");
        }

        var tree = compilation.SyntaxTrees.First();
        var edited = tree.GetText().Replace(Sources[0].IndexOf(before, StringComparison.Ordinal), before.Length, after);
        compilation = compilation.ReplaceSyntaxTree(tree, tree.WithChangedText(edited));
    }
}
