using ResultGen.Generator.Declarations;
using ResultGen.Generator.Diagnostics;
using ResultGen.Generator.Language;

namespace ResultGen.Generator.Analyzers;

/// <summary>Web API 2's formatters write an <c>IAsyncEnumerable</c> as an object with no items, under a status that says all is well.</summary>
internal static class SequenceCheck
{
    public static void Run(IMethodSymbol function, CaseSet cases, Location location, Action<Diagnostic> report)
    {
        foreach (var @case in cases.OwnCases.Where(@case => @case.Body.Is(KnownTypes.AsyncEnumerable)))
        {
            var item = ((INamedTypeSymbol)@case.Body!).TypeArguments[0];
            report(Diagnostic.Create(Catalogue.SequenceOnWebApi, location, Wording.NameOf(function), @case.Statuses, item.Display()));
        }
    }
}
