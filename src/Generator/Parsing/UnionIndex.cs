using Microsoft.CodeAnalysis.CSharp;
using Microsoft.CodeAnalysis.CSharp.Syntax;
using ResultGen.Generator.Declarations;
using ResultGen.Generator.Language;

namespace ResultGen.Generator.Parsing;

/// <summary>The unions that a compilation asks for, in source order, before any is generated.</summary>
internal sealed class UnionIndex
{
    private readonly Dictionary<string, UnionEntry> byIdentity = [];
    private readonly List<UnionEntry> entries = [];
    private readonly HashSet<UnionEntry> inherited = [];
    private readonly ImmutableHashSet<string> aliases;
    private readonly UnionLookup lookup;

    public UnionIndex(Compilation compilation, CancellationToken cancellation)
    {
        aliases = SourceOutline
            .UsingsIn(compilation)
            .Where(directive => directive.Alias is not null && IsOurs(FunctionSyntax.LastName(directive.Name)))
            .Select(directive => directive.Alias!.Name.Identifier.ValueText)
            .ToImmutableHashSet();
        foreach (var tree in compilation.SyntaxTrees)
        {
            cancellation.ThrowIfCancellationRequested();
            AddUnionsIn(compilation.GetSemanticModel(tree), cancellation);
        }

        DropInherited();
        lookup = new(compilation, entries.Select(entry => entry.Union).Where(union => union.IsMissing));
        ExposeWhatSignaturesNeed(compilation, cancellation);
    }

    public IReadOnlyList<UnionEntry> Entries => entries;

    public UnionEntry? Find(UnionTarget union) => byIdentity.TryGetValue(union.Identity, out var entry) ? entry : null;

    /// <summary>The union that a name in an attribute will mean once it is generated, by C#'s rules of lookup.</summary>
    public UnionTarget? Resolve(IErrorTypeSymbol name, AttributeData attribute)
    {
        var namesakes = lookup.Namesakes(name);
        if (namesakes.Count < 2 || attribute.ApplicationSyntaxReference?.GetSyntax() is not { } site)
        {
            return namesakes.FirstOrDefault();
        }

        // A name that is out of scope is the compiler's to report, and with some union's cases it is the only error.
        return lookup.Find(name, site) ?? namesakes[0];
    }

    private static bool IsOurs(string name) =>
        name.StartsWith("Returns", StringComparison.Ordinal) || name is "IResultUnion" or "IPortableUnion";

    // Binding is slow, so only what may be ours by its spelling is bound.
    private bool MayBeOurs(TypeSyntax type)
    {
        var name = FunctionSyntax.LastName(type);
        return IsOurs(name) || aliases.Contains(name) || aliases.Contains(name + "Attribute");
    }

    private bool MayListInterface(TypeDeclarationSyntax declaration) => declaration.BaseList!.Types.Any(listed => MayBeOurs(listed.Type));

    private bool MayBeAnnotated(SyntaxNode function) =>
        FunctionSyntax.AttributeLists(function).SelectMany(list => list.Attributes).Any(attribute => MayBeOurs(attribute.Name));

    private void AddUnionsIn(SemanticModel model, CancellationToken cancellation)
    {
        var outline = SourceOutline.For(model.SyntaxTree);
        foreach (var declaration in outline.Classes.Where(MayListInterface))
        {
            var union = UnionTarget.FromType(model.GetDeclaredSymbol(declaration, cancellation));
            if (union is { IsGenerated: false })
            {
                GetOrAdd(union);
            }
        }

        foreach (var function in outline.Functions.Where(MayBeAnnotated))
        {
            if (FunctionSyntax.Symbol(model, function, cancellation) is not { } method)
            {
                continue;
            }

            var union = UnionTarget.ReturnedBy(method);
            if (union is { IsGenerated: false } && method.IsAnnotated())
            {
                AddMethod(union, method);
            }
        }
    }

    private void AddMethod(UnionTarget union, IMethodSymbol method)
    {
        var entry = GetOrAdd(union);
        entry.AddMethod(union, method);
        if (InheritedUnions.IsFromAnotherNamespace(method, union))
        {
            inherited.Add(entry);
        }
    }

    // With no union of that name in its own namespace, an implementation finds its interface's through a using directive.
    private void DropInherited()
    {
        foreach (var entry in inherited)
        {
            byIdentity.Remove(entry.Union.Identity);
        }

        entries.RemoveAll(inherited.Contains);
    }

    // A public method without attributes may return the union of a private one.
    private void ExposeWhatSignaturesNeed(Compilation compilation, CancellationToken cancellation)
    {
        var hidden = entries.Where(entry => entry is { Union.IsMissing: true, IsExposed: false });
        var names = new HashSet<string>(hidden.Select(entry => entry.Union.Named.Name));
        if (names.Count == 0)
        {
            return;
        }

        foreach (var (type, site) in PublicSignatures.MissingTypes(compilation, names, cancellation))
        {
            if (lookup.Find(type, site) is { } union)
            {
                byIdentity[union.Identity].IsExposed = true;
            }
        }
    }

    private UnionEntry GetOrAdd(UnionTarget union)
    {
        var identity = union.Identity;
        if (byIdentity.TryGetValue(identity, out var known))
        {
            return known;
        }

        var entry = new UnionEntry(union);
        byIdentity.Add(identity, entry);
        entries.Add(entry);
        return entry;
    }
}
