using Microsoft.AspNetCore.Mvc;
using Microsoft.Extensions.DependencyInjection;
using ResultGen.Endpoints;

namespace ResultGen.Errors;

/// <summary>Answers an exception that neither the action's <c>Catches</c> nor one of the app's handlers has taken.</summary>
internal static class ExceptionResponder
{
    public static Task RespondAsync(HttpContext httpContext, ResultGenApp app, Exception exception)
    {
        var mapped = Map(app, exception);
        httpContext.Response.StatusCode = mapped.StatusCode;
        return httpContext
            .RequestServices.GetRequiredService<IProblemDetailsService>()
            .WriteAsync(
                new ProblemDetailsContext
                {
                    HttpContext = httpContext,
                    ProblemDetails = new ProblemDetails
                    {
                        Status = mapped.StatusCode,
                        Detail = mapped.Detail ?? DevelopmentDetail(app, exception),
                    },
                    Exception = exception,
                }
            )
            .AsTask();
    }

    /// <summary>An exception's message may hold anything, so unasked it is shown to developers only.</summary>
    public static string? DevelopmentDetail(ResultGenApp app, Exception exception) => app.IsDevelopment ? exception.Message : null;

    private static MappedException Map(ResultGenApp app, Exception exception)
    {
        var exceptions = app.Options.Errors.Exceptions;
        try
        {
            // The server's own 400 or 413 is nearer than a mapping of IOException or Exception, from which it derives.
            return exception is BadHttpRequestException badRequest
                ? exceptions.Apply(exception, farthest: typeof(BadHttpRequestException)) ?? new(badRequest.StatusCode, null)
                : exceptions.Apply(exception) ?? new(StatusCodes.Status500InternalServerError, null);
        }
        catch (Exception failure)
        {
            app.Logger.ErrorHandlingFailed(failure);
            return new(StatusCodes.Status500InternalServerError, null);
        }
    }
}
