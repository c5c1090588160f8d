using Microsoft.CodeAnalysis.CSharp.Syntax;
using Microsoft.CodeAnalysis.Text;

namespace ResultGen.Migration.UnitTests;

/// <summary>A test's read of a member of a framework result, such as <c>ok.Value</c> or <c>ok?.Value</c>.</summary>
/// <param name="Name">The member's name.</param>
/// <param name="Value">The expression that holds its value.</param>
/// <param name="Span">The code from the result to the name.</param>
internal sealed record MemberRead(SimpleNameSyntax Name, ExpressionSyntax Value, TextSpan Span)
{
    public string Member => Name.Identifier.ValueText;

    public bool IsBody => Member is "Value" or "ProblemDetails";

    /// <summary>The expression about which the test asserts.</summary>
    public ExpressionSyntax Subject => Assertions.Outermost(Value);

    /// <summary>Null if the code around the expression reads no member of it.</summary>
    public static MemberRead? After(ExpressionSyntax result)
    {
        if (Assertions.MemberOf(result) is { } member)
        {
            return new(member.Name, member, member.Span);
        }

        if (result.Parent is not ConditionalAccessExpressionSyntax access || access.Expression != result)
        {
            return null;
        }

        if (access.WhenNotNull.GetFirstToken().Parent is not MemberBindingExpressionSyntax binding)
        {
            return null;
        }

        return new(binding.Name, access.WhenNotNull == binding ? access : binding, TextSpan.FromBounds(access.SpanStart, binding.Span.End));
    }
}

/// <summary>A result under the framework's type that a test has asked for, and what the test then does with it.</summary>
/// <param name="type">The type.</param>
/// <param name="test">Where it is asked for; null if it was the action's own return type.</param>
/// <param name="outer">The narrowing that its subject has been through already.</param>
internal sealed class Narrowing(ITypeSymbol type, TypeTest? test, Narrowing? outer)
{
    public ITypeSymbol Type => type;

    public TypeTest? Test => test;

    public Narrowing? Outer => outer;

    /// <summary>The expression that has the result before it is narrowed.</summary>
    public required ExpressionSyntax Subject { get; init; }

    public List<MemberRead> Reads { get; } = [];

    /// <summary>The types of the variables that hold it.</summary>
    public List<TypeSyntax> VariableTypes { get; } = [];

    /// <summary>The first use that would not work on a case. It does not matter if the case wraps the very same result.</summary>
    public SyntaxNode? Unreadable { get; set; }

    public bool Admits(Outcome outcome) => outcome.MayHaveBeen(type, isExact: test?.IsExact == true);
}
