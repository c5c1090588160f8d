using System.Runtime.CompilerServices;
using Microsoft.AspNetCore.Diagnostics;
using Microsoft.AspNetCore.Http.Features;
using Microsoft.AspNetCore.Mvc;
using Microsoft.AspNetCore.Mvc.Abstractions;
using Microsoft.Extensions.DependencyInjection;
using ResultGen.Errors;
using ResultGen.Logging;

namespace ResultGen.Plans;

/// <summary>Finds the plan of a request. The code that the framework calls does so once, and hands the plan down.</summary>
internal static class EndpointPlans
{
    private static readonly ConditionalWeakTable<object, EndpointPlan> Known = [];

    public static EndpointPlan For(HttpContext httpContext) =>
        EndpointOf(httpContext) is { } endpoint ? For(endpoint, httpContext) : AppPlan.For(httpContext.RequestServices).WithoutEndpoint;

    public static EndpointPlan For(ActionContext context)
    {
        var httpContext = context.HttpContext;
        if (EndpointOf(httpContext) is { } endpoint)
        {
            return For(endpoint, httpContext);
        }

        // Under UseMvc there is an action and no endpoint.
        return context.ActionDescriptor is { } action
            ? ForAction(action, httpContext.RequestServices)
            : AppPlan.For(httpContext.RequestServices).WithoutEndpoint;
    }

    public static EndpointPlan For(Endpoint endpoint, AppPlan app) => Known.GetValue(endpoint, _ => new(app, endpoint.Metadata));

    /// <summary>What the endpoint of an action would have as its metadata, before any conventions.</summary>
    public static object[] MetadataOf(ActionDescriptor action) =>
        [.. action.EndpointMetadata ?? [], action, .. action.FilterDescriptors?.Select(descriptor => descriptor.Filter) ?? []];

    public static Endpoint? EndpointOf(HttpContext httpContext)
    {
        // The indexer spares the generic virtual call behind GetEndpoint.
        var features = httpContext.Features;
        var routed = (IEndpointFeature?)features[typeof(IEndpointFeature)];

        // The exception handler takes the endpoint off the request.
        return routed?.Endpoint ?? features.Get<IExceptionHandlerFeature>()?.Endpoint;
    }

    private static EndpointPlan For(Endpoint endpoint, HttpContext httpContext)
    {
        if (Known.TryGetValue(endpoint, out var plan))
        {
            return plan;
        }

        // Routing's stand-ins for 405 and 415 have no metadata, and may be made per request.
        var app = AppPlan.For(httpContext.RequestServices);
        return endpoint.Metadata.Count == 0 ? app.WithoutEndpoint : For(endpoint, app);
    }

    private static EndpointPlan ForAction(ActionDescriptor action, IServiceProvider? services) =>
        Known.GetValue(action, _ => CreateForAction(action, services));

    private static EndpointPlan CreateForAction(ActionDescriptor action, IServiceProvider? services)
    {
        var plan = new EndpointPlan(AppPlan.For(services), MetadataOf(action));

        // With neither an endpoint nor registration, nothing of ResultGen's has run before now that could have set the action up.
        if (plan.ReturnsUnion && CatchRules.AnyCatches(plan.Cases) && services?.GetService<AppPlan>() is null)
        {
            plan.App.Logger.CatchesIsNotInstalled(action.DisplayName);
        }

        return plan;
    }
}
