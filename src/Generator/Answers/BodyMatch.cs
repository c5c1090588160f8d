using Microsoft.CodeAnalysis.CSharp;
using ResultGen.Generator.Contracts;

namespace ResultGen.Generator.Answers;

/// <summary>Decides whether an answer's body may be the declared one. Only a body that cannot be is a mismatch.</summary>
internal static class BodyMatch
{
    public static bool Fits(Answer answer, DeclaredCase @case, Compilation compilation) =>
        (answer.Content, KnownTypes.KindOf(@case.Body)) switch
        {
            (AnswerContent.Unknown or AnswerContent.Authentication, _) or (_, BodyKind.Wrapped or BodyKind.Relayed) => true,
            (AnswerContent.None, BodyKind.Problem) => answer.BecomesProblem && @case.Body.Is(KnownTypes.ProblemDetails),
            (AnswerContent.None or AnswerContent.Redirect, var kind) => kind == BodyKind.None,
            (_, BodyKind.None) => false,
            (AnswerContent.Text or AnswerContent.File, _) => true,
            _ => answer.BodyType is null || MayBe(answer.BodyType, @case.Body!, compilation),
        };

    /// <summary>Whether a value of one type may be a value of the other, or a sequence that is written the same way.</summary>
    public static bool MayBe(ITypeSymbol actual, ITypeSymbol declared, Compilation compilation)
    {
        (actual, declared) = (actual.WithoutNullable(), declared.WithoutNullable());
        if (
            actual.IsUnresolved()
            || declared.IsUnresolved()
            || actual.TypeKind is TypeKind.Dynamic
            || actual is ITypeParameterSymbol
            || declared is ITypeParameterSymbol
            || IsA(actual, declared, compilation)
            || IsA(declared, actual, compilation)
        )
        {
            return true;
        }

        // One level is enough for real bodies, and a type can be a sequence of itself.
        return ElementOf(actual) is { } item
            && ElementOf(declared) is { } declaredItem
            && (IsA(item, declaredItem, compilation) || IsA(declaredItem, item, compilation));
    }

    private static bool IsA(ITypeSymbol type, ITypeSymbol other, Compilation compilation) =>
        compilation.ClassifyConversion(type, other) is { IsImplicit: true } conversion
        && (conversion.IsIdentity || conversion.IsReference || conversion.IsBoxing);

    private static ITypeSymbol? ElementOf(ITypeSymbol type) =>
        type.SpecialType == SpecialType.System_String
            ? null
            : type
                .AllInterfaces.Prepend(type)
                .OfType<INamedTypeSymbol>()
                .FirstOrDefault(face =>
                    face.Is("System.Collections.Generic.IEnumerable") || face.Is("System.Collections.Generic.IAsyncEnumerable")
                )
                ?.TypeArguments.FirstOrDefault();
}
