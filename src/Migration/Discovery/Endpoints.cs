using Microsoft.CodeAnalysis.CSharp;
using Microsoft.CodeAnalysis.CSharp.Syntax;
using ResultGen.Generator.Language;
using ResultGen.Generator.Responses;

namespace ResultGen.Migration.Discovery;

/// <summary>Recognizes actions, handlers and the return types that can be converted.</summary>
internal static class Endpoints
{
    public const string Mvc = "Microsoft.AspNetCore.Mvc.";

    /// <summary>The framework's methods that map a handler.</summary>
    public static readonly string[] MapCalls = ["Map", "MapGet", "MapPost", "MapPut", "MapPatch", "MapDelete", "MapMethods"];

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
        && !IsNeverRouted(method)
        && !method.AndOverridden().Any(level => level.HasAttribute(Mvc + "NonActionAttribute"));

    /// <summary>Whether it is <c>Results&lt;,&gt;</c> or another type that <c>TypedResults</c> returns.</summary>
    public static bool IsTypedResult(ITypeSymbol type) => type.ContainingNamespace.Is("Microsoft.AspNetCore.Http.HttpResults");

    public static bool IsMinimalResult(ITypeSymbol type) => type.Is(KnownTypes.ResultInterface) || IsTypedResult(type);

    public static bool IsMvcResult(ITypeSymbol type) =>
        type.Is(KnownTypes.ActionResult)
        || (type.ContainingNamespace.Is("Microsoft.AspNetCore.Mvc") && type.IsOrImplements(KnownTypes.ActionResultInterface));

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

    /// <summary>The handler that a call maps, if it is <c>MapGet</c> or the like.</summary>
    public static ExpressionSyntax? HandlerOf(InvocationExpressionSyntax call, SemanticModel model)
    {
        if (!CalledName(call).StartsWith("Map", StringComparison.Ordinal))
        {
            return null;
        }

        var arguments = WrittenValue.ArgumentsOf(model.GetOperation(call));
        return arguments.Find(argument => argument.Target is IParameterSymbol { Type.SpecialType: SpecialType.System_Delegate })?.Value;
    }

    /// <summary>What a handler names. A method that becomes a <c>Delegate</c> is only a candidate to the compiler.</summary>
    public static ISymbol? SymbolOf(ExpressionSyntax handler, SemanticModel model)
    {
        var found = model.GetSymbolInfo(handler);
        return found.Symbol ?? found.CandidateSymbols.FirstOrDefault();
    }

    public static string CalledName(InvocationExpressionSyntax call) =>
        FunctionSyntax.LastName(call.Expression is MemberAccessExpressionSyntax member ? member.Name : call.Expression as TypeSyntax);

    private static bool IsNeverRouted(IMethodSymbol method) =>
        method.AndOverridden().Last().ContainingType.SpecialType == SpecialType.System_Object
        || method.ImplementedMethods().Any(implemented => implemented.ContainingType.SpecialType == SpecialType.System_IDisposable);

    private static bool Inherits(INamedTypeSymbol type, string attribute) =>
        type.AndBaseTypes().Any(level => level.HasAttribute(Mvc + attribute));
}
