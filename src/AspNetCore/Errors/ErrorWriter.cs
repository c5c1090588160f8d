using Microsoft.AspNetCore.Mvc;
using ResultGen.Cases;
using ResultGen.Endpoints;
using ResultGen.Problems;
using ResultGen.Responses;

namespace ResultGen.Errors;

/// <summary>The one path of every error that no action returned: a problem, or the app's model made from it, negotiated.</summary>
internal static class ErrorWriter
{
    /// <summary>Writes the body for the status that the response already has.</summary>
    public static async Task WriteAsync(HttpContext httpContext, ProblemDetails given, Exception? exception)
    {
        var plan = EndpointPlan.Of(httpContext);
        var response = httpContext.Response;
        var model = plan.DeclaresOwn(response.StatusCode, BodyKind.Problem) ? null : plan.App.Options.Errors.Model;
        try
        {
            var problem = plan.ErrorHost.Problems.Complete(httpContext, given, exception);
            await (
                model is null
                    ? SendAsync(httpContext, plan, problem.GetType(), problem)
                    : SendAsync(
                        httpContext,
                        plan,
                        model.BodyType,
                        model.Create(new ErrorBodyContext(httpContext, response.StatusCode, problem, exception))
                    )
            );
        }
        catch (Exception failure) when (!BrokenResponse.HasBegun(response))
        {
            // Nothing of the app's is in this answer, so it cannot fail the same way.
            plan.App.Logger.ErrorHandlingFailed(failure);
            response.StatusCode = StatusCodes.Status500InternalServerError;
            response.ContentLength = null;
            await SendAsync(httpContext, plan, typeof(ProblemDetails), ProblemConventions.Plain(new() { Status = response.StatusCode }));
        }
    }

    private static Task SendAsync(HttpContext httpContext, EndpointPlan plan, Type bodyType, object body) =>
        BrokenResponse.Guard(httpContext, plan.ErrorHost.Formats.OffersForError(bodyType).Negotiate(httpContext, body), body);
}
