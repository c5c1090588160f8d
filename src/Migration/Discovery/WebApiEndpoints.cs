using ResultGen.Generator.Language;

namespace ResultGen.Migration.Discovery;

/// <summary>Recognizes the actions of Web API 2. A class's name does not tell, since MVC 5's controllers may be in the same project.</summary>
internal static class WebApiEndpoints
{
    public const string ApiController = "System.Web.Http.ApiController";
    public const string HttpError = "System.Web.Http.HttpError";

    public static bool IsAction(IMethodSymbol method)
    {
        if (method is not { MethodKind: MethodKind.Ordinary, DeclaredAccessibility: Accessibility.Public, IsStatic: false })
        {
            return false;
        }

        // ExecuteAsync, Dispose and ToString are not routed, even where they are overridden.
        var origin = method.AndOverridden().Last().ContainingType;
        var isTheApps = origin.BaseType.IsOrInherits(ApiController);
        return isTheApps && !method.AndOverridden().Any(level => level.HasAttribute("System.Web.Http.NonActionAttribute"));
    }

    /// <summary>Whether it is an action or a helper of a controller, and returns a result or a response message.</summary>
    public static bool HasConvertibleResult(IMethodSymbol function)
    {
        var result = function.ReturnType.Awaited();
        var isConvertible = result.Is(KnownTypes.WebApiResultInterface) || result.Is(KnownTypes.HttpResponseMessage);
        return isConvertible && function.ContainingType.IsOrInherits(ApiController);
    }
}
