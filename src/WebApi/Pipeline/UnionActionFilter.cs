using System.Web.Http.Controllers;
using System.Web.Http.Filters;
using ResultGen.Cases;
using ResultGen.CompilerServices;
using ResultGen.Errors;
using ResultGen.WebApi.Errors;
using ResultGen.WebApi.Messages;
using ResultGen.WebApi.Plans;
using ResultGen.WebApi.Writers;

namespace ResultGen.WebApi.Pipeline;

/// <summary>Decides 400 and 406 before an action that returns a union runs, and answers the exceptions that its cases catch.</summary>
internal sealed class UnionActionFilter : IActionFilter
{
    public bool AllowMultiple => false;

    public async Task<HttpResponseMessage> ExecuteActionFilterAsync(
        HttpActionContext actionContext,
        CancellationToken cancellationToken,
        Func<Task<HttpResponseMessage>> continuation
    )
    {
        var request = actionContext.Request;
        var plan = ActionPlan.ForAction(actionContext.ActionDescriptor);
        using var current = CurrentRequest.Enter(request);
        CaughtExceptionResponse.RequireBodies(plan, actionContext.ActionDescriptor);

        var invalidInput = plan.Options.RejectInvalidModelState ? BindingFailures.Find(actionContext) : null;
        if (invalidInput is not null)
        {
            return await new ErrorWriter(plan).CreateAsync(request, (int)HttpStatusCode.BadRequest, invalidInput, exception: null);
        }

        if (plan.IsNotAcceptableTo(request))
        {
            var refusal = await new ErrorWriter(plan).CreateAsync(request, (int)HttpStatusCode.NotAcceptable, error: null, exception: null);
            ResponseHeaders.VaryByAccept(refusal);
            return refusal;
        }

        try
        {
            return await continuation();
        }
        catch (Exception exception) when (FindCatchingCase(plan, current, exception, cancellationToken) is { } declared)
        {
            var context = new ResponseContext(request, plan, new ErrorWriter(plan), cancellationToken);
            return await CaughtExceptionResponse.CreateAsync(declared, exception, context);
        }
    }

    private static ResponseCase? FindCatchingCase(
        ActionPlan plan,
        CurrentRequest current,
        Exception exception,
        CancellationToken clientGone
    )
    {
        if (current.ResultHasRun)
        {
            return null;
        }

        if (exception is OperationCanceledException && clientGone.IsCancellationRequested)
        {
            return null;
        }

        return CatchRules.FindCase(plan.Cases, exception);
    }

    internal sealed class Provider : IFilterProvider
    {
        // A scope beyond Action puts the filter inside all of the app's, and out of reach of [OverrideActionFilters].
        private static readonly FilterInfo Innermost = new(new UnionActionFilter(), FilterScope.Action + 1);

        public IEnumerable<FilterInfo> GetFilters(HttpConfiguration configuration, HttpActionDescriptor actionDescriptor) =>
            UnionCases.TryRead(actionDescriptor.ReturnType) is null ? [] : [Innermost];
    }
}
