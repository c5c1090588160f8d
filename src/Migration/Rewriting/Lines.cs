using Microsoft.CodeAnalysis.Text;
using ResultGen.Generator.Language;

namespace ResultGen.Migration.Rewriting;

/// <summary>Reads how a file breaks and indents its lines, so that new code can do the same.</summary>
internal static class Lines
{
    public static string NewLine(SyntaxTree tree)
    {
        var text = tree.GetText();
        var first = text.Lines[0];
        var lineBreak = text.ToString(TextSpan.FromBounds(first.End, first.EndIncludingLineBreak));
        return lineBreak is "\r\n" or "\r" ? lineBreak : "\n";
    }

    public static TextLine LineOf(SyntaxNode node) => node.SyntaxTree.GetText().Lines.GetLineFromPosition(node.SpanStart);

    public static string Indentation(SyntaxNode node) => new([.. LineOf(node).ToString().TakeWhile(char.IsWhiteSpace)]);

    /// <summary>One level of indentation: the nearest step by which the code around a node goes in.</summary>
    public static string IndentationStep(SyntaxNode node)
    {
        var levels = node.AncestorsAndSelf().Select(Indentation).Distinct().OrderBy(level => level.Length).Take(2).ToList();
        return levels is [var outer, var inner] && inner.Length > outer.Length ? inner.Substring(outer.Length) : "    ";
    }

    /// <summary>An object initializer, with a line for each member if the code that it replaces had several lines.</summary>
    public static string Initializer(List<string> assignments, SyntaxNode replaced)
    {
        if (assignments.Count < 2 || LineOf(replaced).End >= replaced.Span.End)
        {
            return CSharpText.Initializer(assignments);
        }

        var outer = NewLine(replaced.SyntaxTree) + Indentation(replaced);
        var inner = outer + IndentationStep(replaced);
        return $"{outer}{{{inner}{string.Join("," + inner, assignments)}{outer}}}";
    }
}
