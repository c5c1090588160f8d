using System.Text.RegularExpressions;
using System.Web.Http.Controllers;
using System.Web.Http.Routing;

namespace ResultGen.WebApi.Messages;

/// <summary>Finds the routes that lead to an action, whose name several overloads may share.</summary>
internal static class ActionRoutes
{
    public const string Action = "action";
    public const string Controller = "controller";

    private static readonly Regex TemplateParameter = new(@"\{\*?([^}]+)\}");

    /// <summary>The routes of the overloads that take the most of the location's values, the closest fit first.</summary>
    public static IEnumerable<IHttpRoute> Find(HttpRouteCollection table, HttpControllerDescriptor controller, RouteLocation location)
    {
        // The attribute routes are one entry of the table.
        var routes = table.SelectMany(route => route as IEnumerable<IHttpRoute> ?? [route]).ToList();
        var actions = controller.Configuration.Services.GetActionSelector().GetActionMapping(controller)[location.Name];
        var overloads = actions.Select(action => new Overload(action, RoutesTo(action, controller, routes), location)).ToList();
        if (overloads.Count == 0)
        {
            return [];
        }

        var mostTaken = overloads.Max(overload => overload.TakenValues);
        return overloads
            .Where(overload => overload.TakenValues == mostTaken)
            .OrderBy(overload => overload.MissingValues)
            .SelectMany(overload => overload.Routes);
    }

    public static bool Takes(IHttpRoute route, string name)
    {
        var isInTemplate = ParametersOf(route).Contains(name, StringComparer.OrdinalIgnoreCase);
        var hasDefault = route.Defaults?.ContainsKey(name) == true;
        return isInTemplate || hasDefault;
    }

    /// <summary>An action that has an attribute route cannot be reached by convention.</summary>
    private static List<IHttpRoute> RoutesTo(HttpActionDescriptor action, HttpControllerDescriptor controller, List<IHttpRoute> routes)
    {
        var attributed = routes.FindAll(route => ActionsOf(route).Any(IsTarget));
        return attributed.Count > 0 ? attributed : routes.FindAll(route => Takes(route, Controller));

        // An action selector need not give the same descriptor twice.
        bool IsTarget(HttpActionDescriptor routed) =>
            routed.ControllerDescriptor.ControllerType == controller.ControllerType
            && routed.ActionName == action.ActionName
            && SignatureOf(routed).SequenceEqual(SignatureOf(action));
    }

    private static IEnumerable<(Type, string)> SignatureOf(HttpActionDescriptor action) =>
        action.GetParameters().Select(parameter => (parameter.ParameterType, parameter.ParameterName));

    private static IEnumerable<HttpActionDescriptor> ActionsOf(IHttpRoute route) =>
        route.DataTokens?.Values.OfType<HttpActionDescriptor[]>().SelectMany(actions => actions) ?? [];

    private static IEnumerable<string> ParametersOf(IHttpRoute route) =>
        TemplateParameter.Matches(route.RouteTemplate).Cast<Match>().Select(match => match.Groups[1].Value);

    private sealed class Overload(HttpActionDescriptor action, List<IHttpRoute> routes, RouteLocation location)
    {
        public List<IHttpRoute> Routes => routes;

        public int TakenValues => location.Values.Keys.Count(name => HasParameter(name) || HasAttributeRouteWith(name));

        public int MissingValues =>
            action.GetParameters().Count(parameter => !parameter.IsOptional && !location.Values.ContainsKey(parameter.ParameterName));

        private bool HasParameter(string name) =>
            action.GetParameters().Any(parameter => name.Equals(parameter.ParameterName, StringComparison.OrdinalIgnoreCase));

        // A conventional route has its {id} whichever action it leads to.
        private bool HasAttributeRouteWith(string name) => routes.Exists(route => ActionsOf(route).Any() && Takes(route, name));
    }
}
