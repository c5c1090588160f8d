using Microsoft.AspNetCore.Mvc;
using Microsoft.AspNetCore.Mvc.Infrastructure;
using ResultGen.Formats;

namespace ResultGen.Errors;

/// <summary>An error that a filter returns in place of the action's result, in either host.</summary>
internal sealed class ErrorResult(int statusCode, ProblemDetails problem) : IResult, IStatusCodeHttpResult, IStatusCodeActionResult
{
    public static readonly ErrorResult NotAcceptable = new(StatusCodes.Status406NotAcceptable, new ProblemDetails());

    public int? StatusCode => statusCode;

    public Task ExecuteAsync(HttpContext httpContext)
    {
        httpContext.Response.StatusCode = statusCode;
        if (statusCode == StatusCodes.Status406NotAcceptable)
        {
            OfferSet.AddVary(httpContext.Response.Headers);
        }

        return ErrorWriter.WriteAsync(httpContext, problem, exception: null);
    }

    public Task ExecuteResultAsync(ActionContext context) => ExecuteAsync(context.HttpContext);
}
