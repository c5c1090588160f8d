using ResultGen.Generator.Declarations;
using ResultGen.Generator.Language;

namespace ResultGen.Generator.Analyzers;

/// <summary>Tells whether more than one function returns a union. The project is read when the first one asks.</summary>
internal sealed class SharedUnions(Compilation compilation)
{
    private ILookup<string, SyntaxNode>? attributedByReturnName;
    private HashSet<ISymbol>? returnedWithoutAttributes;

    public bool IsShared(UnionTarget union, CheckedFunction function)
    {
        if (union.Definition.IsAnnotated() || !union.IsIn(compilation))
        {
            return true;
        }

        // These may be in another namespace.
        var bases = function.Symbol.AndOverridden().Skip(1).Concat(function.Symbol.ImplementedMethods());
        if (bases.Any(Annotations.IsAnnotated))
        {
            return true;
        }

        // Two threads may both read the project, and get the same.
        attributedByReturnName ??= SourceOutline.FunctionsIn(compilation).ToLookup(ReturnName);
        if (attributedByReturnName[ReturnName(function.Syntax)].Count() > 1)
        {
            return true;
        }

        returnedWithoutAttributes ??= new(
            ReturnedIn(compilation.Assembly.GlobalNamespace, function.Cancellation),
            SymbolEqualityComparer.Default
        );
        return returnedWithoutAttributes.Contains(union.Definition);
    }

    private static string ReturnName(SyntaxNode function) =>
        FunctionSyntax.NamespacePrefix(function) + FunctionSyntax.LastName(FunctionSyntax.AwaitedReturnType(function));

    private static IEnumerable<ISymbol> ReturnedIn(INamespaceOrTypeSymbol container, CancellationToken cancellation)
    {
        cancellation.ThrowIfCancellationRequested();
        var members = UnionTarget.FromGenerated(container as ITypeSymbol) is { } union ? union.WrittenMembers : container.GetMembers();
        var returned = members
            .OfType<IMethodSymbol>()
            .Where(method => !method.IsAnnotated())
            .Select(method => method.ReturnType.Awaited().OriginalDefinition);
        return returned.Concat(members.OfType<INamespaceOrTypeSymbol>().SelectMany(inner => ReturnedIn(inner, cancellation)));
    }
}
