using Microsoft.CodeAnalysis.CSharp;
using Microsoft.CodeAnalysis.CSharp.Syntax;
using ResultGen.CodeFixes.Editing;
using ResultGen.Generator.Diagnostics;
using ResultGen.Generator.Language;
using ResultGen.Migration.Discovery;
using ResultGen.Migration.Planning;

namespace ResultGen.CodeFixes.Migration;

/// <summary>Turns the plans of functions that go together into edits.</summary>
internal sealed class ConversionWriter(Planner planner, EditBatch edits, bool needsUnionLines)
{
    /// <summary>Gives the name of the first one's union.</summary>
    public string Write(List<UnionPlan> together)
    {
        var names = together.ToDictionary(plan => plan.Function, plan => new UnionNamer(plan.Function, planner, edits).Claim());
        var isPublic = together.Exists(plan => plan.Function.Symbol is { MethodKind: MethodKind.Ordinary } method && method.IsExposed());
        foreach (var plan in together)
        {
            var function = plan.Function;
            var union = names[function];
            WriteSignature(plan, union, plan.Helpers.Select(helper => names[helper]));
            WriteBody(plan, union);
            CookieRedirects.Keep(planner, function, edits);
            if (needsUnionLines && function.Mappings.Count > 0)
            {
                WriteUnionLine(function, union, isPublic ? Accessibility.Public : Accessibility.Internal);
            }
        }

        return names[together[0].Function];
    }

    // A comment between arguments that have moved goes in front of the call.
    private static string WithComments(ExpressionSyntax old, string replacement)
    {
        var lineBreak = Layout.NewLine(old.SyntaxTree) + Layout.Indentation(old) + "    ";
        var comments = Layout.CommentsLost(old, replacement).Select(comment => BeforeCode(comment, lineBreak));
        return string.Concat(comments) + replacement;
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

    private void WriteSignature(UnionPlan plan, string union, IEnumerable<string> includedUnions)
    {
        var signature = new SignatureWriter(plan.Function, edits);
        signature.DeclareCases(plan.Cases.Own, includedUnions);
        if (plan.Function.Returns.PassesTasksOn)
        {
            signature.MakeAsync();
        }

        signature.SetResultType(union);
        plan.Replaced.ForEach(edits.Remove);
    }

    private void WriteBody(UnionPlan plan, string union)
    {
        var sites = plan.Function.Returns;
        if (sites.PassesTasksOn)
        {
            sites.Expressions.ForEach(task => edits.Insert(task.SyntaxTree, task.SpanStart, "await "));
        }

        sites.Types.ForEach(type => edits.Replace(type, union));
        sites.InferredTasks.ForEach(name => edits.Replace(name, $"{name}<{union}>"));
        foreach (var rewrite in plan.Rewrites)
        {
            var replacement = rewrite.Write(@case => $"{union}.{plan.Cases.NameOf(@case)}");
            edits.Replace(rewrite.Expression, WithComments(rewrite.Expression, replacement));
        }
    }

    private void WriteUnionLine(Candidate function, string union, Accessibility access)
    {
        var line = Wording.UnionLine(access, union, "IResultUnion", function.Syntax.SyntaxTree.Options);
        Layout.AddTypeAfter(edits, function.Syntax, line);
    }
}
