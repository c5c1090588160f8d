using Microsoft.CodeAnalysis.CSharp.Syntax;
using ResultGen.Generator.Declarations;
using ResultGen.Generator.Language;

namespace ResultGen.Migration.Discovery;

/// <summary>Says what to do about an endpoint that is no <see cref="Candidate"/>. Each reason completes "Get is not converted: ".</summary>
internal static class PlainEndpoints
{
    /// <summary>Null if the action needs nothing, because it returns a union or declares its cases.</summary>
    public static string? AboutAction(IMethodSymbol action)
    {
        if (IsAdopted(action))
        {
            return null;
        }

        var type = action.ReturnType.Awaited();
        if (ReturnsNothing(action))
        {
            return "it returns no result. Make it return IActionResult, end it with 'return Ok();', and run again";
        }

        return type.IsResult()
            ? $"it returns the app's own {type.Display()}. Make it return IActionResult or IResult, and run again"
            : $"it returns a plain {type.Display()}. Make it return ActionResult<{type.Display()}> with Ok(...), and run again";
    }

    /// <inheritdoc cref="AboutAction"/>
    public static string? AboutWebApiAction(IMethodSymbol action)
    {
        if (IsAdopted(action))
        {
            return null;
        }

        if (ReturnsNothing(action))
        {
            return "it returns no result. Make it return IHttpActionResult with StatusCode(HttpStatusCode.NoContent), and run again";
        }

        var type = action.ReturnType.Awaited();
        return type.IsResult()
            ? $"it returns {type.Display()}. Make it return IHttpActionResult, and run again"
            : $"it returns a plain {type.Display()}. Make it return IHttpActionResult with Ok(...), and run again";
    }

    /// <inheritdoc cref="AboutAction"/>
    public static string? AboutHandler(ExpressionSyntax handler, SemanticModel model)
    {
        var symbol = Endpoints.SymbolOf(handler, model);

        // An app's own Map method passes on the handlers of its callers.
        if (symbol is IParameterSymbol)
        {
            return null;
        }

        if (symbol is not IMethodSymbol method || handler is InvocationExpressionSyntax or BaseObjectCreationExpressionSyntax)
        {
            return "it is a delegate that is made elsewhere. Map the method or the lambda itself, and run again";
        }

        return IsAdopted(method) ? null : AboutMappedMethod(method, model.Compilation);
    }

    private static string AboutMappedMethod(IMethodSymbol method, Compilation compilation)
    {
        var type = method.ReturnType.Awaited();
        if (Endpoints.IsMinimalResult(type))
        {
            return Symbols.Same(method.ContainingAssembly, compilation.Assembly)
                ? "it is not mapped as a method or a lambda itself. Remove the cast, and run again"
                : $"it is declared in {method.ContainingAssembly.Name}, which does not map it. Convert it by hand";
        }

        if (ReturnsNothing(method))
        {
            return "it returns no result. Unless it writes the response itself, end it with 'return TypedResults.Ok();' and run again";
        }

        if (type.IsResult())
        {
            return $"it returns {type.Display()}, which is not one of the minimal APIs' results. Make it return IResult, and run again";
        }

        var helper = type.SpecialType == SpecialType.System_String ? "Text" : "Ok";
        return $"it returns a plain {type.Display()}. Make it return TypedResults.{helper}(...), and run again";
    }

    private static bool IsAdopted(IMethodSymbol method) =>
        UnionTarget.ReturnedBy(method) is not null || method.AnnotatedDeclaration() is not null;

    private static bool ReturnsNothing(IMethodSymbol method) => method.ReturnsVoid || method.ReturnType.Awaited().IsTask();
}
