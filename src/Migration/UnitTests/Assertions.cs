using Microsoft.CodeAnalysis.CSharp;
using Microsoft.CodeAnalysis.CSharp.Syntax;
using ResultGen.Migration.Discovery;

namespace ResultGen.Migration.UnitTests;

/// <summary>Recognizes the calls of xUnit, NUnit, MSTest, FluentAssertions and Shouldly, by the names that their forks share.</summary>
internal static class Assertions
{
    /// <summary>The expression with the parentheses and the <c>!</c> around it.</summary>
    public static ExpressionSyntax Outermost(ExpressionSyntax expression) =>
        expression.Parent is ParenthesizedExpressionSyntax || expression.Parent.IsKind(SyntaxKind.SuppressNullableWarningExpression)
            ? Outermost((ExpressionSyntax)expression.Parent)
            : expression;

    /// <summary>The <c>.Name</c> after an expression.</summary>
    public static MemberAccessExpressionSyntax? MemberOf(ExpressionSyntax receiver) =>
        receiver.Parent is MemberAccessExpressionSyntax member && member.Expression == receiver ? member : null;

    /// <summary>The <c>.Name(...)</c> after an expression.</summary>
    public static InvocationExpressionSyntax? CallOn(ExpressionSyntax receiver) => MemberOf(receiver)?.Parent as InvocationExpressionSyntax;

    /// <summary>The assertion that is given an expression, as in <c>Assert.Equal(1, it)</c>.</summary>
    public static InvocationExpressionSyntax? CallTaking(ExpressionSyntax argument)
    {
        if (
            argument.Parent
            is not ArgumentSyntax { Parent.Parent: InvocationExpressionSyntax { Expression: MemberAccessExpressionSyntax callee } call }
        )
        {
            return null;
        }

        return callee.Expression.ToString().EndsWith("Assert", StringComparison.Ordinal) ? call : null;
    }

    /// <summary>The calls of <c>it.Should().First().And.Second()</c> that speak of the expression itself.</summary>
    public static List<InvocationExpressionSyntax> ChainOn(ExpressionSyntax subject)
    {
        var chain = new List<InvocationExpressionSyntax>();
        ExpressionSyntax? assertions = CallOn(subject) is { } should && Endpoints.CalledName(should) == "Should" ? should : null;
        while (assertions is not null && CallOn(assertions) is { } call)
        {
            chain.Add(call);
            assertions = MemberOf(call) is { Name.Identifier.ValueText: "And" } and ? and : null;
        }

        return chain;
    }

    /// <summary>NUnit's constraint on an expression, as in <c>Is.Not.Null</c>.</summary>
    public static ExpressionSyntax? ConstraintOn(ExpressionSyntax subject)
    {
        if (CallTaking(subject) is not { ArgumentList.Arguments: [var first, var constraint, ..] } call)
        {
            return null;
        }

        return Endpoints.CalledName(call) == "That" && first.Expression == subject ? constraint.Expression : null;
    }

    /// <summary>The name of the one assertion that is made about an expression, in any library's style.</summary>
    public static string NameOfOnly(ExpressionSyntax subject)
    {
        if (ConstraintOn(subject) is { } constraint)
        {
            return ((constraint as InvocationExpressionSyntax)?.Expression ?? constraint).ToString();
        }

        var call = ChainOn(subject) is [var only] ? only : CallTaking(subject) ?? CallOn(subject);
        return call is null ? "" : Endpoints.CalledName(call);
    }

    public static bool SaysNull(ExpressionSyntax subject) =>
        NameOfOnly(subject) is "Null" or "IsNull" or "BeNull" or "ShouldBeNull" or "Is.Null";

    public static bool SaysNotNull(ExpressionSyntax subject) =>
        NameOfOnly(subject) is "NotNull" or "IsNotNull" or "NotBeNull" or "ShouldNotBeNull" or "Is.Not.Null";

    /// <summary>The value with which an assertion of equality compares an expression.</summary>
    public static ExpressionSyntax? ExpectedOf(ExpressionSyntax subject)
    {
        var call = NameOfOnly(subject) switch
        {
            "Is.EqualTo" => ConstraintOn(subject) as InvocationExpressionSyntax,
            "Be" or "BeEquivalentTo" => ChainOn(subject).FirstOrDefault(),
            "Equal" or "AreEqual" => CallTaking(subject),
            "ShouldBe" => CallOn(subject),
            _ => null,
        };
        return call?.ArgumentList.Arguments.Select(argument => argument.Expression).FirstOrDefault(value => value != subject);
    }
}
