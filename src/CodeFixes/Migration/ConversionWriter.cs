using Microsoft.CodeAnalysis.CSharp;
using Microsoft.CodeAnalysis.CSharp.Syntax;
using ResultGen.CodeFixes.Editing;
using ResultGen.Generator.Contracts;
using ResultGen.Generator.Diagnostics;
using ResultGen.Generator.Migration.Discovery;
using ResultGen.Generator.Migration.Planning;
using ResultGen.Generator.Migration.Replies;
using ResultGen.Generator.Parsing;

namespace ResultGen.CodeFixes.Migration;

/// <summary>Turns the plans of functions that go together into edits.</summary>
internal sealed class ConversionWriter(Planner planner, EditBatch edits, bool needsUnionLines)
{
    /// <summary>Gives the name of the first one's union.</summary>
    public string Write(List<UnionPlan> together)
    {
        var names = together.ToDictionary(plan => plan.Function, plan => UnionNames.Claim(plan.Function, planner, edits));
        var isPublic = together.Exists(plan => plan.Function.Symbol is { MethodKind: MethodKind.Ordinary } method && method.IsExposed());
        foreach (var plan in together)
        {
            var function = plan.Function;
            var union = names[function];
            AttributeWriter.Claim(function, edits);
            AttributeWriter.Add(function, plan.Cases.Own, plan.Helpers.Select(helper => names[helper]), edits);
            AwaitPassedTasks(function);
            AttributeWriter.SetResultType(function, union, edits);
            plan.Replaced.ForEach(edits.Remove);
            WriteBody(plan, union);
            CookieRedirects.Keep(planner, function, edits);
            if (needsUnionLines && function.Mappings.Count > 0)
            {
                Layout.AddTypeAfter(
                    edits,
                    function.Syntax,
                    Wording.UnionLine(
                        isPublic ? Accessibility.Public : Accessibility.Internal,
                        union,
                        "IResultUnion",
                        function.Syntax.SyntaxTree.Options
                    )
                );
            }
        }

        return names[together[0].Function];
    }

    // A comment between arguments that have moved goes in front of the call.
    private static string WithComments(Reply reply, string text)
    {
        var old = reply.Expression;
        var lineBreak = Layout.NewLine(old.SyntaxTree) + Layout.Indentation(old) + "    ";
        var lost = old.DescendantTrivia(old.Span)
            .Where(trivia =>
                old.Span.Contains(trivia.Span) && !string.IsNullOrWhiteSpace(trivia.ToString()) && !text.Contains(trivia.ToString())
            );
        return string.Concat(
                lost.Select(trivia =>
                    trivia.IsKind(SyntaxKind.MultiLineCommentTrivia)
                        ? $"{trivia} "
                        : (trivia.IsDirective ? lineBreak : "") + trivia.ToFullString().TrimEnd() + lineBreak
                )
            ) + text;
    }

    private void AwaitPassedTasks(Candidate function)
    {
        if (function.Returns.PassesTasksOn)
        {
            var tree = function.Syntax.SyntaxTree;
            edits.Insert(
                tree,
                (
                    FunctionSyntax.ReturnType(function.Syntax)
                    ?? (SyntaxNode)((ParenthesizedLambdaExpressionSyntax)function.Syntax).ParameterList
                ).SpanStart,
                "async "
            );
            function.Returns.Answers.ForEach(answer => edits.Insert(tree, answer.SpanStart, "await "));
        }
    }

    private void WriteBody(UnionPlan plan, string union)
    {
        var sites = plan.Function.Returns;
        sites.Types.ForEach(type => edits.Replace(type, union));
        sites.InferredTasks.ForEach(name => edits.Replace(name, $"{name}<{union}>"));
        foreach (var reply in plan.Replies)
        {
            edits.Replace(reply.Expression, WithComments(reply, reply.Write(@case => $"{union}.{plan.Cases.NameOf(@case)}")));
        }
    }
}
