using Microsoft.CodeAnalysis.Diagnostics;

namespace ResultGen.Generator.Analyzers;

/// <summary>What ResultGen's analyzers share: they run concurrently, skip generated code, and rest where ResultGen is not referenced.</summary>
public abstract class ResultGenAnalyzer : DiagnosticAnalyzer
{
    /// <inheritdoc/>
    public sealed override void Initialize(AnalysisContext context)
    {
        context.EnableConcurrentExecution();
        context.ConfigureGeneratedCodeAnalysis(GeneratedCodeAnalysisFlags.None);
        context.RegisterCompilationStartAction(start =>
        {
            if (!start.Compilation.GetTypesByMetadataName(Parsing.Annotations.Returns).IsEmpty)
            {
                Start(start);
            }
        });
    }

    private protected abstract void Start(CompilationStartAnalysisContext context);

    /// <summary>The value of an MSBuild property that the compiler is shown, if it is set.</summary>
    private protected static bool? BuildFlag(AnalyzerOptions options, string name) =>
        options.AnalyzerConfigOptionsProvider.GlobalOptions.TryGetValue("build_property." + name, out var text)
        && bool.TryParse(text, out var value)
            ? value
            : null;
}
