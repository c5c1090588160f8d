using Microsoft.CodeAnalysis.CSharp;
using ResultGen.Generator.Declarations;
using ResultGen.Generator.Language;

namespace ResultGen.Generator.Responses;

/// <summary>Decides whether a response's body may be the declared one. Only a body that cannot be is a mismatch.</summary>
internal static class BodyMatch
{
    // A type can be a sequence of itself.
    private const int MostLevels = 8;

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

        return MayBe(actual, declared, compilation, MostLevels);
    }

    private static bool MayBe(ITypeSymbol actual, ITypeSymbol declared, Compilation compilation, int levelsLeft)
    {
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

        if (levelsLeft == 0)
        {
            return false;
        }

        bool PartMayBe(ITypeSymbol part, ITypeSymbol declaredPart) => MayBe(part, declaredPart, compilation, levelsLeft - 1);

        if (KeyAndValueOf(actual) is [var key, var value] && KeyAndValueOf(declared) is [var declaredKey, var declaredValue])
        {
            return PartMayBe(key, declaredKey) && PartMayBe(value, declaredValue);
        }

        return ElementOf(actual) is { } item && ElementOf(declared) is { } declaredItem && PartMayBe(item, declaredItem);
    }

    private static ImmutableArray<ITypeSymbol> KeyAndValueOf(ITypeSymbol type) =>
        type is INamedTypeSymbol pair && pair.Is("System.Collections.Generic.KeyValuePair")
            ? pair.TypeArguments
            : ImmutableArray<ITypeSymbol>.Empty;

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
