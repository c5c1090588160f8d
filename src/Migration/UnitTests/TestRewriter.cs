using Microsoft.CodeAnalysis.CSharp;
using Microsoft.CodeAnalysis.CSharp.Syntax;
using ResultGen.Generator.Language;
using ResultGen.Migration.Discovery;

namespace ResultGen.Migration.UnitTests;

/// <summary>The changes to a test, or the use that stands in their way.</summary>
internal sealed record TestRewrite(IReadOnlyList<TestEdit> Edits, SyntaxNode? Unreadable);

/// <summary>Rewrites what a test does with the result of one call, so that it asserts of the union what it did of the framework's result.</summary>
internal sealed class TestRewriter
{
    private readonly ResultFlow flow;
    private readonly List<Outcome> outcomes;
    private readonly TestEdits edits;
    private readonly MemberRewriter members;
    private readonly CaseChooser chooser;
    private readonly Dictionary<Narrowing, Outcome> chosen = [];

    private TestRewriter(ResultFlow flow, List<Outcome> outcomes, ActionUse use)
    {
        this.flow = flow;
        this.outcomes = outcomes;
        edits = new(use.Name.SyntaxTree, QualifierOf(flow.Action!, use));
        members = new(use.Model, edits);
        chooser = new(flow, outcomes, use.Model);
    }

    public static TestRewrite Rewrite(ActionUse use, List<Outcome> outcomes)
    {
        var seesUnions = use.Model.Compilation.GetTypeByMetadataName(KnownTypes.ResultUnion) is not null;
        if (!seesUnions || use.Name.Parent is not InvocationExpressionSyntax call)
        {
            return new([], use.Name);
        }

        var flow = new ResultFlow(call, use.Model);
        if (flow.Action is null || flow.Unreadable is not null)
        {
            return new([], flow.Unreadable ?? call);
        }

        var rewriter = new TestRewriter(flow, outcomes, use);
        var unreadable = rewriter.RewriteAll();
        return new(rewriter.edits.All, unreadable);
    }

    // A union is put beside the outermost class around its action.
    private static string QualifierOf(IMethodSymbol action, ActionUse use)
    {
        var neighbour = action.ContainingType.OriginalDefinition.AndContainingTypes().Last();
        var isInScope = use
            .Model.LookupNamespacesAndTypes(use.Name.SpanStart, name: neighbour.Name)
            .Any(found => Symbols.Same(found, neighbour));
        return isInScope ? "" : neighbour.ContainingNamespace.Prefix();
    }

    /// <summary>Gives the first use that cannot be rewritten.</summary>
    private SyntaxNode? RewriteAll()
    {
        flow.VariableTypes.ForEach(type => edits.Replace(type, union => union));
        flow.TestsOfReturnType.ForEach(RewriteTestOfReturnType);
        return flow
            .InnerResults.Select(RewriteInnerResult)
            .Concat(flow.BareValues.Select(RewriteBareValue))
            .Concat(flow.Narrowings.Select(RewriteNarrowing))
            .FirstOrDefault(unreadable => unreadable is not null);
    }

    // A union is abstract, so no result is exactly of its type.
    private void RewriteTestOfReturnType(TypeTest test)
    {
        edits.Replace(test.Type, union => union);
        if (test is not { IsExact: true, Name.Identifier: var name, InexactName: { } inexact })
        {
            return;
        }

        edits.Replace(name.SpanStart, name.Span.End, _ => inexact);
        if (inexact == "ShouldBeAssignableTo" && test.Whole.Parent is not ExpressionStatementSyntax)
        {
            edits.Replace(test.Whole.Span.End, test.Whole.Span.End, _ => members.Forgiving(test.Whole));
        }
    }

    private SyntaxNode? RewriteInnerResult(MemberAccessExpressionSyntax inner)
    {
        // It was null for a bare value, which a test with no further demand must still fail.
        var demandsType = flow.Narrowings.Exists(narrowing => narrowing.Test?.Kind != TypeTestKind.Question);
        if (!demandsType && outcomes.Exists(outcome => outcome.IsBareValue) && TypeTest.Read(Assertions.Outermost(inner)) is null)
        {
            return inner;
        }

        var isInParentheses =
            inner.Expression is ParenthesizedExpressionSyntax && inner.Parent is ArgumentSyntax or EqualsValueClauseSyntax;
        edits.Unwrap(inner, isInParentheses ? ((ParenthesizedExpressionSyntax)inner.Expression).Expression : inner.Expression);
        return null;
    }

    private SyntaxNode? RewriteBareValue(MemberAccessExpressionSyntax value)
    {
        var isNullableStruct = ((INamedTypeSymbol)flow.Action!.ReturnType.Awaited()).TypeArguments is [var type] && type.IsNullableStruct();
        if (outcomes.Find(outcome => outcome is { IsBareValue: true, IsForNull: false }) is not { } bare || isNullableStruct)
        {
            return value;
        }

        // Value was null for Ok(item), which is now the same case.
        var saysNull = Assertions.SaysNull(Assertions.Outermost(value));
        if (saysNull && outcomes.Exists(other => other.CaseName == bare.CaseName && !other.IsBareValue))
        {
            return value;
        }

        Downcast(value.Expression, bare, mayBeOther: saysNull, member: "");
        edits.Replace(value.Name, "Body");
        return null;
    }

    private SyntaxNode? RewriteNarrowing(Narrowing narrowing)
    {
        // Inside a wrapped result, the test goes on as it was.
        var outer = narrowing.Outer is null ? null : chosen[narrowing.Outer];
        if (outer is { Case.IsWrapped: true })
        {
            chosen[narrowing] = outer;
            return null;
        }

        var cases = chooser.For(narrowing);
        if (outer is not null)
        {
            cases.RemoveAll(outcome => outcome.CaseName != outer.CaseName);
        }

        if (cases is not [var only])
        {
            return RewriteAsCondition(narrowing, cases);
        }

        chosen[narrowing] = only;
        if (!only.Case.IsWrapped)
        {
            return RewriteAsCase(narrowing, only);
        }

        Downcast(
            narrowing.Subject,
            only,
            mayBeOther: narrowing.Test?.Kind is TypeTestKind.Attempt or TypeTestKind.Question,
            member: ".Body"
        );
        return null;
    }

    private SyntaxNode? RewriteAsCase(Narrowing narrowing, Outcome outcome)
    {
        if (narrowing.Test is { } test)
        {
            var named = (test.Type as NullableTypeSyntax)?.ElementType ?? test.Type;
            edits.Replace(named, union => $"{union}.{outcome.CaseClass}");
        }
        else
        {
            Downcast(narrowing.Subject, outcome, mayBeOther: false, member: "");
        }

        narrowing.VariableTypes.ForEach(type => edits.Replace(type, union => $"{union}.{outcome.CaseClass}"));
        return narrowing.Unreadable ?? narrowing.Reads.Find(read => !members.TryRewrite(read, outcome))?.Value;
    }

    private ExpressionSyntax? RewriteAsCondition(Narrowing narrowing, List<Outcome> cases)
    {
        if (cases.Count == 0 || cases.Exists(outcome => outcome.Case.IsWrapped) || narrowing.Test?.AsCondition() is not var (before, after))
        {
            return narrowing.Test?.Whole ?? narrowing.Subject;
        }

        string Pattern(string union) => string.Join(" or ", cases.Select(outcome => $"{union}.{outcome.CaseClass}"));

        edits.Unwrap(narrowing.Test.Whole, narrowing.Subject, before, union => $" is {Pattern(union)}{after}");
        return null;
    }

    private void Downcast(ExpressionSyntax result, Outcome outcome, bool mayBeOther, string member)
    {
        if (mayBeOther)
        {
            edits.Surround(result.Span, _ => "(", union => $" as {union}.{outcome.CaseClass})?{member}");
        }
        else
        {
            edits.Surround(result.Span, union => $"(({union}.{outcome.CaseClass})", _ => ")" + member);
        }
    }
}
