using Microsoft.CodeAnalysis.CSharp;
using Microsoft.CodeAnalysis.CSharp.Syntax;
using Microsoft.CodeAnalysis.Text;

namespace ResultGen.CodeFixes.Editing;

/// <summary>Adds and removes code in the layout that the file already has.</summary>
internal static class Layout
{
    public static string NewLine(SyntaxTree tree) =>
        tree.GetText().Lines[0] is var line && line.EndIncludingLineBreak - line.End == 2 ? "\r\n" : "\n";

    public static string Indentation(SyntaxNode node) =>
        new([.. LineOf(node.SyntaxTree, node.SpanStart).ToString().TakeWhile(char.IsWhiteSpace)]);

    public static bool HasComments(SyntaxNode node) =>
        node.DescendantTrivia(node.Span).Any(trivia => node.Span.Contains(trivia.Span) && !IsSpace(trivia));

    /// <summary>Puts an attribute after another: in the same brackets, on the same line or on a line of its own, as that one is.</summary>
    public static void AddAttribute(EditBatch edits, AttributeSyntax after, string attribute)
    {
        var list = (AttributeListSyntax)after.Parent!;
        var tree = list.SyntaxTree;
        if (list.Attributes.Count > 1)
        {
            edits.Insert(tree, after.Span.End, ", " + attribute);
        }
        else if (list.GetTrailingTrivia().Any(SyntaxKind.EndOfLineTrivia) && StartsLine(list))
        {
            edits.Insert(tree, list.FullSpan.End, $"{Indentation(list)}[{attribute}]{NewLine(tree)}");
        }
        else
        {
            var isTight =
                list.GetLastToken().GetNextToken() is { RawKind: (int)SyntaxKind.OpenBracketToken } next && next.SpanStart == list.Span.End
                || (
                    list.GetFirstToken().GetPreviousToken() is { RawKind: (int)SyntaxKind.CloseBracketToken } previous
                    && previous.Span.End == list.SpanStart
                );
            edits.Insert(tree, list.Span.End, $"{(isTight ? "" : " ")}[{attribute}]");
        }
    }

    /// <summary>Puts a declaration after the type that holds a function, or after the last top-level statement.</summary>
    public static void AddTypeAfter(EditBatch edits, SyntaxNode function, string declaration)
    {
        var newLine = NewLine(function.SyntaxTree);
        var member = function.Ancestors().Last(node => node is BaseTypeDeclarationSyntax or GlobalStatementSyntax);
        var anchor = member is GlobalStatementSyntax ? member.Parent!.ChildNodes().OfType<GlobalStatementSyntax>().Last() : member;
        var endsLine = anchor.GetTrailingTrivia().Any(SyntaxKind.EndOfLineTrivia);
        edits.Insert(
            function.SyntaxTree,
            anchor.FullSpan.End,
            $"{(endsLine ? "" : newLine)}{newLine}{Indentation(anchor)}{declaration}{(endsLine ? newLine : "")}"
        );
    }

    /// <summary>Removes attributes with their commas, brackets and lines. Comments around them stay.</summary>
    public static IEnumerable<(SyntaxTree Tree, TextChange Change)> Removals(IEnumerable<AttributeSyntax> attributes)
    {
        foreach (var removed in attributes.GroupBy(attribute => (AttributeListSyntax)attribute.Parent!))
        {
            var list = removed.Key;
            if (list.Attributes.LastOrDefault(attribute => !removed.Contains(attribute)) is not { } lastKept)
            {
                var line = LineOf(list.SyntaxTree, list.SpanStart);
                var spaces = list.GetTrailingTrivia()
                    .TakeWhile(trivia => trivia.IsKind(SyntaxKind.WhitespaceTrivia))
                    .Sum(trivia => trivia.Span.Length);
                var isAlone =
                    StartsLine(list) && list.GetTrailingTrivia().All(IsSpace) && list.GetTrailingTrivia().Any(SyntaxKind.EndOfLineTrivia);
                yield return (
                    list.SyntaxTree,
                    new(isAlone ? TextSpan.FromBounds(line.Start, list.FullSpan.End) : new(list.SpanStart, list.Span.Length + spaces), "")
                );
                continue;
            }

            foreach (var attribute in removed)
            {
                var index = list.Attributes.IndexOf(attribute);
                var comma = list.Attributes.GetSeparator(attribute.SpanStart < lastKept.SpanStart ? index : index - 1);
                yield return (list.SyntaxTree, new(attribute.Span, ""));
                yield return (
                    list.SyntaxTree,
                    new(
                        comma.TrailingTrivia.All(trivia => trivia.IsKind(SyntaxKind.WhitespaceTrivia))
                            ? TextSpan.FromBounds(comma.SpanStart, comma.FullSpan.End)
                            : comma.Span,
                        ""
                    )
                );
            }
        }
    }

    private static bool StartsLine(SyntaxNode node) =>
        LineOf(node.SyntaxTree, node.SpanStart).Start + Indentation(node).Length == node.SpanStart;

    private static bool IsSpace(SyntaxTrivia trivia) => trivia.Kind() is SyntaxKind.WhitespaceTrivia or SyntaxKind.EndOfLineTrivia;

    private static TextLine LineOf(SyntaxTree tree, int position) => tree.GetText().Lines.GetLineFromPosition(position);
}
