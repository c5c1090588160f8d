using System.Collections.Concurrent;
using Microsoft.CodeAnalysis.CSharp;
using Microsoft.CodeAnalysis.CSharp.Syntax;
using ResultGen.Generator.Language;

namespace ResultGen.Migration.Discovery;

/// <summary>A place where code names an action, with the model of that code's own project.</summary>
internal sealed record ActionUse(SyntaxNode Name, SemanticModel Model);

/// <summary>Finds the code in one project that depends on a method's signature.</summary>
internal sealed class UseFinder(SourceIndex project)
{
    private readonly ConcurrentDictionary<(SyntaxTree, string), ILookup<string, SyntaxNode>> byFileAndName = new();

    public SourceIndex Project => project;

    /// <summary>Names the code that holds a use.</summary>
    public static string Describe(SyntaxNode use)
    {
        if (use.FirstAncestorOrSelf<MethodDeclarationSyntax>() is { Parent: TypeDeclarationSyntax type } method)
        {
            return $"{type.Identifier.ValueText}.{method.Identifier.ValueText}";
        }

        return LineOf(use);
    }

    public static string LineOf(SyntaxNode use)
    {
        var line = use.GetLocation().GetLineSpan().StartLinePosition.Line + 1;
        return $"line {line} of {Path.GetFileName(use.SyntaxTree.FilePath)}";
    }

    /// <summary>Each expression that names the method, outside <c>nameof</c>, and each method that overrides it.</summary>
    public List<SyntaxNode> Find(IMethodSymbol method)
    {
        var key = KeyOf(method);
        return [.. FilesThatMayUse(method).SelectMany(tree => byFileAndName.GetOrAdd((tree, method.Name), Bind)[key])];
    }

    // Symbols of two compilations are never equal, and a local function has no documentation id.
    private static string KeyOf(IMethodSymbol method)
    {
        if (method.MethodKind == MethodKind.LocalFunction)
        {
            return method.Locations[0].SourceSpan.ToString();
        }

        var definition = (method.ReducedFrom ?? method).OriginalDefinition;
        return $"{method.ContainingAssembly?.Name} {definition.GetDocumentationCommentId()}";
    }

    private static bool IsInNameOf(SyntaxNode name)
    {
        var call = name.Ancestors().OfType<InvocationExpressionSyntax>().FirstOrDefault();
        return call?.Expression is IdentifierNameSyntax { Identifier.ValueText: "nameof" };
    }

    private static IEnumerable<ISymbol?> SymbolsUsedBy(SyntaxNode mention, SemanticModel model)
    {
        if (mention is MethodDeclarationSyntax declaration)
        {
            return [model.GetDeclaredSymbol(declaration)?.OverriddenMethod];
        }

        if (mention is not SimpleNameSyntax || IsInNameOf(mention))
        {
            return [];
        }

        var found = model.GetSymbolInfo(mention);
        return found.Symbol is null ? [.. found.CandidateSymbols] : [found.Symbol];
    }

    private static SyntaxNode WithReceiver(SyntaxNode name) =>
        name.Parent is MemberAccessExpressionSyntax access && access.Name == name ? access : name;

    // Get and Update are everywhere, and binding them all would bind most of the project.
    private IEnumerable<SyntaxTree> FilesThatMayUse(IMethodSymbol method)
    {
        if (method.MethodKind == MethodKind.LocalFunction)
        {
            return project.TreesWith(method.Name).Where(tree => tree == method.Locations[0].SourceTree);
        }

        var ownFiles = method.ContainingType.DeclaringSyntaxReferences.Select(part => part.SyntaxTree).ToList();
        return IsUsedOnlyIn(ownFiles, method) ? ownFiles.Distinct() : project.TreesWith(method.Name);
    }

    private bool IsUsedOnlyIn(List<SyntaxTree> ownFiles, IMethodSymbol method)
    {
        if (!Symbols.Same(method.ContainingAssembly, project.Compilation.Assembly))
        {
            return false;
        }

        if (method.DeclaredAccessibility == Accessibility.Private)
        {
            return true;
        }

        // Few files name a controller.
        return Endpoints.IsController(method.ContainingType) && project.TreesWith(method.ContainingType.Name).All(ownFiles.Contains);
    }

    private ILookup<string, SyntaxNode> Bind((SyntaxTree Tree, string Name) file)
    {
        var model = project.Model(file.Tree);
        var uses = new List<(string Key, SyntaxNode Node)>();
        foreach (var mention in SourceIndex.Mentions(file.Tree, file.Name))
        {
            var targets = SymbolsUsedBy(mention, model).OfType<IMethodSymbol>();
            uses.AddRange(targets.Select(target => (KeyOf(target), WithReceiver(mention))));
        }

        return uses.ToLookup(use => use.Key, use => use.Node);
    }
}
