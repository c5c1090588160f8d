using System.Web.Http.Controllers;
using System.Web.Http.Filters;
using ResultGen.Cases;
using ResultGen.WebApi.Errors;
using ResultGen.WebApi.Responses;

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
        var plan = ActionPlan.Of(actionContext.ActionDescriptor);
        using var current = CurrentRequest.Enter(request);
        CaughtCases.RequireBodies(plan, actionContext.ActionDescriptor);
        if (plan.Options.RejectInvalidModelState && BindingFailures.Of(actionContext) is { } invalid)
        {
            return await ErrorWriter.CreateAsync(request, (int)HttpStatusCode.BadRequest, invalid, exception: null);
        }

        if (plan.IsNotAcceptableTo(request))
        {
            var refusal = await ErrorWriter.CreateAsync(request, (int)HttpStatusCode.NotAcceptable, error: null, exception: null);
            ResponseHeaders.VaryByAccept(refusal);
            return refusal;
        }

        try
        {
            return await continuation();
        }
        catch (Exception exception)
            when (!current.ResultHasRun
                && !(exception is OperationCanceledException && cancellationToken.IsCancellationRequested)
                && CatchingCases.Find(plan.Cases, exception) is { } declared
            )
        {
            return await CaughtCases.AnswerAsync(request, plan, declared, exception, cancellationToken);
        }
    }

    internal sealed class Provider : IFilterProvider
    {
        // A scope beyond Action puts the filter inside all of the app's, and out of reach of [OverrideActionFilters].
        private static readonly FilterInfo Innermost = new(new UnionActionFilter(), FilterScope.Action + 1);

        public IEnumerable<FilterInfo> GetFilters(HttpConfiguration configuration, HttpActionDescriptor actionDescriptor) =>
            UnionCases.Of(actionDescriptor.ReturnType) is null ? [] : [Innermost];
    }
}
