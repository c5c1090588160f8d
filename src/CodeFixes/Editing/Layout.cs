using Microsoft.CodeAnalysis.CSharp;
using Microsoft.CodeAnalysis.CSharp.Syntax;
using ResultGen.Generator.Language;
using ResultGen.Migration.Rewriting;

namespace ResultGen.CodeFixes.Editing;

/// <summary>Reads the layout that a file already has, so that new code can follow it.</summary>
internal static class Layout
{
    public static bool StartsLine(SyntaxNode node) => Lines.LineOf(node).Start + Lines.Indentation(node).Length == node.SpanStart;

    public static bool EndsLine(SyntaxNode node) => node.GetTrailingTrivia().Any(SyntaxKind.EndOfLineTrivia);

    public static bool IsSpace(SyntaxTrivia trivia) => trivia.Kind() is SyntaxKind.WhitespaceTrivia or SyntaxKind.EndOfLineTrivia;

    /// <summary>The comments and directives inside a node that its replacement does not have.</summary>
    public static IEnumerable<SyntaxTrivia> CommentsLost(SyntaxNode node, string replacement) =>
        node.DescendantTrivia(node.Span)
            .Where(trivia => node.Span.Contains(trivia.Span) && !IsSpace(trivia))
            .Where(comment => !replacement.Contains(comment.ToString()));

    /// <summary>
    /// Puts a union's declaration after the type that holds a function, or after the last top-level statement. Unions that are there
    /// already stay in the order of their functions.
    /// </summary>
    public static void AddTypeAfter(EditBatch edits, SyntaxNode function, string declaration)
    {
        var newLine = Lines.NewLine(function.SyntaxTree);
        var member = function.Ancestors().Last(node => node is BaseTypeDeclarationSyntax or GlobalStatementSyntax);
        var siblings = member.Parent!.ChildNodes().ToList();
        var holder = member is GlobalStatementSyntax ? siblings.OfType<GlobalStatementSyntax>().Last() : member;
        var earlierUnions = siblings.Skip(siblings.IndexOf(holder) + 1).TakeWhile(next => IsUnionOfEarlierFunction(next, function));
        var anchor = earlierUnions.LastOrDefault() ?? holder;
        var line = newLine + Lines.Indentation(anchor) + declaration;
        edits.Insert(function.SyntaxTree, anchor.FullSpan.End, EndsLine(anchor) ? line + newLine : newLine + line);
    }

    private static bool IsUnionOfEarlierFunction(SyntaxNode declaration, SyntaxNode function)
    {
        if (declaration is not ClassDeclarationSyntax { Members.Count: 0, BaseList.Types: [var listed] } union)
        {
            return false;
        }

        var earlierFunctions = function
            .SyntaxTree.GetRoot()
            .DescendantNodes()
            .TakeWhile(node => node != function)
            .Where(FunctionSyntax.IsFunction);
        return FunctionSyntax.LastName(listed.Type) == "IResultUnion"
            && earlierFunctions.Any(other =>
                FunctionSyntax.LastName(FunctionSyntax.AwaitedReturnType(other)) == union.Identifier.ValueText
            );
    }
}
