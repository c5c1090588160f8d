using Microsoft.AspNetCore.Mvc;
using Microsoft.AspNetCore.Mvc.Abstractions;
using Microsoft.AspNetCore.Mvc.Controllers;
using Microsoft.Extensions.Options;
using ResultGen.Mvc;
using ResultGen.Plans;
using ResultGen.Unions;

namespace ResultGen.Setup;

/// <summary>Under <c>UseMvc</c>, gives the actions that return unions the filters that they otherwise get with their endpoints.</summary>
internal sealed class UnionActionsSetup(IServiceProvider services, IOptions<MvcOptions> mvc) : IActionDescriptorProvider
{
    public int Order => 0;

    public void OnProvidersExecuting(ActionDescriptorProviderContext context) { }

    public void OnProvidersExecuted(ActionDescriptorProviderContext context)
    {
        if (mvc.Value.EnableEndpointRouting)
        {
            return;
        }

        var app = AppPlan.For(services);
        foreach (var action in context.Results.OfType<ControllerActionDescriptor>())
        {
            if (EndpointPlan.UnionCasesOf(action) is not { } cases)
            {
                continue;
            }

            // Of two filters with one order the later is the inner, and a case that has caught an exception needs finishing too.
            CatchesFilter.RequireBodies(app, cases, action.DisplayName ?? action.ActionName);
            action.Ensure(new UnionResultFilter());
            action.Ensure(WithoutEndpointsFilter.Instance);
        }
    }
}
