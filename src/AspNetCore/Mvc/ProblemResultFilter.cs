using Microsoft.AspNetCore.Builder;
using Microsoft.AspNetCore.Mvc;
using Microsoft.AspNetCore.Mvc.Abstractions;
using Microsoft.AspNetCore.Mvc.Filters;
using ResultGen.Endpoints;
using ResultGen.Errors;

namespace ResultGen.Mvc;

/// <summary>
/// Sends the problems that MVC makes itself, such as validation's 400 and 415, down the same path as all other errors.
/// Left to MVC, they would not use the app's error model, and could be replaced by 406.
/// </summary>
internal sealed class ProblemResultFilter : IAlwaysRunResultFilter, IOrderedFilter
{
    public static readonly ProblemResultFilter Instance = new();

    /// <summary>Last, so that the app's filters still see the result that MVC made.</summary>
    public int Order => int.MaxValue;

    /// <summary>Gives a controller action the filter in an app that has not registered ResultGen.</summary>
    public static void AddTo(EndpointBuilder builder)
    {
        if (
            builder.Metadata.OfType<ActionDescriptor>().LastOrDefault() is { } action
            && !action.FilterDescriptors.Any(known => known.Filter == Instance)
        )
        {
            action.FilterDescriptors = [.. action.FilterDescriptors, new FilterDescriptor(Instance, FilterScope.Global)];
        }
    }

    public void OnResultExecuting(ResultExecutingContext context)
    {
        if (
            context.Result is ObjectResult { Value: ProblemDetails problem } result and not UnionObjectResult
            && (result.StatusCode ?? problem.Status) is >= 400 and var statusCode
            && EndpointPlan.Of(context.HttpContext) is { ReturnsUnion: true } or { App.Options.Errors.IsInPipeline: true }
        )
        {
            context.Result = new ErrorResult(statusCode, problem);
        }
    }

    public void OnResultExecuted(ResultExecutedContext context) { }
}
