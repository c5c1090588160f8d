using Microsoft.AspNetCore.Mvc;
using Microsoft.AspNetCore.Mvc.Infrastructure;
using Microsoft.Extensions.DependencyInjection;
using Microsoft.Extensions.Options;

namespace ResultGen.Plans;

internal static class ApiControllers
{
    /// <summary>The settings behind <c>[ApiController]</c>, or null where it does not apply.</summary>
    public static ApiBehaviorOptions? BehaviorOf(EndpointPlan plan, IServiceProvider services)
    {
        if (plan.Action is null)
        {
            return null;
        }

        var onAssembly = plan.Method?.ReflectedType?.Assembly.GetCustomAttributes(inherit: false) ?? [];
        var applies = plan.Metadata.Concat(onAssembly).Any(item => item is IApiBehaviorMetadata);
        return applies ? services.GetRequiredService<IOptions<ApiBehaviorOptions>>().Value : null;
    }

    /// <summary>Whether MVC adds a problem to a result such as <c>NotFound()</c>.</summary>
    public static bool MapsClientErrors(EndpointPlan plan, IServiceProvider services) =>
        BehaviorOf(plan, services) is { SuppressMapClientErrors: false };
}
