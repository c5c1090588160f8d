using System.Text.RegularExpressions;
using ResultGen.Generator.Declarations;
using ResultGen.Generator.Language;

namespace ResultGen.Generator.Analyzers;

/// <summary>Reads which values a link to a route needs.</summary>
internal static class RouteTemplates
{
    private static readonly string[] GivenByMvc = ["area", "controller", "action"];

    /// <summary>The parameters that are not optional, have no default and are no catch-all.</summary>
    public static IEnumerable<string> RequiredValues(string template)
    {
        var withoutEscapes = template.Replace("{{", "").Replace("}}", "");
        var parameters = Regex.Matches(withoutEscapes, @"\{(\w+)(:[^{}=]*[^{}=?])?\}").Cast<Match>();
        return parameters.Select(parameter => parameter.Groups[1].Value).Except(GivenByMvc, StringComparer.OrdinalIgnoreCase);
    }

    /// <summary>An action's first attribute route, after that of its controller; empty if neither has one.</summary>
    public static string OfAction(IMethodSymbol action)
    {
        var own = First(action.AndOverridden());
        var isAbsolute = own.StartsWith("/", StringComparison.Ordinal) || own.StartsWith("~/", StringComparison.Ordinal);
        return isAbsolute || !ActionMethods.IsAction(action) ? own : First(action.ContainingType.AndBaseTypes()) + "/" + own;
    }

    private static string First(IEnumerable<ISymbol> levels)
    {
        var routes = levels.SelectMany(level => level.GetAttributes()).Where(IsRoute);
        return routes.Select(route => route.Argument(0)).OfType<string>().FirstOrDefault() ?? "";
    }

    private static bool IsRoute(AttributeData attribute) =>
        attribute.AttributeClass.IsOrImplements("Microsoft.AspNetCore.Mvc.Routing.IRouteTemplateProvider")
        || attribute.AttributeClass?.Name is "RouteAttribute" or "RoutePrefixAttribute";
}
