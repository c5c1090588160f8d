using Microsoft.CodeAnalysis.CSharp;
using Microsoft.CodeAnalysis.CSharp.Syntax;
using ResultGen.Generator.Responses;

namespace ResultGen.Migration.UnitTests;

/// <summary>
/// Finds the cases that take the place of a framework type in a test. Where several came from that type, the rest of the test
/// tells which one it expects. A case is never chosen if it would pass a result that the old test failed.
/// </summary>
internal sealed class CaseChooser(ResultFlow flow, List<Outcome> outcomes, SemanticModel model)
{
    /// <summary>The reads that every run of the test makes, and not only under an <c>if</c> or after an <c>is</c>.</summary>
    private IEnumerable<MemberRead> Reads => Expectations.SelectMany(narrowing => narrowing.Reads);

    private IEnumerable<Narrowing> Expectations =>
        flow.Narrowings.Where(narrowing => narrowing.Test?.Kind != TypeTestKind.Question && !IsConditional(narrowing.Subject));

    /// <summary>One outcome for each case; none if no case stands for the type.</summary>
    public List<Outcome> For(Narrowing narrowing)
    {
        var admitted = outcomes.FindAll(narrowing.Admits);
        var expected = Expectations.Contains(narrowing) ? admitted.FindAll(IsExpected) : admitted;
        var chosen = expected.FindAll(outcome => !outcome.IsForNull || MayExpectNull(narrowing, outcome));
        if (!chosen.TrueForAll(outcome => outcome.Case.IsWrapped || HasNoOtherSource(outcome, narrowing)))
        {
            return [];
        }

        return [.. chosen.GroupBy(outcome => outcome.CaseName).Select(sameCase => sameCase.First())];
    }

    private static bool IsConditional(SyntaxNode node) =>
        node.Ancestors().Any(outer => outer is IfStatementSyntax or SwitchStatementSyntax or ConditionalExpressionSyntax);

    private bool IsExpected(Outcome outcome)
    {
        var demands = Expectations.Where(narrowing => narrowing.Test?.Kind == TypeTestKind.Demand);
        return demands.All(narrowing => narrowing.Admits(outcome))
            && Reads.Where(read => !IsConditional(read.Name)).All(read => Suits(outcome, read));
    }

    private bool Suits(Outcome outcome, MemberRead read)
    {
        var planned = outcome.Rewrite.Cases[0];
        if (read.Member == "StatusCode")
        {
            return ExpectedStatus(read) is not { } status || planned.Statuses.Contains(status);
        }

        if (!read.IsBody || planned.IsWrapped || Assertions.SaysNull(read.Subject))
        {
            return true;
        }

        if (planned.Body is not { } body)
        {
            return false;
        }

        if (ExpectedBody(read.Subject) is not { } type || !HasRivalBodies(outcome))
        {
            return true;
        }

        return body.SpecialType == SpecialType.System_Object || Outcome.IsA(body, type) || Outcome.IsA(type, body);
    }

    // The body's type is only asked where the status does not settle it, since a test may compare it with a look-alike.
    private bool HasRivalBodies(Outcome outcome) =>
        outcomes.Exists(other =>
            other.CaseName != outcome.CaseName && other.Case.Body is not null && Expectations.All(narrowing => narrowing.Admits(other))
        );

    private int? ExpectedStatus(MemberRead read)
    {
        var subject = read.Subject;
        while (subject.Parent is CastExpressionSyntax || Assertions.MemberOf(subject)?.Name.Identifier.ValueText == "Value")
        {
            subject = Assertions.Outermost((ExpressionSyntax)subject.Parent!);
        }

        return Assertions.ExpectedOf(subject) is { } expected ? Constants.Status(expected, model) : null;
    }

    private ITypeSymbol? ExpectedBody(ExpressionSyntax body)
    {
        if (TypeTest.Read(body) is { Kind: not TypeTestKind.Question } test)
        {
            return model.GetTypeInfo(test.Type).Type;
        }

        var isLookAlike = Assertions.NameOfOnly(body) == "BeEquivalentTo";
        var type = Assertions.ExpectedOf(body) is { } expected ? model.GetTypeInfo(expected).Type : null;
        return isLookAlike && type?.SpecialType != SpecialType.System_String ? null : type;
    }

    // A mock returns null unless it is told otherwise, and Ok(null) passed for an OkObjectResult.
    private bool MayExpectNull(Narrowing narrowing, Outcome forNull)
    {
        var isOnlyForNull = outcomes.TrueForAll(other => other.CaseName != forNull.CaseName || narrowing.Admits(other));
        var readsNothing = flow.Narrowings.TrueForAll(other => other.Reads.Count == 0);
        return isOnlyForNull && readsNothing && !forNull.Case.IsWrapped && narrowing.Test?.AsCondition() is not null;
    }

    // A bare value and Ok(value) send the same, as do a null and NoContent(). NotFound() and Problem(statusCode: 404) need not.
    private bool HasNoOtherSource(Outcome chosen, Narrowing narrowing) =>
        outcomes.TrueForAll(other => other.CaseName != chosen.CaseName || other.IsBareValue || other.IsForNull || narrowing.Admits(other));
}
