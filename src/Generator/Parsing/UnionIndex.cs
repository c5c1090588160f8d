using Microsoft.CodeAnalysis.CSharp.Syntax;
using ResultGen.Generator.Contracts;

namespace ResultGen.Generator.Parsing;

/// <summary>The unions that a compilation asks for, in source order, before any is generated.</summary>
internal sealed class UnionIndex
{
    private readonly Dictionary<string, Entry> byIdentity = [];
    private readonly List<Entry> entries = [];
    private readonly ILookup<string, UnionTarget> missingByName;

    public UnionIndex(Compilation compilation, CancellationToken cancellation)
    {
        var aliases = compilation
            .SyntaxTrees.SelectMany(tree => SourceOutline.Of(tree).Usings)
            .Where(directive => directive.Alias is not null && IsOurs(FunctionSyntax.LastName(directive.Name)))
            .Select(directive => directive.Alias!.Name.Identifier.ValueText)
            .ToImmutableHashSet();
        bool MayBeOurs(TypeSyntax type) =>
            FunctionSyntax.LastName(type) is var name && (IsOurs(name) || aliases.Contains(name) || aliases.Contains(name + "Attribute"));

        foreach (var tree in compilation.SyntaxTrees)
        {
            cancellation.ThrowIfCancellationRequested();
            var outline = SourceOutline.Of(tree);
            var model = compilation.GetSemanticModel(tree);
            foreach (var declaration in outline.Classes.Where(node => node.BaseList!.Types.Any(listed => MayBeOurs(listed.Type))))
            {
                Add(UnionTarget.Of(model.GetDeclaredSymbol(declaration, cancellation) as ITypeSymbol), null);
            }

            foreach (
                var function in outline.Functions.Where(node =>
                    FunctionSyntax.AttributeLists(node).Any(list => list.Attributes.Any(attribute => MayBeOurs(attribute.Name)))
                )
            )
            {
                if (
                    FunctionSyntax.Symbol(model, function, cancellation) is { } method
                    && UnionTarget.Of(method) is { } union
                    && method.IsAnnotated()
                )
                {
                    Add(union, method);
                }
            }
        }

        missingByName = entries.Select(entry => entry.Union).Where(union => union.IsMissing).ToLookup(union => union.Named.Name);
    }

    public IReadOnlyList<Entry> Entries => entries;

    public Entry? Find(UnionTarget union) => byIdentity.TryGetValue(union.Identity, out var entry) ? entry : null;

    /// <summary>The union that a name in an attribute will mean once it is generated, by C#'s rules of lookup.</summary>
    public UnionTarget? Resolve(IErrorTypeSymbol name, AttributeData attribute)
    {
        var candidates = missingByName[name.Name].Where(union => union.Named.Arity == name.Arity).ToList();
        if (candidates.Count < 2 || attribute.ApplicationSyntaxReference?.GetSyntax() is not { } site)
        {
            return candidates.FirstOrDefault();
        }

        if (name.ContainingSymbol is INamespaceSymbol { IsGlobalNamespace: false } qualifier)
        {
            return candidates.Find(union => union.Namespace.ToDisplayString() == qualifier.ToDisplayString());
        }

        var here = FunctionSyntax.NamespacePrefix(site);
        var imports = SourceOutline.Of(site.SyntaxTree).Usings.Select(directive => directive.Name?.ToString()).ToList();
        return candidates
            .OrderByDescending(union => union.Identity.Length)
            .FirstOrDefault(union =>
                union.Namespace.IsGlobalNamespace || here.StartsWith(union.Namespace.ToDisplayString() + ".", StringComparison.Ordinal)
            )
            ?? candidates.Find(union => imports.Contains(union.Namespace.ToDisplayString()))
            ?? candidates[0];
    }

    private static bool IsOurs(string name) => name.StartsWith("Returns", StringComparison.Ordinal) || name == "IResultUnion";

    private void Add(UnionTarget? union, IMethodSymbol? method)
    {
        if (union is null || union.IsGenerated)
        {
            return;
        }

        if (Find(union) is not { } entry)
        {
            entry = byIdentity[union.Identity] = new(union);
            entries.Add(entry);
        }

        entry.NameIn(union, method);
    }

    /// <summary>A union to generate, and the class or first method whose attributes give its cases.</summary>
    internal sealed class Entry(UnionTarget union)
    {
        public UnionTarget Union { get; private set; } = union;

        public ISymbol? Declaration { get; private set; } = !union.IsMissing && union.Definition.IsAnnotated() ? union.Definition : null;

        /// <summary>Whether other assemblies can see the union.</summary>
        public bool IsExposed { get; set; } = !union.IsMissing && union.Definition.IsExposed();

        public void NameIn(UnionTarget named, IMethodSymbol? method)
        {
            if (Declaration is null && method is not null)
            {
                (Union, Declaration) = (named, method);
            }

            IsExposed |=
                named.IsMissing
                && method!.MethodKind is not (MethodKind.LocalFunction or MethodKind.AnonymousFunction)
                && method.IsExposed();
        }
    }
}
