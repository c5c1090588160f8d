using Microsoft.CodeAnalysis.Diagnostics;
using ResultGen.Generator.Answers;
using ResultGen.Generator.Contracts;
using ResultGen.Generator.Diagnostics;
using ResultGen.Generator.Parsing;

namespace ResultGen.Generator.Analyzers;

/// <summary>Finds a <c>[ProducesResponseType]</c> that would document something other than the declared cases.</summary>
internal static class ProducesCheck
{
    public static void Run(IMethodSymbol function, Contract contract, SyntaxNodeAnalysisContext context)
    {
        foreach (var attribute in function.GetAttributes())
        {
            if (ProducesAttributes.Read(attribute) is not var (status, written))
            {
                continue;
            }

            var body = written?.SpecialType == SpecialType.System_Void ? null : written;
            var cases = contract.Covering(status).ToList();
            if (cases.Count == 0 || (written is not null && !cases.Any(@case => Agrees(body, @case, context.Compilation))))
            {
                var missing = new MissingCase(Statuses.Of(status).ToString(), body);
                context.ReportDiagnostic(
                    Diagnostic.Create(
                        Catalogue.ContradictingProduces,
                        attribute.Location(),
                        written is null ? missing.Statuses : $"{missing.Statuses} with {Wording.BodyOf(body)}",
                        function.MethodKind == MethodKind.AnonymousFunction ? "the handler" : function.Name,
                        cases.Count == 0 ? "does not declare that status" : $"declares it with {Wording.BodyOf(cases)}",
                        missing
                    )
                );
            }
        }
    }

    // Only the attribute can say what a wrapped or relayed result sends.
    private static bool Agrees(ITypeSymbol? documented, DeclaredCase @case, Compilation compilation) =>
        KnownTypes.KindOf(@case.Body) is BodyKind.Wrapped or BodyKind.Relayed
        || (
            documented is null || @case.Body is null
                ? documented is null && @case.Body is null
                : BodyMatch.MayBe(documented, @case.Body, compilation)
        );
}
