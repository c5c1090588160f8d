using System.Web.Http.Controllers;
using System.Web.Http.Routing;

namespace ResultGen.WebApi.Messages;

/// <summary>Makes the absolute URI of a named route or of an action. Web API itself links to named routes only.</summary>
internal static class RouteLinks
{
    private const string Action = "action";
    private const string Controller = "controller";

    public static string Resolve(HttpRequestMessage request, RouteLocation location)
    {
        if (LinkToNamedRoute(request, location) is { } link)
        {
            return link;
        }

        if (PathToAction(request, location) is { } path)
        {
            return request.GetUrlHelper().Content("~/" + path);
        }

        throw location.NotFound();
    }

    private static string? LinkToNamedRoute(HttpRequestMessage request, RouteLocation location)
    {
        var isNamedRoute = location.Controller is null && request.GetConfiguration().Routes.ContainsKey(location.Name);
        return isNamedRoute ? request.GetUrlHelper().Link(location.Name, ValuesOf(location)) : null;
    }

    private static string? PathToAction(HttpRequestMessage request, RouteLocation location)
    {
        var controller = FindController(request, location.Controller);
        if (controller is null || !HasAction(controller, location.Name))
        {
            return null;
        }

        var routes = RoutesTo(request.GetConfiguration(), controller, location.Name);
        var paths = routes.Select(route => PathOnRoute(request, route, controller, location));
        return paths.FirstOrDefault(path => path is not null);
    }

    private static HttpControllerDescriptor? FindController(HttpRequestMessage request, string? name)
    {
        if (name is null)
        {
            return request.GetActionDescriptor()?.ControllerDescriptor;
        }

        var controllers = request.GetConfiguration().Services.GetHttpControllerSelector().GetControllerMapping();
        return controllers.TryGetValue(name, out var controller) ? controller : null;
    }

    private static bool HasAction(HttpControllerDescriptor controller, string name) =>
        controller.Configuration.Services.GetActionSelector().GetActionMapping(controller).Contains(name);

    private static List<IHttpRoute> RoutesTo(HttpConfiguration configuration, HttpControllerDescriptor controller, string actionName)
    {
        // The attribute routes are one entry of the table, and an action that has one cannot be reached by convention.
        var routes = configuration.Routes.SelectMany(route => route as IEnumerable<IHttpRoute> ?? [route]).ToList();
        var attributed = routes.FindAll(route => ActionsOf(route).Any(IsTarget));
        if (attributed.Count > 0)
        {
            return attributed;
        }

        return routes.FindAll(route => Takes(route, Controller));

        bool IsTarget(HttpActionDescriptor action) =>
            action.ControllerDescriptor.ControllerType == controller.ControllerType
            && action.ActionName.Equals(actionName, StringComparison.OrdinalIgnoreCase);
    }

    private static string? PathOnRoute(
        HttpRequestMessage request,
        IHttpRoute route,
        HttpControllerDescriptor controller,
        RouteLocation location
    )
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
    }

    private static HttpRouteValueDictionary ValuesOf(RouteLocation location) =>
        new(location.Values.ToDictionary(value => value.Key, value => value.Value)) { [HttpRoute.HttpRouteKey] = true };

    private static IEnumerable<HttpActionDescriptor> ActionsOf(IHttpRoute route) =>
        route.DataTokens?.Values.OfType<HttpActionDescriptor[]>().SelectMany(actions => actions) ?? [];

    private static bool Takes(IHttpRoute route, string name)
    {
        var isInTemplate = route.RouteTemplate.IndexOf($"{{{name}}}", StringComparison.OrdinalIgnoreCase) >= 0;
        var hasDefault = route.Defaults?.ContainsKey(name) == true;
        return isInTemplate || hasDefault;
    }
}
