using System.Collections.Immutable;
using Microsoft.CodeAnalysis.Diagnostics;
using ResultGen.Migration;

namespace ResultGen.Analyzers.Tests;

/// <summary>An editor cancels an analyzer at each keystroke, and may call it again for the same compilation.</summary>
public sealed class CancellationTests
{
    private const int Files = 20;

    private const string Api = """
        public class Api : ControllerBase
        {
            public IActionResult Plain() => Ok();
            public IActionResult Missing() => NotFound();
            public IActionResult Linked() => CreatedAtAction("Plain", new Item());
            public IActionResult Clashing() => Ok(new Other.Item());
            void Configure(dynamic services) => services.AddSwaggerGen();
        }
        namespace Other { public class Item; }
        """;

    [Theory]
    [InlineData(null, "Plain", "class C# { }")]
    [InlineData("Plain", "Linked", "class C# { [Route(\"a\", Name = \"Route#\")] void M() { } }")]
    [InlineData("Missing", "Plain", "class C# { object M(Api api) => api.Plain(); }")]
    [InlineData("Plain", "Clashing", "class C# { void M(WebApplication app) => app.MapGet(\"/\", () => 1); }")]
    public void A_scan_of_the_project_stops_at_the_next_file_and_is_done_again(string? earlier, string action, string file)
    {
        var project = new TestProject(Api);
        var trees = Enumerable
            .Range(0, Files)
            .Select(n => new WatchedTree(CSharpSyntaxTree.ParseText(file.Replace("#", $"{n}"), project.ParseOptions, $"File{n}.cs")))
            .ToList();
        var compilation = project.Build().Output.AddSyntaxTrees(trees);
        compilation.GetDiagnostics();
        var analyzer = new Driver(compilation);
        if (earlier is not null)
        {
            analyzer.Analyze(earlier, CancellationToken.None);
        }

        using var stop = new CancellationTokenSource();
        var read = new HashSet<SyntaxTree>();
        trees.ForEach(tree =>
            tree.OnRead = () =>
            {
                read.Add(tree);
                stop.Cancel();
            }
        );

        Assert.ThrowsAny<OperationCanceledException>(() => analyzer.Analyze(action, stop.Token));
        Assert.Single(read);
        var afterwards = analyzer.Analyze(action, CancellationToken.None);
        Assert.NotEmpty(afterwards);
        Assert.Equal(new Driver(compilation).Analyze(action, CancellationToken.None), afterwards);
    }

    /// <summary>Calls the analyzer for one method, which the compiler's own driver cannot be made to do twice.</summary>
    private sealed class Driver : AnalysisContext
    {
        private readonly Start start;

        public Driver(Compilation compilation)
        {
            start = new(compilation);
            new MigrationAnalyzer().Initialize(this);
        }

        public List<string> Analyze(string method, CancellationToken cancellation)
        {
            var node = start.Compilation.GetTypeByMetadataName("Api").GetMembers(method)[0].DeclaringSyntaxReferences[0].GetSyntax(default);
            var model = start.Compilation.GetSemanticModel(node.SyntaxTree);
            var reported = new List<string>();
#pragma warning disable CS0618 // The compiler offers no other way to make a context.
            start.OnFunction(new(node, model, start.Options, found => reported.Add(found.ToString()), _ => true, cancellation));
#pragma warning restore CS0618
            return reported;
        }

        public override void EnableConcurrentExecution() { }

        public override void ConfigureGeneratedCodeAnalysis(GeneratedCodeAnalysisFlags analysisMode) { }

        public override void RegisterCompilationStartAction(Action<CompilationStartAnalysisContext> action) => action(start);

        public override void RegisterCompilationAction(Action<CompilationAnalysisContext> action) => throw new NotSupportedException();

        public override void RegisterSemanticModelAction(Action<SemanticModelAnalysisContext> action) => throw new NotSupportedException();

        public override void RegisterSymbolAction(Action<SymbolAnalysisContext> action, ImmutableArray<SymbolKind> symbolKinds) =>
            throw new NotSupportedException();

        public override void RegisterCodeBlockStartAction<TKind>(Action<CodeBlockStartAnalysisContext<TKind>> action) =>
            throw new NotSupportedException();

        public override void RegisterCodeBlockAction(Action<CodeBlockAnalysisContext> action) => throw new NotSupportedException();

        public override void RegisterSyntaxTreeAction(Action<SyntaxTreeAnalysisContext> action) => throw new NotSupportedException();

        public override void RegisterSyntaxNodeAction<TKind>(Action<SyntaxNodeAnalysisContext> action, ImmutableArray<TKind> syntaxKinds) =>
            throw new NotSupportedException();
    }

    private sealed class Start(Compilation compilation) : CompilationStartAnalysisContext(compilation, new([]), CancellationToken.None)
    {
        public Action<SyntaxNodeAnalysisContext> OnFunction { get; private set; }

        public override void RegisterSyntaxNodeAction<TKind>(Action<SyntaxNodeAnalysisContext> action, ImmutableArray<TKind> syntaxKinds)
        {
            if (syntaxKinds.Any(kind => kind is SyntaxKind.MethodDeclaration))
            {
                OnFunction = action;
            }
        }

        public override void RegisterCompilationEndAction(Action<CompilationAnalysisContext> action) => throw new NotSupportedException();

        public override void RegisterSemanticModelAction(Action<SemanticModelAnalysisContext> action) => throw new NotSupportedException();

        public override void RegisterSymbolAction(Action<SymbolAnalysisContext> action, ImmutableArray<SymbolKind> symbolKinds) =>
            throw new NotSupportedException();

        public override void RegisterCodeBlockStartAction<TKind>(Action<CodeBlockStartAnalysisContext<TKind>> action) =>
            throw new NotSupportedException();

        public override void RegisterCodeBlockAction(Action<CodeBlockAnalysisContext> action) => throw new NotSupportedException();

        public override void RegisterSyntaxTreeAction(Action<SyntaxTreeAnalysisContext> action) => throw new NotSupportedException();
    }
}
