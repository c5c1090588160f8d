using Microsoft.CodeAnalysis.CSharp;
using Microsoft.CodeAnalysis.CSharp.Syntax;
using ResultGen.Generator.Language;
using ResultGen.Migration.Discovery;
using ResultGen.Migration.Rewriting;

namespace ResultGen.Migration.UnitTests;

/// <summary>Tells whether a test's use of a body means the same when the body has its own type, and is no longer an <c>object</c>.</summary>
internal sealed class BodyUse(ITypeSymbol body, SemanticModel model)
{
    private static readonly string[] AssertionsOnAnyReference =
    [
        "NotNull",
        "IsNotNull",
        "NotBeNull",
        "Is.Not.Null",
        "Same",
        "AreSame",
        "ShouldBeSameAs",
        "ShouldBeEquivalentTo",
        "BeOfType",
        "BeAssignableTo",
    ];

    /// <summary>FluentAssertions has other assertions for sequences, comparable types and much of the framework.</summary>
    private bool IsPlainObject =>
        body is { IsReferenceType: true, SpecialType: SpecialType.None }
        && body.ContainingNamespace?.ToDisplayString().Split('.')[0] is not (null or "System")
        && !body.IsOrImplements("System.Collections.IEnumerable")
        && !body.IsOrImplements("System.IComparable");

    public bool IsAlikeFor(ExpressionSyntax subject)
    {
        if (Assertions.ChainOn(subject) is [_, ..] chain)
        {
            return IsPlainObject || chain.TrueForAll(IsAlikeInChain);
        }

        if (TypeTest.Read(subject) is { } test)
        {
            return test.Name is not null || IsReferenceConversion(model.GetTypeInfo(test.Type).Type);
        }

        if (subject.Parent is EqualsValueClauseSyntax { Parent.Parent: VariableDeclarationSyntax variable })
        {
            return !variable.Type.IsVar;
        }

        var assertion = Assertions.NameOfOnly(subject);
        if (assertion is "GetType" or "ToString" or "Is.EqualTo" || (body.IsReferenceType && AssertionsOnAnyReference.Contains(assertion)))
        {
            return true;
        }

        // The overloads for sequences compare in other ways.
        return body.ItemType() is null && IsOfBodyType(Assertions.ExpectedOf(subject));
    }

    private bool IsAlikeInChain(InvocationExpressionSyntax call)
    {
        var name = Endpoints.CalledName(call);
        if (body.IsReferenceType && AssertionsOnAnyReference.Contains(name))
        {
            return true;
        }

        var expected = call.ArgumentList.Arguments is [var only] ? only.Expression : null;
        if (body.ItemType() is not { } item)
        {
            return name == "Be" && IsOfBodyType(expected);
        }

        var isDictionary = item.Is("System.Collections.Generic.KeyValuePair");
        var expectedItem = expected is null ? null : model.GetTypeInfo(expected).Type?.ItemType();
        return name == "BeEquivalentTo" && !isDictionary && TypeSymbols.SameType(expectedItem, item);
    }

    private bool IsOfBodyType(ExpressionSyntax? expected) =>
        expected is not null && TypeSymbols.SameType(model.GetTypeInfo(expected).Type, body);

    private bool IsReferenceConversion(ITypeSymbol? target) =>
        target is not null && model.Compilation.ClassifyConversion(body, target) is { IsReference: true } or { IsIdentity: true };
}
