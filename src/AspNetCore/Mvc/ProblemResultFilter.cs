using Microsoft.AspNetCore.Mvc;
using Microsoft.AspNetCore.Mvc.Filters;
using ResultGen.Errors;
using ResultGen.Plans;

namespace ResultGen.Mvc;

/// <summary>
/// Negotiates the problems that MVC or a controller has made, such as validation's 400 and 415, as all other errors are.
/// Left to MVC, they would not use the app's error model, and could be replaced by 406.
/// </summary>
internal sealed class ProblemResultFilter : IAlwaysRunResultFilter, IOrderedFilter
{
    public static readonly ProblemResultFilter Instance = new();

    /// <summary>Last, so that the app's filters still see the result that MVC made.</summary>
    public int Order => int.MaxValue;

    public void OnResultExecuting(ResultExecutingContext context)
    {
        if (context.Result is not ObjectResult { Value: ProblemDetails problem } result || result is UnionObjectResult)
        {
            return;
        }

        var statusCode = result.StatusCode ?? problem.Status ?? 0;
        var plan = EndpointPlans.For(context);
        if (ErrorRules.TakesFromMvc(plan, statusCode, ErrorScope.Covers(context.HttpContext, plan.App)))
        {
            context.Result = new ErrorObjectResult(result, problem, statusCode, plan);
        }
    }

    public void OnResultExecuted(ResultExecutedContext context) { }
}
