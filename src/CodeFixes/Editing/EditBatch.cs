using Microsoft.CodeAnalysis.CSharp.Syntax;
using Microsoft.CodeAnalysis.Text;

namespace ResultGen.CodeFixes.Editing;

/// <summary>The text edits of one fix, or of one Fix All.</summary>
internal sealed class EditBatch
{
    private readonly List<(SyntaxTree Tree, TextChange Change)> edits = [];
    private readonly HashSet<string> claims = [];
    private readonly HashSet<AttributeSyntax> removed = [];

    /// <summary>Takes a name or a job for this batch; false if an earlier edit has it.</summary>
    public bool Claim(string key) => claims.Add(key);

    public bool IsClaimed(string key) => claims.Contains(key);

    public void Replace(SyntaxTree tree, TextSpan span, string text) => edits.Add((tree, new(span, text)));

    public void Replace(SyntaxNode node, string text) => Replace(node.SyntaxTree, node.Span, text);

    public void Insert(SyntaxTree tree, int position, string text) => Replace(tree, new(position, 0), text);

    /// <summary>Marks an attribute for removal. Which commas and brackets go with it is known only when the batch is complete.</summary>
    public void Remove(AttributeSyntax attribute) => removed.Add(attribute);

    public bool Removes(AttributeSyntax attribute) => removed.Contains(attribute);

    public async Task<Solution> ApplyAsync(Solution original, CancellationToken cancellation)
    {
        var solution = original;
        foreach (var file in edits.Concat(Layout.Removals(removed)).GroupBy(edit => edit.Tree, edit => edit.Change))
        {
            if (original.GetDocument(file.Key) is not { } document)
            {
                continue;
            }

            // An edit inside another one waits for the next run.
            var changes = new List<TextChange>();
            foreach (var change in file.Distinct().OrderBy(change => change.Span.Start).ThenBy(change => change.Span.End))
            {
                if (changes.Count == 0 || change.Span.Start >= changes[changes.Count - 1].Span.End)
                {
                    changes.Add(change);
                }
            }

            var text = await document.GetTextAsync(cancellation).ConfigureAwait(false);
            solution = solution.WithDocumentText(document.Id, text.WithChanges(changes));
        }

        return solution;
    }
}
