using Microsoft.CodeAnalysis.CSharp;
using ResultGen.Generator.Declarations;
using ResultGen.Generator.Language;

namespace ResultGen.Generator.Responses;

/// <summary>Decides whether a response's body may be the declared one. Only a body that cannot be is a mismatch.</summary>
internal static class BodyMatch
{
    public static bool Fits(SentResponse response, DeclaredCase @case, Compilation compilation)
    {
        var declared = @case.Body;
        if (response.Content is ResponseContent.Unknown or ResponseContent.Authentication || declared.IsWholeResponse())
        {
            return true;
        }

        if (response.Content == ResponseContent.None && declared.IsProblem())
        {
            return response.BecomesProblem && declared.Is(KnownTypes.ProblemDetails);
        }

        if (response.Content is ResponseContent.None or ResponseContent.Redirect)
        {
            return declared is null;
        }

        if (declared is null)
        {
            return false;
        }

        // Text and files are formatted already, and may hold any type.
        if (response.Content is ResponseContent.Text or ResponseContent.File)
        {
            return true;
        }

        return response.BodyType is null || MayBe(response.BodyType, declared, compilation);
    }

    /// <summary>
    /// Whether a value of one type may be a value of the other, or a sequence that is written the same way. Null is no
    /// body.
    /// </summary>
    public static bool MayBe(ITypeSymbol? actual, ITypeSymbol? declared, Compilation compilation)
    {
        if (actual is null || declared is null)
        {
            return actual is null && declared is null;
        }

        actual = actual.WithoutNullable();
        declared = declared.WithoutNullable();
        if (MayBeAnything(actual) || MayBeAnything(declared) || actual.TypeKind is TypeKind.Dynamic)
        {
            return true;
        }

        if (AreRelated(actual, declared, compilation))
        {
            return true;
        }

        // One level is enough for real bodies, and a type can be a sequence of itself.
        return ElementOf(actual) is { } item && ElementOf(declared) is { } declaredItem && AreRelated(item, declaredItem, compilation);
    }

    private static bool MayBeAnything(ITypeSymbol type) => type is ITypeParameterSymbol || type.IsUnresolved();

    private static bool AreRelated(ITypeSymbol left, ITypeSymbol right, Compilation compilation) =>
        IsA(left, right, compilation) || IsA(right, left, compilation);

    private static bool IsA(ITypeSymbol type, ITypeSymbol other, Compilation compilation)
    {
        var conversion = compilation.ClassifyConversion(type, other);
        return conversion.IsImplicit && conversion is { IsIdentity: true } or { IsReference: true } or { IsBoxing: true };
    }

    private static ITypeSymbol? ElementOf(ITypeSymbol type)
    {
        if (type.SpecialType == SpecialType.System_String)
        {
            return null;
        }

        var sequence = type.AllInterfaces.Prepend(type).OfType<INamedTypeSymbol>().FirstOrDefault(IsSequence);
        return sequence?.TypeArguments.FirstOrDefault();
    }

    private static bool IsSequence(INamedTypeSymbol type) =>
        type.Is("System.Collections.Generic.IEnumerable") || type.Is("System.Collections.Generic.IAsyncEnumerable");
}
