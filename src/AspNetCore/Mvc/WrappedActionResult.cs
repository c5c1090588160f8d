using Microsoft.AspNetCore.Mvc;
using Microsoft.AspNetCore.Mvc.Infrastructure;
using Microsoft.Extensions.DependencyInjection;
using ResultGen.Plans;
using ResultGen.Sending;
using ResultGen.Writers;

namespace ResultGen.Mvc;

/// <summary>One of MVC's results, with the status and headers of the case that wraps it.</summary>
internal sealed class WrappedActionResult(ResultUnion union, IActionResult wrapped) : ActionResult, IStatusCodeActionResult
{
    public int? StatusCode => union.StatusCode;

    /// <summary>Puts the case's status and headers on the response, as an action could have, and leaves the result itself.</summary>
    public IActionResult Unwrap(HttpContext httpContext, EndpointPlan plan)
    {
        if (ConditionalResponses.StatusInPlaceOf(union, plan, httpContext.Request) is { } statusCode)
        {
            return new BodyLeftOutResult(union, statusCode);
        }

        WrappedBody.Prepare(httpContext, union.StatusCode, union);
        if (union.StatusCode == StatusCodes.Status304NotModified)
        {
            CaseSender.RepeatVary(httpContext, plan);
        }

        return wrapped;
    }

    /// <summary>Runs only where no filter of ResultGen's has unwrapped it, so the filter of <c>[ApiController]</c> has passed it by.</summary>
    public override Task ExecuteResultAsync(ActionContext context)
    {
        var services = context.HttpContext.RequestServices;
        var plan = EndpointPlans.For(context);
        var result = Unwrap(context.HttpContext, plan);
        if (result is IClientErrorActionResult { StatusCode: >= 400 } error && ApiControllers.MapsClientErrors(plan, services))
        {
            result = services.GetRequiredService<IClientErrorFactory>().GetClientError(context, error) ?? result;
        }

        // A view needs this very context, which holds the model state.
        return result.ExecuteResultAsync(context);
    }

    private sealed class BodyLeftOutResult(ResultUnion union, int statusCode) : ActionResult, IStatusCodeActionResult
    {
        public int? StatusCode => statusCode;

        public override Task ExecuteResultAsync(ActionContext context) =>
            ConditionalResponses.AnswerAsync(context.HttpContext, statusCode, union, varies: false);
    }
}
