using Microsoft.CodeAnalysis.CSharp;
using Microsoft.CodeAnalysis.CSharp.Syntax;
using Microsoft.CodeAnalysis.Text;
using ResultGen.CodeFixes.Editing;
using ResultGen.Migration.Rewriting;

namespace ResultGen.CodeFixes.Migration;

/// <summary>Puts the new code for a returned expression in its place, and the locals that it needs in front of it.</summary>
internal sealed class ReturnWriter(UnionNames union, EditBatch edits)
{
    public void Write(ReturnRewrite rewrite)
    {
        var old = ReturnRewrite.WithSuppression(rewrite.Expression);
        var locals = rewrite.Locals.Select(local => (local.Name, Value: local.WriteValue(union))).ToList();
        var result = rewrite.Write(union);
        var comments = LostComments(old, string.Concat(locals.Select(local => local.Value)) + result);
        if (locals.Count == 0)
        {
            edits.Replace(old, comments + Embedded(result, rewrite.IsChoice, old));
            return;
        }

        List<string> statements = [.. locals.Select(local => $"var {local.Name} = {local.Value};"), $"return {comments}{result};"];
        if (TryWriteStatements(old, statements))
        {
            return;
        }

        // Inside another expression, only a pattern can declare a variable.
        var nested = Enumerable
            .Reverse(locals)
            .Aggregate(result, (inner, local) => $"({local.Value}) switch {{ var {local.Name} => {inner} }}");
        edits.Replace(old, comments + Embedded(nested, isLoose: old.Parent is not ConditionalExpressionSyntax, old));
    }

    private static string Embedded(string code, bool isLoose, ExpressionSyntax replaced)
    {
        var isOperand =
            replaced.Parent
            is ExpressionSyntax
                and not (LambdaExpressionSyntax or ParenthesizedExpressionSyntax or AssignmentExpressionSyntax);
        return isLoose && isOperand ? $"({code})" : code;
    }

    // A comment between arguments that have moved goes in front of the call.
    private static string LostComments(ExpressionSyntax old, string replacement)
    {
        var lineBreak = Lines.NewLine(old.SyntaxTree) + Lines.Indentation(old) + Lines.IndentationStep(old);
        return string.Concat(Layout.CommentsLost(old, replacement).Select(comment => BeforeCode(comment, lineBreak)));
    }

    private static string BeforeCode(SyntaxTrivia comment, string lineBreak)
    {
        if (comment.IsKind(SyntaxKind.MultiLineCommentTrivia))
        {
            return $"{comment} ";
        }

        var line = comment.ToFullString().TrimEnd() + lineBreak;
        return comment.IsDirective ? lineBreak + line : line;
    }

    private bool TryWriteStatements(ExpressionSyntax old, List<string> statements)
    {
        switch (old.Parent)
        {
            case ReturnStatementSyntax { Parent: BlockSyntax or SwitchSectionSyntax } statement:
                var separator = Layout.StartsLine(statement) ? Lines.NewLine(old.SyntaxTree) + Lines.Indentation(statement) : " ";
                return TryReplace(statement.Span, old, string.Join(separator, statements));
            case ReturnStatementSyntax { Parent: { } owner } statement:
                return TryWriteBlock(statement.GetFirstToken().GetPreviousToken(), statement.Span.End, owner, old, statements);
            case LambdaExpressionSyntax lambda:
                return TryWriteBlock(lambda.ArrowToken, lambda.Span.End, lambda, old, statements);
            case ArrowExpressionClauseSyntax { Parent: { } function } arrow:
                return TryWriteBlock(arrow.ArrowToken.GetPreviousToken(), function.Span.End, function, old, statements);
            default:
                return false;
        }
    }

    /// <summary>Puts a block in place of all that follows a token. Its braces stand under the start of its owner's line.</summary>
    private bool TryWriteBlock(SyntaxToken head, int end, SyntaxNode owner, ExpressionSyntax old, List<string> statements)
    {
        var outer = Lines.NewLine(old.SyntaxTree) + Lines.Indentation(owner);
        var inner = outer + Lines.IndentationStep(old);
        return TryReplace(TextSpan.FromBounds(head.Span.End, end), old, $"{outer}{{{inner}{string.Join(inner, statements)}{outer}}}");
    }

    private bool TryReplace(TextSpan span, ExpressionSyntax old, string code)
    {
        var around = old
            .SyntaxTree.GetRoot()
            .DescendantTrivia(span)
            .Where(trivia => span.Contains(trivia.Span) && !old.Span.Contains(trivia.Span));
        if (!around.All(Layout.IsSpace))
        {
            return false;
        }

        edits.Replace(old.SyntaxTree, span, code);
        return true;
    }
}
