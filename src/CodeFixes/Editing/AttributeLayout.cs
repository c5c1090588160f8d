using Microsoft.CodeAnalysis.CSharp;
using Microsoft.CodeAnalysis.CSharp.Syntax;
using Microsoft.CodeAnalysis.Text;
using ResultGen.Generator.Language;
using ResultGen.Migration.Rewriting;

namespace ResultGen.CodeFixes.Editing;

/// <summary>Adds and removes attributes in the layout that the file already has.</summary>
internal static class AttributeLayout
{
    /// <summary>Puts an attribute after another: in the same brackets, on the same line or on a line of its own, as that one is.</summary>
    public static void AddAfter(EditBatch edits, AttributeSyntax anchor, string attribute)
    {
        var list = (AttributeListSyntax)anchor.Parent!;
        var tree = list.SyntaxTree;
        if (list.Attributes.Count > 1)
        {
            edits.Insert(tree, anchor.Span.End, ", " + attribute);
        }
        else if (Layout.StartsLine(list) && Layout.EndsLine(list))
        {
            edits.Insert(tree, list.FullSpan.End, $"{Lines.Indentation(list)}[{attribute}]{Lines.NewLine(tree)}");
        }
        else
        {
            edits.Insert(tree, list.Span.End, TouchesAnotherList(list) ? $"[{attribute}]" : $" [{attribute}]");
        }
    }

    /// <summary>Adds attributes after a function's own: each on its line, unless the function shares its line.</summary>
    public static void AddTo(EditBatch edits, SyntaxNode function, IEnumerable<string> attributes)
    {
        var tree = function.SyntaxTree;
        var lastList = FunctionSyntax.AttributeLists(function).LastOrDefault();
        var next = lastList is null ? function.GetFirstToken() : lastList.GetLastToken().GetNextToken();
        var line = tree.GetText().Lines.GetLineFromPosition(next.SpanStart);
        var before = line.ToString().Substring(0, next.SpanStart - line.Start);
        var separator = string.IsNullOrWhiteSpace(before) ? Lines.NewLine(tree) + before : " ";
        edits.Insert(tree, next.SpanStart, string.Concat(attributes.Select(attribute => $"[{attribute}]{separator}")));
    }

    /// <summary>Removes attributes with their commas, brackets and lines. Comments around them stay.</summary>
    public static IEnumerable<(SyntaxTree Tree, TextChange Change)> Removals(IEnumerable<AttributeSyntax> attributes)
    {
        foreach (var removed in attributes.GroupBy(attribute => (AttributeListSyntax)attribute.Parent!))
        {
            foreach (var span in SpansToRemove(removed.Key, [.. removed]))
            {
                yield return (removed.Key.SyntaxTree, new(span, ""));
            }
        }
    }

    private static bool TouchesAnotherList(AttributeListSyntax list)
    {
        var previous = list.GetFirstToken().GetPreviousToken();
        var next = list.GetLastToken().GetNextToken();
        var touchesPrevious = previous.IsKind(SyntaxKind.CloseBracketToken) && previous.Span.End == list.SpanStart;
        var touchesNext = next.IsKind(SyntaxKind.OpenBracketToken) && next.SpanStart == list.Span.End;
        return touchesPrevious || touchesNext;
    }

    private static IEnumerable<TextSpan> SpansToRemove(AttributeListSyntax list, List<AttributeSyntax> removed)
    {
        if (list.Attributes.Except(removed).LastOrDefault() is not { } lastKept)
        {
            yield return WholeList(list);
            yield break;
        }

        foreach (var attribute in removed)
        {
            var index = list.Attributes.IndexOf(attribute);
            var takesCommaAfter = attribute.SpanStart < lastKept.SpanStart;
            yield return attribute.Span;
            yield return CommaWithItsSpace(list.Attributes.GetSeparator(takesCommaAfter ? index : index - 1));
        }
    }

    private static TextSpan WholeList(AttributeListSyntax list)
    {
        var trailing = list.GetTrailingTrivia();
        var standsAlone = Layout.StartsLine(list) && Layout.EndsLine(list) && trailing.All(Layout.IsSpace);
        if (standsAlone)
        {
            return TextSpan.FromBounds(Lines.LineOf(list).Start, list.FullSpan.End);
        }

        var spaces = trailing.TakeWhile(IsWhitespace).Sum(trivia => trivia.Span.Length);
        return new(list.SpanStart, list.Span.Length + spaces);
    }

    private static TextSpan CommaWithItsSpace(SyntaxToken comma) =>
        comma.TrailingTrivia.All(IsWhitespace) ? TextSpan.FromBounds(comma.SpanStart, comma.FullSpan.End) : comma.Span;

    private static bool IsWhitespace(SyntaxTrivia trivia) => trivia.IsKind(SyntaxKind.WhitespaceTrivia);
}
