using Microsoft.AspNetCore.Routing;
using Microsoft.Extensions.DependencyInjection;

namespace ResultGen.Responses;

/// <summary>Makes the absolute URI of a route or an action, as <c>CreatedAtRoute</c> and <c>CreatedAtAction</c> do.</summary>
internal static class RouteLinks
{
    private const string AsyncSuffix = "Async";

    public static string Resolve(HttpContext httpContext, RouteLocation route)
    {
        var links = httpContext.RequestServices.GetRequiredService<LinkGenerator>();
        var ambient = httpContext.Request.RouteValues;

        string? Link(string? routeName, RouteValueDictionary values) =>
            links.GetUriByAddress(
                httpContext,
                new RouteValuesAddress
                {
                    RouteName = routeName,
                    ExplicitValues = values,
                    AmbientValues = ambient,
                },
                values,
                ambient
            );

        string? ToAction(string action) =>
            (route.Controller ?? ambient["controller"]) is { } controller
                ? Link(routeName: null, new RouteValueDictionary(route.Values) { ["action"] = action, ["controller"] = controller })
                : null;

        // MVC drops the suffix from an action's name, and nameof keeps it.
        return (route.Controller is null ? Link(route.Name, new RouteValueDictionary(route.Values)) : null)
            ?? ToAction(route.Name)
            ?? (route.Name.EndsWith(AsyncSuffix, StringComparison.Ordinal) ? ToAction(route.Name[..^AsyncSuffix.Length]) : null)
            ?? throw route.NotFound();
    }
}
