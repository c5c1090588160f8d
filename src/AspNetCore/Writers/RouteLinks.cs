using Microsoft.AspNetCore.Routing;
using Microsoft.Extensions.DependencyInjection;

namespace ResultGen.Writers;

/// <summary>Makes the absolute URI of a route or an action, as <c>CreatedAtRoute</c> and <c>CreatedAtAction</c> do.</summary>
internal static class RouteLinks
{
    private const string AsyncSuffix = "Async";

    public static string Resolve(HttpContext httpContext, RouteLocation route) =>
        ToNamedRoute(httpContext, route)
        ?? ToAction(httpContext, route, route.Name)
        ?? ToActionWithoutSuffix(httpContext, route)
        ?? throw route.NotFound();

    private static string? ToNamedRoute(HttpContext httpContext, RouteLocation route) =>
        route.Controller is null ? Link(httpContext, route.Name, new RouteValueDictionary(route.Values)) : null;

    // MVC drops the suffix from an action's name, and nameof keeps it.
    private static string? ToActionWithoutSuffix(HttpContext httpContext, RouteLocation route) =>
        route.Name.EndsWith(AsyncSuffix, StringComparison.Ordinal) ? ToAction(httpContext, route, route.Name[..^AsyncSuffix.Length]) : null;

    private static string? ToAction(HttpContext httpContext, RouteLocation route, string action)
    {
        if ((route.Controller ?? httpContext.Request.RouteValues["controller"]) is not { } controller)
        {
            return null;
        }

        var values = new RouteValueDictionary(route.Values) { ["action"] = action, ["controller"] = controller };
        return Link(httpContext, routeName: null, values);
    }

    private static string? Link(HttpContext httpContext, string? routeName, RouteValueDictionary values)
    {
        var ambient = httpContext.Request.RouteValues;
        var address = new RouteValuesAddress
        {
            RouteName = routeName,
            ExplicitValues = values,
            AmbientValues = ambient,
        };
        return httpContext.RequestServices.GetRequiredService<LinkGenerator>().GetUriByAddress(httpContext, address, values, ambient);
    }
}
