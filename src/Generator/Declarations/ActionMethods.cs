using ResultGen.Generator.Language;

namespace ResultGen.Generator.Declarations;

/// <summary>Recognizes the methods that a framework calls for a request.</summary>
internal static class ActionMethods
{
    private const string RazorPages = "Microsoft.AspNetCore.Mvc.RazorPages.";

    private static readonly string[] HandlerPrefixes = ["OnGet", "OnPost", "OnPut", "OnDelete", "OnPatch", "OnHead", "OnOptions"];

    public static bool IsAction(IMethodSymbol method)
    {
        if (!IsPublicInstanceMethod(method))
        {
            return false;
        }

        var owner = method.ContainingType;
        var isController =
            owner.IsOrInherits(KnownTypes.ControllerBase)
            || owner.IsOrInherits("System.Web.Http.ApiController")
            || owner.HasAttribute("Microsoft.AspNetCore.Mvc.ApiControllerAttribute");
        return isController && !IsMarked(method, "NonActionAttribute");
    }

    public static bool IsPageHandler(IMethodSymbol method)
    {
        if (!HasHandlerName(method.Name) || !IsPublicInstanceMethod(method) || method.IsGenericMethod)
        {
            return false;
        }

        return method.ContainingType.IsOrInherits(RazorPages + "PageModel") && !IsMarked(method, "NonHandlerAttribute");
    }

    private static bool IsPublicInstanceMethod(IMethodSymbol method) =>
        method is { MethodKind: MethodKind.Ordinary, IsStatic: false, DeclaredAccessibility: Accessibility.Public };

    private static bool IsMarked(IMethodSymbol method, string attributeName) =>
        method.AndOverridden().SelectMany(level => level.GetAttributes()).Any(attribute => attribute.AttributeClass?.Name == attributeName);

    // The HTTP method ends at the next capital.
    private static bool HasHandlerName(string name)
    {
        foreach (var prefix in HandlerPrefixes)
        {
            if (name.StartsWith(prefix, StringComparison.Ordinal))
            {
                return name.Length == prefix.Length || char.IsUpper(name[prefix.Length]);
            }
        }

        return false;
    }
}
