using Microsoft.CodeAnalysis.CSharp;
using Microsoft.CodeAnalysis.CSharp.Syntax;
using ResultGen.Generator.Language;

namespace ResultGen.Migration.Discovery;

/// <summary>Recognizes actions, handlers and the return types that can be converted.</summary>
internal static class Endpoints
{
    public const string Mvc = "Microsoft.AspNetCore.Mvc.";

    public static bool IsController(INamedTypeSymbol? type)
    {
        if (type is not { TypeKind: TypeKind.Class, IsStatic: false })
        {
            return false;
        }

        var isOptedIn = type.Name.EndsWith("Controller", StringComparison.Ordinal) || Inherits(type, "ControllerAttribute");
        return isOptedIn && !Inherits(type, "NonControllerAttribute");
    }

    public static bool IsAction(IMethodSymbol method) =>
        method is { MethodKind: MethodKind.Ordinary, DeclaredAccessibility: Accessibility.Public, IsStatic: false, IsGenericMethod: false }
        && IsController(method.ContainingType)
        && !method.AndOverridden().Any(level => level.HasAttribute(Mvc + "NonActionAttribute"));

    /// <summary>Whether it is <c>Results&lt;,&gt;</c> or another type that <c>TypedResults</c> returns.</summary>
    public static bool IsTypedResult(ITypeSymbol type) => type.ContainingNamespace.Is("Microsoft.AspNetCore.Http.HttpResults");

    public static bool IsMinimalResult(ITypeSymbol type) => type.Is(KnownTypes.ResultInterface) || IsTypedResult(type);

    public static bool IsMvcResult(ITypeSymbol type) => type.Is(KnownTypes.ActionResultInterface) || type.Is(KnownTypes.ActionResult);

    /// <summary>The <c>MapGet</c> or the like that takes an expression as its handler. An app's own overloads count too.</summary>
    public static InvocationExpressionSyntax? MapCall(SyntaxNode handler, SemanticModel model)
    {
        if (handler.Parent is not ArgumentSyntax { Parent.Parent: InvocationExpressionSyntax call })
        {
            return null;
        }

        if (!CalledName(call).StartsWith("Map", StringComparison.Ordinal) || model.GetSymbolInfo(call).Symbol is not IMethodSymbol map)
        {
            return null;
        }

        return map.Parameters.Any(parameter => parameter.Type.SpecialType == SpecialType.System_Delegate) ? call : null;
    }

    public static string CalledName(InvocationExpressionSyntax call) =>
        FunctionSyntax.LastName(call.Expression is MemberAccessExpressionSyntax member ? member.Name : call.Expression as TypeSyntax);

    private static bool Inherits(INamedTypeSymbol type, string attribute) =>
        type.AndBaseTypes().Any(level => level.HasAttribute(Mvc + attribute));
}
