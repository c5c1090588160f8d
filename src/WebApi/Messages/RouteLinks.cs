using System.Web.Http.Controllers;
using System.Web.Http.Routing;

namespace ResultGen.WebApi.Messages;

/// <summary>Makes the absolute URI of a named route or of an action. Web API itself links to named routes only.</summary>
internal static class RouteLinks
{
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
        if (controller is null)
        {
            return null;
        }

        var routes = ActionRoutes.Find(request.GetConfiguration().Routes, controller, location);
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

    private static string? PathOnRoute(
        HttpRequestMessage request,
        IHttpRoute route,
        HttpControllerDescriptor controller,
        RouteLocation location
    )
    {
        // A value that the route does not take would end up in the query.
        var values = ValuesOf(location);
        if (ActionRoutes.Takes(route, ActionRoutes.Controller))
        {
            values[ActionRoutes.Controller] = controller.ControllerName;
        }

        if (ActionRoutes.Takes(route, ActionRoutes.Action))
        {
            values[ActionRoutes.Action] = location.Name;
        }

        var path = route is HttpRoute ? route.GetVirtualPath(request, values) : PathOnHostedRoute(request, route, values);
        return path?.VirtualPath;
    }

    /// <summary>A route of System.Web links only from its own kind of route data, which attribute routing has replaced on the request.</summary>
    private static IHttpVirtualPathData? PathOnHostedRoute(HttpRequestMessage request, IHttpRoute route, HttpRouteValueDictionary values)
    {
        var current = request.GetRouteData();
        request.SetRouteData(request.GetConfiguration().Routes.GetRouteData(request) ?? current);
        try
        {
            return route.GetVirtualPath(request, values);
        }
        finally
        {
            request.SetRouteData(current);
        }
    }

    private static HttpRouteValueDictionary ValuesOf(RouteLocation location) =>
        new(location.Values.ToDictionary(value => value.Key, value => value.Value)) { [HttpRoute.HttpRouteKey] = true };
}
