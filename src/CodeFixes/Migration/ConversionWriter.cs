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
            WriteSignature(plan, union, plan.Helpers.Select(helper => names[helper.Function]));
            WriteBody(plan, union);
            WriteTests(plan, union);
            CookieRedirects.Keep(planner, function, edits);
            if (needsUnionLines && function.Mappings.Count > 0)
            {
                WriteUnionLine(function, union, isPublic ? Accessibility.Public : Accessibility.Internal);
            }
        }

        return names[together[0].Function];
    }

    private void WriteSignature(UnionPlan plan, string union, IEnumerable<string> includedUnions)
    {
        var signature = new SignatureWriter(plan.Function, edits);
        signature.Document(plan.Documented);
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
        plan.Rewrites.ForEach(new ReturnWriter(new(union, plan.Cases.NameOf), edits).Write);
    }

    private void WriteTests(UnionPlan plan, string union) =>
        plan.TestEdits.ForEach(edit => edits.Replace(edit.Tree, edit.Span, edit.Write(union)));

    private void WriteUnionLine(Candidate function, string union, Accessibility access)
    {
        var line = Wording.UnionLine(access, union, "IResultUnion", function.Syntax.SyntaxTree.Options);
        Layout.AddTypeAfter(edits, function.Syntax, line);
    }
}
