using Microsoft.CodeAnalysis.CSharp;
using Microsoft.CodeAnalysis.CSharp.Syntax;
using ResultGen.CodeFixes.Editing;
using ResultGen.Generator.Declarations;
using ResultGen.Migration.Discovery;

namespace ResultGen.CodeFixes;

/// <summary>Finds code that would not compile without one case of a union, in its project or in those that reference it.</summary>
internal sealed class CaseUses(UnionTarget union, DeclaredCase @case, CancellationToken cancellation)
{
    public async Task<bool> ExistAsync(Project project)
    {
        var callers = ProjectsAround.Callers(project).Select(id => project.Solution.GetProject(id)!);
        foreach (var user in callers.Prepend(project).Where(user => user.Language == LanguageNames.CSharp))
        {
            var compilation = await user.GetCompilationAsync(cancellation).ConfigureAwait(false);
            if (compilation!.SyntaxTrees.Any(tree => ExistIn(tree, compilation)))
            {
                return true;
            }
        }

        return false;
    }

    // The union that includes this one would lose the case too.
    private static bool IsIncluded(SyntaxNode name) =>
        name.Ancestors().FirstOrDefault(node => node is not NameSyntax) is TypeOfExpressionSyntax { Parent: AttributeArgumentSyntax };

    private bool ExistIn(SyntaxTree tree, Compilation compilation)
    {
        cancellation.ThrowIfCancellationRequested();
        string[] members = [@case.Name, @case.ClassName, CompiledUnion.Match];
        var mentions = members.SelectMany(member => SourceIndex.Mentions(tree, member)).OfType<SimpleNameSyntax>().ToList();
        var inclusions = SourceIndex.Mentions(tree, union.Named.Name).Where(IsIncluded).ToList();
        if ((mentions.Count == 0 && inclusions.Count == 0) || IsGeneratedPart(tree))
        {
            return false;
        }

        var model = compilation.GetSemanticModel(tree);
        return mentions.Exists(name => IsUnion(model.GetSymbolInfo(name, cancellation).Symbol?.ContainingType))
            || inclusions.Exists(name => IsUnion(model.GetSymbolInfo(name, cancellation).Symbol));
    }

    private bool IsGeneratedPart(SyntaxTree tree) =>
        union.Definition.GetMembers(CompiledUnion.DeclaredCases).Any(field => field.Locations[0].SourceTree == tree);

    // Symbols of two compilations are never equal.
    private bool IsUnion(ISymbol? symbol) => UnionTarget.FromGenerated(symbol as ITypeSymbol)?.Identity == union.Identity;
}
