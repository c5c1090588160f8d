using Microsoft.CodeAnalysis.Diagnostics;
using ResultGen.Generator.Declarations;
using ResultGen.Generator.Diagnostics;
using ResultGen.Generator.Language;
using ResultGen.Generator.Parsing;
using ResultGen.Generator.Responses;

namespace ResultGen.Generator.Analyzers;

/// <summary>Finds a <c>[ProducesResponseType]</c> that would document something other than the declared cases.</summary>
internal static class ProducesCheck
{
    public static void Run(IMethodSymbol function, CaseSet declared, SyntaxNodeAnalysisContext context)
    {
        foreach (var attribute in function.GetAttributes())
        {
            if (ProducesAttributes.Read(attribute) is not { } produced)
            {
                continue;
            }

            var cases = declared.Covering(produced.Status).ToList();
            if (cases.Exists(@case => Agrees(produced, @case, context.Compilation)))
            {
                continue;
            }

            var missing = new MissingCase(Statuses.Only(produced.Status), produced.Body);
            var documented = produced.Type is null ? $"{missing.Statuses}" : $"{missing.Statuses} with {Wording.BodyOf(produced.Body)}";
            var name = function.MethodKind == MethodKind.AnonymousFunction ? "the handler" : function.Name;
            var actual = cases.Count == 0 ? "does not declare that status" : $"declares it with {Wording.BodyOf(cases)}";
            context.ReportDiagnostic(
                Diagnostic.Create(Catalogue.ContradictingProduces, attribute.Location(), documented, name, actual, missing)
            );
        }
    }

    private static bool Agrees(ProducedResponse produced, DeclaredCase @case, Compilation compilation)
    {
        // Only the attribute can say what a wrapped or relayed result sends.
        if (produced.Type is null || @case.Body.IsWholeResponse())
        {
            return true;
        }

        return BodyMatch.MayBe(produced.Body, @case.Body, compilation);
    }
}
