using Microsoft.AspNetCore.Mvc.Filters;
using ResultGen.Plans;
using ResultGen.Sending;

namespace ResultGen.Unions;

/// <summary>Does the work of a union's endpoint filters, 406 and <c>Catches</c>, under <c>UseMvc</c>, which has no endpoints.</summary>
internal sealed class WithoutEndpointsFilter : IActionFilter, IOrderedFilter
{
    public static readonly WithoutEndpointsFilter Instance = new();

    /// <summary>Innermost, as an endpoint filter is.</summary>
    public int Order => int.MaxValue;

    public void OnActionExecuting(ActionExecutingContext context)
    {
        var httpContext = context.HttpContext;
        if (httpContext.GetEndpoint() is null && EndpointPlans.For(context).RefusesFormatsOf(httpContext.Request))
        {
            context.Result = NotAcceptableResult.Instance;
        }
    }

    public void OnActionExecuted(ActionExecutedContext context)
    {
        if (context is not { Exception: { } exception, ExceptionHandled: false })
        {
            return;
        }

        var plan = EndpointPlans.For(context);
        if (CatchesFilter.FindCase(context.HttpContext, plan.Cases, exception) is { } declared)
        {
            context.Result = CatchesFilter.Answer(context.HttpContext, plan, declared, exception).ToActionResult();
            context.Exception = null;
        }
    }
}
