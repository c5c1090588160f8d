using System.Collections.Concurrent;
using System.Runtime.CompilerServices;
using Microsoft.CodeAnalysis.CSharp;

namespace ResultGen.Migration.Discovery;

/// <summary>
/// Finds where a project writes a name, without binding anything. Each file is read once, however many compilations share
/// it.
/// </summary>
internal sealed class SourceIndex(Compilation compilation)
{
    private static readonly ConditionalWeakTable<SyntaxTree, ILookup<string, int>> Positions = new();

    private readonly ConcurrentDictionary<SyntaxTree, SemanticModel> models = new();
    private readonly Lazy<ILookup<string, SyntaxTree>> treesByName = new(() =>
        compilation
            .SyntaxTrees.SelectMany(tree => PositionsIn(tree).Select(name => (name.Key, Tree: tree)))
            .ToLookup(entry => entry.Key, entry => entry.Tree)
    );

    public Compilation Compilation => compilation;

    /// <summary>The nodes that hold the identifier: names, and declarations.</summary>
    public static IEnumerable<SyntaxNode> Mentions(SyntaxTree tree, string name) =>
        PositionsIn(tree)[name].Select(position => tree.GetRoot().FindToken(position).Parent!);

    /// <inheritdoc cref="Mentions(SyntaxTree, string)"/>
    public IEnumerable<SyntaxNode> Mentions(string name) => TreesWith(name).SelectMany(tree => Mentions(tree, name));

    public IEnumerable<SyntaxTree> TreesWith(string name) => treesByName.Value[name];

    public bool Has(string name) => treesByName.Value.Contains(name);

    /// <summary>One model for each file, so that a method is bound once.</summary>
    public SemanticModel Model(SyntaxTree tree) => models.GetOrAdd(tree, key => compilation.GetSemanticModel(key));

    /// <summary>Shares a model that has already done some of the binding.</summary>
    public void Reuse(SemanticModel model) => models.TryAdd(model.SyntaxTree, model);

    private static ILookup<string, int> PositionsIn(SyntaxTree tree) =>
        Positions.GetValue(tree, static key =>
            key.GetRoot()
                .DescendantTokens()
                .Where(token => token.IsKind(SyntaxKind.IdentifierToken))
                .ToLookup(token => token.ValueText, token => token.SpanStart)
        );
}
