using Microsoft.CodeAnalysis.CSharp;
using Microsoft.CodeAnalysis.CSharp.Syntax;
using ResultGen.Migration.Discovery;

namespace ResultGen.Migration.UnitTests;

internal enum TypeTestKind
{
    /// <summary>An assertion or a cast, which fails the test for another type.</summary>
    Demand,

    /// <summary><c>as</c>, which leaves it to later lines to fail.</summary>
    Attempt,

    /// <summary><c>is</c> or a denial, whose outcome may be wanted either way.</summary>
    Question,
}

/// <summary>A place where a test asks for the type of a result.</summary>
/// <param name="Subject">The result.</param>
/// <param name="Whole">The assertion, the cast or the like.</param>
/// <param name="Type">The type that it names.</param>
/// <param name="Kind">What follows if the result has another.</param>
internal sealed record TypeTest(ExpressionSyntax Subject, ExpressionSyntax Whole, TypeSyntax Type, TypeTestKind Kind)
{
    /// <summary>Each assertion of an exact type, and the one of its library that takes a derived type too.</summary>
    private static readonly Dictionary<string, string> Exact = new()
    {
        ["IsType"] = "IsAssignableFrom",
        ["BeOfType"] = "BeAssignableTo",
        ["ShouldBeOfType"] = "ShouldBeAssignableTo",
        ["TypeOf"] = "InstanceOf",
    };

    private static readonly string[] Inexact = [.. Exact.Values, "IsInstanceOf", "IsInstanceOfType"];
    private static readonly string[] Denials = ["IsNotType", "NotBeOfType", "ShouldNotBeOfType", "IsNotInstanceOf", "IsNotInstanceOfType"];

    /// <summary>The name of the assertion, if it is one.</summary>
    public SimpleNameSyntax? Name { get; private init; }

    /// <summary>The expression that holds the result under that type, if there is one.</summary>
    public ExpressionSyntax? Narrowed { get; private init; }

    /// <summary>The variable that a pattern declares.</summary>
    public VariableDesignationSyntax? Variable { get; private init; }

    /// <summary>The assertion of the same library that also takes a derived type, if this one does not.</summary>
    public string? InexactName => Name is not null && Exact.TryGetValue(Name.Identifier.ValueText, out var other) ? other : null;

    public bool IsExact =>
        InexactName is not null && !Whole.DescendantNodes().OfType<NameColonSyntax>().Any(name => name.Name.ToString() == "exactMatch");

    /// <summary>Null if the code around the expression is no test of its type.</summary>
    public static TypeTest? Read(ExpressionSyntax subject) =>
        subject.Parent switch
        {
            CastExpressionSyntax cast => new(subject, cast, cast.Type, TypeTestKind.Demand) { Narrowed = cast },
            BinaryExpressionSyntax { Right: TypeSyntax type } test => FromOperator(subject, test, type),
            IsPatternExpressionSyntax { Pattern: DeclarationPatternSyntax pattern } test => FromPattern(subject, test, pattern),
            _ => ReadAssertion(subject),
        };

    /// <summary>The text before and after a condition that the same library asserts, if the assertion is a statement of its own.</summary>
    public (string Before, string After)? AsCondition()
    {
        if (Whole.IsKind(SyntaxKind.IsExpression))
        {
            return ("", "");
        }

        if (Name is null || Kind != TypeTestKind.Demand || Whole.Parent is not ExpressionStatementSyntax)
        {
            return null;
        }

        var owner = (Assertions.CallTaking(Subject)?.Expression as MemberAccessExpressionSyntax)?.Expression;
        return Name.Identifier.ValueText switch
        {
            "BeOfType" or "BeAssignableTo" => ("(", ").Should().BeTrue()"),
            "ShouldBeOfType" or "ShouldBeAssignableTo" => ("(", ").ShouldBeTrue()"),
            "TypeOf" or "InstanceOf" => ($"{owner}.That(", ")"),
            "IsInstanceOf" or "IsInstanceOfType" => ($"{owner}.IsTrue(", ")"),
            _ => ($"{owner}.True(", ")"),
        };
    }

    private static TypeTest? FromOperator(ExpressionSyntax subject, BinaryExpressionSyntax test, TypeSyntax type) =>
        test.Kind() switch
        {
            SyntaxKind.AsExpression => new(subject, test, type, TypeTestKind.Attempt) { Narrowed = test },
            SyntaxKind.IsExpression => new(subject, test, type, TypeTestKind.Question),
            _ => null,
        };

    private static TypeTest FromPattern(ExpressionSyntax subject, ExpressionSyntax test, DeclarationPatternSyntax pattern) =>
        new(subject, test, pattern.Type, TypeTestKind.Question) { Variable = pattern.Designation };

    private static TypeTest? ReadAssertion(ExpressionSyntax subject)
    {
        if (Assertions.ConstraintOn(subject) is InvocationExpressionSyntax constraint)
        {
            // Is.InstanceOf, and not Is.Not.InstanceOf.
            var isPlain = constraint.Expression is MemberAccessExpressionSyntax { Expression: IdentifierNameSyntax };
            return isPlain ? FromCall(subject, Assertions.CallTaking(subject)!, constraint, narrowed: null) : null;
        }

        if (Assertions.ChainOn(subject) is [.., var last] chain)
        {
            var narrowed = Assertions.MemberOf(last);
            var isOnlyTest = chain.TrueForAll(call => call == last || Endpoints.CalledName(call) == "NotBeNull");
            return isOnlyTest && narrowed?.Name.Identifier.ValueText is null or "Subject" or "Which"
                ? FromCall(subject, last, last, narrowed)
                : null;
        }

        // MSTest's overload with an out parameter declares a variable.
        var assertion = Assertions.CallTaking(subject) ?? Assertions.CallOn(subject);
        var declares = assertion?.ArgumentList.Arguments.Any(argument => argument.RefKindKeyword.IsKind(SyntaxKind.OutKeyword));
        return declares == false ? FromCall(subject, assertion!, assertion!, narrowed: assertion) : null;
    }

    private static TypeTest? FromCall(
        ExpressionSyntax subject,
        ExpressionSyntax whole,
        InvocationExpressionSyntax call,
        ExpressionSyntax? narrowed
    )
    {
        if (call.Expression is not MemberAccessExpressionSyntax { Name: var name } || KindOf(name.Identifier.ValueText) is not { } kind)
        {
            return null;
        }

        if (name is GenericNameSyntax { TypeArgumentList.Arguments: [var generic] })
        {
            return new(subject, whole, generic, kind) { Name = name, Narrowed = kind == TypeTestKind.Question ? null : narrowed };
        }

        var typeOf = call.ArgumentList.Arguments.Select(argument => argument.Expression).OfType<TypeOfExpressionSyntax>().FirstOrDefault();
        return typeOf is null ? null : new(subject, whole, typeOf.Type, kind) { Name = name };
    }

    private static TypeTestKind? KindOf(string assertion)
    {
        if (Exact.ContainsKey(assertion) || Inexact.Contains(assertion))
        {
            return TypeTestKind.Demand;
        }

        if (assertion == "As")
        {
            return TypeTestKind.Attempt;
        }

        return Denials.Contains(assertion) ? TypeTestKind.Question : null;
    }
}
