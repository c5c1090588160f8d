using Microsoft.CodeAnalysis.Diagnostics;
using ResultGen.Generator.Declarations;

namespace ResultGen.Generator.Analyzers;

/// <summary>
/// What ResultGen's analyzers share: they run concurrently, skip generated code, and rest where ResultGen is not
/// referenced.
/// </summary>
public abstract class ResultGenAnalyzer : DiagnosticAnalyzer
{
    /// <inheritdoc/>
    public sealed override void Initialize(AnalysisContext context)
    {
        context.EnableConcurrentExecution();
        context.ConfigureGeneratedCodeAnalysis(GeneratedCodeAnalysisFlags.None);
        context.RegisterCompilationStartAction(start =>
        {
            if (!start.Compilation.GetTypesByMetadataName(Annotations.Returns).IsEmpty)
            {
                Start(start);
            }
        });
    }

    private protected abstract void Start(CompilationStartAnalysisContext context);
}
