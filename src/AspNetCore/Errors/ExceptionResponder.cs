using Microsoft.AspNetCore.Builder;
using Microsoft.AspNetCore.Diagnostics;
using Microsoft.AspNetCore.Http.Features;
using Microsoft.Extensions.DependencyInjection;
using Microsoft.Extensions.Logging;
using ResultGen.Logging;
using ResultGen.Plans;

namespace ResultGen.Errors;

/// <summary>Answers an exception that neither the action's <c>Catches</c> nor one of the app's handlers has taken.</summary>
internal static class ExceptionResponder
{
    private static readonly object ClientsFaultKey = new();

    /// <summary>Makes the framework's exception handler answer through the app's mappings.</summary>
    public static ExceptionHandlerOptions Configure(ExceptionHandlerOptions options, AppPlan app)
    {
        options.AllowStatusCode404Response = true;
        options.ExceptionHandler = httpContext =>
            RespondAsync(httpContext, app, httpContext.Features.GetRequiredFeature<IExceptionHandlerFeature>().Error);
#if NET10_0_OR_GREATER
        // An exception that maps to a client's error is no fault of the server's.
        options.SuppressDiagnosticsCallback ??= context =>
            context.ExceptionHandledBy == ExceptionHandledType.ExceptionHandlerService || IsClientsFault(context.HttpContext);
#endif
        return options;
    }

    /// <summary>Answers with the exception's mapping, or else with the status that the framework's handler has chosen.</summary>
    public static async Task RespondAsync(HttpContext httpContext, AppPlan app, Exception exception)
    {
        var mapped = Map(app, exception, httpContext.Response.StatusCode);
        var statusCode = mapped?.StatusCode ?? httpContext.Response.StatusCode;
        if (mapped is { StatusCode: < 500 })
        {
            httpContext.Items[ClientsFaultKey] = null;
            app.Logger.ExceptionAnswered(LogLevel.Debug, statusCode, exception);
        }

        httpContext.Response.StatusCode = statusCode;
        var context = new ProblemDetailsContext
        {
            HttpContext = httpContext,
            AdditionalMetadata = EndpointPlans.EndpointOf(httpContext)?.Metadata,
            ProblemDetails = ExceptionProblems.Create(EndpointPlans.For(httpContext), exception, mapped ?? new(statusCode)),
            Exception = exception,
        };
        await httpContext.RequestServices.GetRequiredService<IProblemDetailsService>().TryWriteAsync(context);
    }

#if NET10_0_OR_GREATER
    // The status is checked again, since the app's hook or model may have failed and left 500.
    private static bool IsClientsFault(HttpContext httpContext) =>
        httpContext.Items.ContainsKey(ClientsFaultKey) && httpContext.Response.StatusCode < 500;
#endif

    private static MappedException? Map(AppPlan app, Exception exception, int selectedStatus)
    {
        var exceptions = app.Options.Errors.Exceptions;
        try
        {
            if (exception is not BadHttpRequestException badRequest)
            {
                return exceptions.Apply(exception);
            }

            // The server's own 400 or 413 is nearer than a mapping of IOException or Exception, from which it derives.
            var ownStatus = selectedStatus == StatusCodes.Status500InternalServerError ? badRequest.StatusCode : selectedStatus;
            return exceptions.Apply(exception, farthest: typeof(BadHttpRequestException)) ?? new(ownStatus);
        }
        catch (Exception failure)
        {
            app.Logger.ErrorHandlingFailed(failure);
            return new(StatusCodes.Status500InternalServerError);
        }
    }
}
