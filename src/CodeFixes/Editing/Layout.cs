using Microsoft.CodeAnalysis.CSharp;
using Microsoft.CodeAnalysis.CSharp.Syntax;
using Microsoft.CodeAnalysis.Text;

namespace ResultGen.CodeFixes.Editing;

/// <summary>Reads the layout that a file already has, so that new code can follow it.</summary>
internal static class Layout
{
    public static string NewLine(SyntaxTree tree)
    {
        var first = tree.GetText().Lines[0];
        return first.EndIncludingLineBreak - first.End == 2 ? "\r\n" : "\n";
    }

    public static TextLine LineOf(SyntaxNode node) => node.SyntaxTree.GetText().Lines.GetLineFromPosition(node.SpanStart);

    public static string Indentation(SyntaxNode node) => new([.. LineOf(node).ToString().TakeWhile(char.IsWhiteSpace)]);

    public static bool StartsLine(SyntaxNode node) => LineOf(node).Start + Indentation(node).Length == node.SpanStart;

    public static bool EndsLine(SyntaxNode node) => node.GetTrailingTrivia().Any(SyntaxKind.EndOfLineTrivia);

    public static bool IsSpace(SyntaxTrivia trivia) => trivia.Kind() is SyntaxKind.WhitespaceTrivia or SyntaxKind.EndOfLineTrivia;

    /// <summary>The comments and directives inside a node that its replacement does not have.</summary>
    public static IEnumerable<SyntaxTrivia> CommentsLost(SyntaxNode node, string replacement) =>
        node.DescendantTrivia(node.Span)
            .Where(trivia => node.Span.Contains(trivia.Span) && !IsSpace(trivia))
            .Where(comment => !replacement.Contains(comment.ToString()));

    /// <summary>Puts a declaration after the type that holds a function, or after the last top-level statement.</summary>
    public static void AddTypeAfter(EditBatch edits, SyntaxNode function, string declaration)
    {
        var newLine = NewLine(function.SyntaxTree);
        var member = function.Ancestors().Last(node => node is BaseTypeDeclarationSyntax or GlobalStatementSyntax);
        var anchor = member is GlobalStatementSyntax ? member.Parent!.ChildNodes().OfType<GlobalStatementSyntax>().Last() : member;
        var line = newLine + Indentation(anchor) + declaration;
        edits.Insert(function.SyntaxTree, anchor.FullSpan.End, EndsLine(anchor) ? line + newLine : newLine + line);
    }
}
