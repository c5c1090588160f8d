using Microsoft.CodeAnalysis.Text;

namespace ResultGen.Migration.UnitTests;

/// <summary>A change to a test.</summary>
/// <param name="Tree">The test's file.</param>
/// <param name="Span">What is replaced.</param>
/// <param name="Write">Gives the new text from the union's name, which is chosen later.</param>
internal sealed record TestEdit(SyntaxTree Tree, TextSpan Span, Func<string, string> Write);

/// <summary>The changes that follow from one call in a test. They are made from the call outwards.</summary>
/// <param name="tree">The test's file.</param>
/// <param name="qualifier">What the test must write before a name of the union's namespace.</param>
internal sealed class TestEdits(SyntaxTree tree, string qualifier)
{
    private readonly List<TestEdit> edits = [];

    /// <summary>Insertions at one position are in the order of their text.</summary>
    public IReadOnlyList<TestEdit> All => edits;

    public void Replace(SyntaxNode node, string text) => Replace(node.SpanStart, node.Span.End, _ => text);

    public void Replace(SyntaxNode node, Func<string, string> write) => Replace(node.SpanStart, node.Span.End, write);

    public void Replace(int start, int end, Func<string, string> write) => edits.Add(Edit(start, end, write));

    /// <summary>Takes away what an expression has around one of its parts, and puts other text there.</summary>
    public void Unwrap(SyntaxNode whole, SyntaxNode part, string before = "", Func<string, string>? after = null)
    {
        edits.Insert(0, Edit(whole.SpanStart, part.SpanStart, _ => before));
        edits.Add(Edit(part.Span.End, whole.Span.End, after ?? (_ => "")));
    }

    public void Surround(TextSpan span, Func<string, string> before, Func<string, string> after)
    {
        edits.Insert(0, Edit(span.Start, span.Start, before));
        edits.Add(Edit(span.End, span.End, after));
    }

    private TestEdit Edit(int start, int end, Func<string, string> write) =>
        new(tree, TextSpan.FromBounds(start, end), union => write(qualifier + union));
}
