using Microsoft.AspNetCore.Mvc;
using Microsoft.AspNetCore.Mvc.Abstractions;
using Microsoft.AspNetCore.Mvc.Filters;
using ResultGen.Cases;
using ResultGen.CompilerServices;
using ResultGen.Plans;
using ResultGen.Problems;

namespace ResultGen.Mvc;

/// <summary>
/// Finishes a result right after the action, so that the app's filters see what they would see of the framework's own: a problem that
/// is complete, and a wrapped result itself. A union cannot do that when MVC converts it, for it is given no request.
/// </summary>
internal sealed class UnionResultFilter : IActionFilter, IOrderedFilter
{
    // Each action has a filter of its own, so the app need be looked up only once.
    private AppPlan? app;

    /// <summary>Innermost.</summary>
    public int Order => int.MaxValue;

    public static bool MayBeNeededFor(ResponseCase[] cases) => Has(cases, BodyKind.Wrapped) || Has(cases, BodyKind.Problem);

    /// <summary>Each filter slows every request down, and a problem that nothing looks at can be completed when it is sent.</summary>
    public static bool IsNeededOn(ActionDescriptor action, ResponseCase[] cases, AppPlan app, IServiceProvider services)
    {
        if (Has(cases, BodyKind.Wrapped))
        {
            return true;
        }

        var isCertainlyUnseen = app.HasServices && !app.Controllers.Problems.HasHook && !ResultObservers.MayExistOn(action, services);
        return Has(cases, BodyKind.Problem) && !isCertainlyUnseen;
    }

    public void OnActionExecuting(ActionExecutingContext context)
    {
        var problems = AppOf(context).Controllers.Problems as ControllerProblems;
        problems?.WatchFactory(context.HttpContext);
    }

    public void OnActionExecuted(ActionExecutedContext context)
    {
        if (context.Result is UnionObjectResult withBody)
        {
            withBody.CompleteProblem(context.HttpContext, AppOf(context));
        }
        else if (context.Result is WrappedActionResult wrapped)
        {
            context.Result = wrapped.Unwrap(context.HttpContext, EndpointPlans.For(context));
        }
    }

    private static bool Has(ResponseCase[] cases, BodyKind kind) =>
        Array.Exists(cases, declared => !declared.FromPipeline && BodyKinds.Of(declared.BodyType) == kind);

    private AppPlan AppOf(ActionContext context) => app ??= AppPlan.For(context.HttpContext.RequestServices);
}
