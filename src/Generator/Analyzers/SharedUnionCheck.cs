using System.Collections.Concurrent;
using Microsoft.CodeAnalysis.Diagnostics;
using ResultGen.Generator.Declarations;
using ResultGen.Generator.Diagnostics;
using ResultGen.Generator.Language;
using ResultGen.Generator.Parsing;

namespace ResultGen.Generator.Analyzers;

/// <summary>Holds a function's cases against those of the declaration that its union follows, which is looked for only if they differ.</summary>
internal sealed class SharedUnionCheck(Compilation compilation, CaseSetReader caseSets)
{
    private readonly Lazy<ILookup<string, SyntaxNode>> byReturnName = new(() =>
        SourceOutline.FunctionsIn(compilation).ToLookup(function => FunctionSyntax.LastName(FunctionSyntax.AwaitedReturnType(function)))
    );

    private readonly ConcurrentDictionary<string, ILookup<ISymbol?, IMethodSymbol>> byUnion = new();
    private readonly ConcurrentDictionary<ISymbol, UnionDeclaration> followed = new(SymbolEqualityComparer.Default);

    public void Run(SyntaxNodeAnalysisContext context, UnionDeclaration function, UnionTarget union, Location location)
    {
        var generated = caseSets.Read(union);
        var agrees = CaseSetDifference.Between(function.Cases, generated) is null;
        if (agrees && HaveSameOrder(function.Cases, generated))
        {
            return;
        }

        var other = followed.GetOrAdd(union.Definition, _ => FindFollowed(union, context.CancellationToken));
        Location[] related = other.Location is null ? [] : [other.Location];
        if (!agrees)
        {
            object[] arguments = [function.Title, other.NameAndPlace, union.Named.Name, CaseSetDifference.Describe(function, other)];
            context.ReportDiagnostic(Diagnostic.Create(Catalogue.ConflictingCases, location, related, arguments));
        }
        else if (other.Symbol is IMethodSymbol && other.Location?.SourceTree != location.SourceTree)
        {
            object[] arguments = [function.Title, other.NameAndPlace, union.Named.Name, CSharpText.List(Order(generated))];
            context.ReportDiagnostic(Diagnostic.Create(Catalogue.CasesInAnotherOrder, location, related, arguments));
        }
    }

    /// <summary>The cases that a function declares, if RG0010 reports that its union has others; else none.</summary>
    public static CaseSet OverruledCases(IMethodSymbol? function, CaseSetReader caseSets)
    {
        if (
            function?.AnnotatedDeclaration() is not { } declaration
            || UnionTarget.ReturnedBy(declaration) is not { IsGenerated: true } union
        )
        {
            return CaseSet.Empty;
        }

        var written = caseSets.Read(declaration, union);
        return CaseSetDifference.Between(written, caseSets.Read(union)) is null ? CaseSet.Empty : written;
    }

    private static IEnumerable<string> Order(CaseSet cases) => cases.OwnCases.Select(@case => @case.Name);

    private static bool HaveSameOrder(CaseSet left, CaseSet right) => Order(left).SequenceEqual(Order(right));

    private UnionDeclaration FindFollowed(UnionTarget union, CancellationToken cancellation)
    {
        var generated = caseSets.Read(union);
        if (!union.IsIn(compilation))
        {
            return new(union.Definition.ContainingAssembly, generated);
        }

        if (union.Definition.IsAnnotated())
        {
            return new(union.Definition, generated);
        }

        var functions = byUnion.GetOrAdd(union.Named.Name, name => FunctionsThatReturn(name, cancellation));
        foreach (var function in functions[union.Definition])
        {
            cancellation.ThrowIfCancellationRequested();
            var declared = caseSets.Read(function, UnionTarget.ReturnedBy(function));
            if (CaseSetDifference.Between(declared, generated) is null && HaveSameOrder(declared, generated))
            {
                return new(function, declared);
            }
        }

        // The function names the union through an alias.
        return new(union.Definition, generated);
    }

    private ILookup<ISymbol?, IMethodSymbol> FunctionsThatReturn(string name, CancellationToken cancellation) =>
        byReturnName
            .Value[name]
            .GroupBy(function => function.SyntaxTree)
            .SelectMany(file => SymbolsOf(file, cancellation))
            .Where(Annotations.IsAnnotated)
            .ToLookup(function => (ISymbol?)function.ReturnType.Awaited().OriginalDefinition, SymbolEqualityComparer.Default);

    private IEnumerable<IMethodSymbol> SymbolsOf(IGrouping<SyntaxTree, SyntaxNode> file, CancellationToken cancellation)
    {
        var model = compilation.GetSemanticModel(file.Key);
        return file.Select(function => FunctionSyntax.Symbol(model, function, cancellation)).OfType<IMethodSymbol>();
    }
}
