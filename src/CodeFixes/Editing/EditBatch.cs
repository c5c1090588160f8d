using Microsoft.CodeAnalysis.CSharp.Syntax;
using Microsoft.CodeAnalysis.Text;

namespace ResultGen.CodeFixes.Editing;

/// <summary>The text edits of one fix, or of one Fix All.</summary>
internal sealed class EditBatch
{
    private readonly List<(SyntaxTree Tree, TextChange Change)> edits = [];
    private readonly HashSet<string> claims = [];
    private readonly HashSet<AttributeSyntax> removed = [];

    /// <summary>Takes a name or a job for this batch, so that a later edit leaves it alone.</summary>
    public void Claim(string key) => claims.Add(key);

    public bool IsClaimed(string key) => claims.Contains(key);

    public void Replace(SyntaxNode node, string text) => edits.Add((node.SyntaxTree, new(node.Span, text)));

    public void Replace(SyntaxTree tree, TextSpan span, string text) => edits.Add((tree, new(span, text)));

    public void Insert(SyntaxTree tree, int position, string text) => edits.Add((tree, new(new(position, 0), text)));

    /// <summary>Marks an attribute for removal. Which commas and brackets go with it is known only when the batch is complete.</summary>
    public void Remove(AttributeSyntax attribute) => removed.Add(attribute);

    public bool Removes(AttributeSyntax attribute) => removed.Contains(attribute);

    /// <param name="original">The solution to change.</param>
    /// <param name="planned">The same solution as the edits saw it, with the text of <see cref="LegacyText"/>.</param>
    /// <param name="cancellation">Stops the work.</param>
    public async Task<Solution> ApplyAsync(Solution original, Solution planned, CancellationToken cancellation)
    {
        var solution = original;
        foreach (var file in edits.Concat(AttributeLayout.Removals(removed)).GroupBy(edit => edit.Tree, edit => edit.Change))
        {
            if (planned.GetDocument(file.Key) is { } document)
            {
                var text = await document.GetTextAsync(cancellation).ConfigureAwait(false);
                solution = solution.WithDocumentText(
                    document.Id,
                    text.WithChanges(WithoutOverlaps(file).Select(change => LegacyText.Encodable(change, text)))
                );
            }
        }

        return solution;
    }

    // An edit inside another one waits for the next run.
    private static List<TextChange> WithoutOverlaps(IEnumerable<TextChange> changes)
    {
        var kept = new List<TextChange>();
        var end = 0;
        foreach (var change in changes.Distinct().OrderBy(change => change.Span.Start).ThenBy(change => change.Span.End))
        {
            if (change.Span.Start >= end)
            {
                kept.Add(change);
                end = change.Span.End;
            }
        }

        return kept;
    }
}
