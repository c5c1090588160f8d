using System.Web.Http.Controllers;
using System.Web.Http.Routing;

namespace ResultGen.WebApi.Responses;

/// <summary>Makes the absolute URI of a named route or of an action. Web API itself links to named routes only.</summary>
internal static class RouteLinks
{
    private const string Action = "action";
    private const string Controller = "controller";

    public static string Resolve(HttpRequestMessage request, RouteLocation location)
    {
        var url = request.GetUrlHelper();
        var isNamedRoute = location.Controller is null && request.GetConfiguration().Routes.ContainsKey(location.Name);
        return (isNamedRoute ? url.Link(location.Name, ValuesOf(location)) : null)
            ?? (
                PathsToAction(request, location).FirstOrDefault(path => path is not null) is { } found
                    ? url.Content("~/" + found)
                    : throw location.NotFound()
            );
    }

    private static IEnumerable<string?> PathsToAction(HttpRequestMessage request, RouteLocation location)
    {
        var configuration = request.GetConfiguration();
        var controller = request.GetActionDescriptor()?.ControllerDescriptor;
        if (location.Controller is not null)
        {
            configuration.Services.GetHttpControllerSelector().GetControllerMapping().TryGetValue(location.Controller, out controller);
        }

        if (
            controller is null
            || !controller.Configuration.Services.GetActionSelector().GetActionMapping(controller).Contains(location.Name)
        )
        {
            return [];
        }

        // The attribute routes are one entry of the table, and an action that has one cannot be reached by convention.
        var routes = configuration.Routes.SelectMany(route => route as IEnumerable<IHttpRoute> ?? [route]).ToList();
        var attributed = routes.FindAll(route =>
            ActionsOf(route)
                .Any(action =>
                    action.ControllerDescriptor.ControllerType == controller.ControllerType
                    && action.ActionName.Equals(location.Name, StringComparison.OrdinalIgnoreCase)
                )
        );
        return (attributed.Count > 0 ? attributed : routes.Where(route => Takes(route, Controller))).Select(route =>
        {
            // A value that the route does not take would end up in the query.
            var values = ValuesOf(location);
            if (Takes(route, Controller))
            {
                values[Controller] = controller.ControllerName;
            }

            if (Takes(route, Action))
            {
                values[Action] = location.Name;
            }

            return route.GetVirtualPath(request, values)?.VirtualPath;
        });
    }

    private static HttpRouteValueDictionary ValuesOf(RouteLocation location) =>
        new(location.Values.ToDictionary(value => value.Key, value => value.Value)) { [HttpRoute.HttpRouteKey] = true };

    private static IEnumerable<HttpActionDescriptor> ActionsOf(IHttpRoute route) =>
        route.DataTokens?.Values.OfType<HttpActionDescriptor[]>().SelectMany(actions => actions) ?? [];

    private static bool Takes(IHttpRoute route, string name) =>
        route.RouteTemplate.IndexOf($"{{{name}}}", StringComparison.OrdinalIgnoreCase) >= 0 || route.Defaults?.ContainsKey(name) == true;
}
