using Microsoft.CodeAnalysis.CSharp;
using Microsoft.CodeAnalysis.CSharp.Syntax;
using ResultGen.Generator.Contracts;
using ResultGen.Generator.Parsing;

namespace ResultGen.Generator.Migration.Discovery;

/// <summary>Recognizes actions, handlers and the return types that can be converted.</summary>
internal static class Endpoints
{
    public const string Mvc = "Microsoft.AspNetCore.Mvc.";

    public static bool IsController(INamedTypeSymbol? type) =>
        type is { TypeKind: TypeKind.Class, IsStatic: false }
        && (
            type.Name.EndsWith("Controller", StringComparison.Ordinal)
            || type.AndBaseTypes().Any(level => level.HasAttribute(Mvc + "ControllerAttribute"))
        )
        && !type.AndBaseTypes().Any(level => level.HasAttribute(Mvc + "NonControllerAttribute"));

    public static bool IsAction(IMethodSymbol method) =>
        method is { MethodKind: MethodKind.Ordinary, DeclaredAccessibility: Accessibility.Public, IsStatic: false, IsGenericMethod: false }
        && IsController(method.ContainingType)
        && !method.AndOverridden().Any(level => level.HasAttribute(Mvc + "NonActionAttribute"));

    public static IEnumerable<IMethodSymbol> AndOverridden(this IMethodSymbol? method)
    {
        for (; method is not null; method = method.OverriddenMethod)
        {
            yield return method;
        }
    }

    /// <summary>Whether it is <c>Results&lt;,&gt;</c> or another type that <c>TypedResults</c> returns.</summary>
    public static bool IsTypedResult(ITypeSymbol type) => type.ContainingNamespace.Is("Microsoft.AspNetCore.Http.HttpResults");

    public static bool IsMinimalResult(ITypeSymbol type) => type.Is(KnownTypes.ResultInterface) || IsTypedResult(type);

    public static bool IsMvcResult(ITypeSymbol type) => type.Is(KnownTypes.ActionResultInterface) || type.Is(KnownTypes.ActionResult);

    /// <summary>The <c>MapGet</c> or the like that takes an expression as its handler. An app's own overloads count too.</summary>
    public static InvocationExpressionSyntax? MapCall(SyntaxNode handler, SemanticModel model) =>
        handler.Parent is ArgumentSyntax { Parent.Parent: InvocationExpressionSyntax call }
        && CalledName(call).StartsWith("Map", StringComparison.Ordinal)
        && model.GetSymbolInfo(call).Symbol is IMethodSymbol { Parameters: [.., _] parameters }
        && parameters.Any(parameter => parameter.Type.SpecialType == SpecialType.System_Delegate)
            ? call
            : null;

    public static string CalledName(InvocationExpressionSyntax call) =>
        FunctionSyntax.LastName((call.Expression as MemberAccessExpressionSyntax)?.Name ?? call.Expression as TypeSyntax);
}
