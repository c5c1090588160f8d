using System.Collections.Concurrent;
using Microsoft.CodeAnalysis.CSharp.Syntax;

namespace ResultGen.Generator.Migration.Discovery;

/// <summary>Finds the code in one project that depends on a method's signature.</summary>
internal sealed class Uses(SourceIndex project)
{
    private readonly ConcurrentDictionary<(SyntaxTree, string), ILookup<string, SyntaxNode>> byFileAndName = new();

    /// <summary>Each expression that names the method, outside <c>nameof</c>, and each method that overrides it.</summary>
    public List<SyntaxNode> Of(IMethodSymbol method)
    {
        var key = KeyOf(method);
        return [.. FilesThatMayUse(method).SelectMany(tree => byFileAndName.GetOrAdd((tree, method.Name), Bind)[key])];
    }

    // Symbols of two compilations are never equal, and a local function has no documentation id.
    private static string KeyOf(IMethodSymbol method) =>
        method.MethodKind == MethodKind.LocalFunction
            ? method.Locations[0].SourceSpan.ToString()
            : $"{method.ContainingAssembly?.Name} {(method.ReducedFrom ?? method).OriginalDefinition.GetDocumentationCommentId()}";

    private static bool IsInNameOf(SyntaxNode name) =>
        name.Ancestors().OfType<InvocationExpressionSyntax>().FirstOrDefault()?.Expression
            is IdentifierNameSyntax { Identifier.ValueText: "nameof" };

    // Get and Update are everywhere, and binding them all would bind most of the project. Few files name a controller.
    private IEnumerable<SyntaxTree> FilesThatMayUse(IMethodSymbol method)
    {
        var own = method.ContainingType.DeclaringSyntaxReferences.Select(part => part.SyntaxTree).ToList();
        if (method.MethodKind == MethodKind.LocalFunction)
        {
            return project.TreesWith(method.Name).Where(tree => tree == method.Locations[0].SourceTree);
        }

        var isOwn = SymbolEqualityComparer.Default.Equals(method.ContainingAssembly, project.Compilation.Assembly);
        return
            isOwn
            && (
                method.DeclaredAccessibility == Accessibility.Private
                || (Endpoints.IsController(method.ContainingType) && project.TreesWith(method.ContainingType.Name).All(own.Contains))
            )
            ? own.Distinct()
            : project.TreesWith(method.Name);
    }

    private ILookup<string, SyntaxNode> Bind((SyntaxTree Tree, string Name) file)
    {
        var model = project.Model(file.Tree);
        ISymbol?[] Targets(SyntaxNode node) =>
            node switch
            {
                SimpleNameSyntax when !IsInNameOf(node) => model.GetSymbolInfo(node) is var found && found.Symbol is { } symbol
                    ? [symbol]
                    : [.. found.CandidateSymbols],
                MethodDeclarationSyntax => [(model.GetDeclaredSymbol(node) as IMethodSymbol)?.OverriddenMethod],
                _ => [],
            };

        return SourceIndex
            .Mentions(file.Tree, file.Name)
            .SelectMany(node => Targets(node).OfType<IMethodSymbol>().Select(target => (Key: KeyOf(target), Node: node)))
            .ToLookup(
                use => use.Key,
                use => use.Node.Parent is MemberAccessExpressionSyntax access && access.Name == use.Node ? access : use.Node
            );
    }
}
