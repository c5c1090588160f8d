using ResultGen.Generator.Emitting;
using ResultGen.Generator.Model;
using ResultGen.Generator.Parsing;

namespace ResultGen.Generator;

/// <summary>Generates a union for each return type that <c>[Returns]</c> describes. It reports nothing; the analyzers do.</summary>
[Generator(LanguageNames.CSharp)]
public sealed class UnionGenerator : IIncrementalGenerator
{
    /// <inheritdoc/>
    public void Initialize(IncrementalGeneratorInitializationContext context)
    {
        // An edit to a method body stops at the comparer. Any other edit reads the attributes again, and stops at the models.
        var declarations = context.CompilationProvider.WithComparer(DeclarationComparer.Instance);
        var unions = declarations.SelectMany(UnionModels.BuildAll).WithTrackingName("Unions");

        context.RegisterSourceOutput(unions, static (output, union) =>
            output.AddSource(HintName.For(union.Identity), new UnionEmitter(union).Emit())
        );
        context.RegisterSourceOutput(declarations.SelectMany(RefusedUnions.BuildAll), static (output, union) =>
            output.AddSource(HintName.For(union.Identity), RefusedUnionEmitter.Emit(union))
        );
    }
}
