using Microsoft.AspNetCore.Mvc;
using ResultGen.Formats;
using ResultGen.Logging;
using ResultGen.Plans;
using ResultGen.Problems;
using ResultGen.Writers;

namespace ResultGen.Errors;

/// <summary>The one path of every error that no action returned: a problem, or the app's model made from it, negotiated.</summary>
internal static class ErrorWriter
{
    /// <summary>Answers with an error of ResultGen's own, such as 406 or a relay's 502.</summary>
    public static async Task SendStatusAsync(HttpContext httpContext, EndpointPlan plan, int statusCode, Exception? exception)
    {
        httpContext.Response.StatusCode = statusCode;
        var context = new ProblemDetailsContext
        {
            HttpContext = httpContext,
            ProblemDetails = { Status = statusCode },
            Exception = exception,
        };
        var ownService = plan.ErrorModelFor(statusCode) is null ? plan.App.ProblemWriters.For(httpContext).OwnService : null;
        if (ownService is null || !await ownService.TryWriteAsync(context))
        {
            await WriteAsync(context, plan);
        }
    }

    /// <summary>Completes and writes a problem for the status that the response already has, unless one of the app's writers takes it.</summary>
    public static async Task WriteAsync(ProblemDetailsContext context, EndpointPlan plan)
    {
        var httpContext = context.HttpContext;
        var model = plan.ErrorModelFor(httpContext.Response.StatusCode);
        var writers = plan.App.ProblemWriters.For(httpContext);
        var willing = writers.FirstWilling(context);
        if (model is null && willing is not null && IsTheAppsChoice(willing, context, plan))
        {
            await willing.WriteAsync(context);
            return;
        }

        var style = StyleOf(willing ?? writers.Default, plan);
        await WithPlainFallbackAsync(httpContext, plan, () =>
        {
            var problem = style.Problems.CompleteError(context);
            problem.Status = httpContext.Response.StatusCode;
            return model is null
                ? SendAsync(httpContext, plan, style.Formats.OffersForError(problem.GetType()), problem)
                : WriteModelAsync(httpContext, plan, model, problem, context.Exception);
        });
    }

    /// <summary>Makes the app's model of a problem that is complete.</summary>
    public static object CreateModel(HttpContext httpContext, ErrorModel model, ProblemDetails problem, Exception? exception)
    {
        // The model may rely on a title, which a problem that an action or the app's factory made can lack.
        var titled = problem.Title is null ? ProblemConventions.WithStandardText(ProblemConventions.Copy(problem)) : problem;
        return model.Create(new ErrorBodyContext(httpContext, httpContext.Response.StatusCode, titled, exception));
    }

    /// <summary>Runs code that calls the app's hook, model or formatters, and answers with a plain 500 problem if that throws.</summary>
    public static async Task WithPlainFallbackAsync(HttpContext httpContext, EndpointPlan plan, Func<Task> write)
    {
        var response = httpContext.Response;
        try
        {
            await write();
        }
        catch (Exception failure) when (!BrokenResponse.HasBegun(response))
        {
            // Nothing of the app's is in this answer, so it cannot fail the same way.
            plan.App.Logger.ErrorHandlingFailed(failure);
            response.StatusCode = StatusCodes.Status500InternalServerError;
            response.ContentLength = null;
            var plain = ProblemConventions.WithStandardText(new() { Status = response.StatusCode });
            await SendAsync(httpContext, plan, ErrorRules.OffersOf(plan, typeof(ProblemDetails)), plain);
        }
    }

    public static Task SendAsync(HttpContext httpContext, EndpointPlan plan, OfferSet offers, object body) =>
        BrokenResponse.Guard(httpContext, offers.Negotiate(httpContext, body), body, plan.App.Logger);

    /// <summary>MVC's writer asks the formatter selector, which the app may have replaced. It writes only plain problems in full.</summary>
    private static bool IsTheAppsChoice(IProblemDetailsWriter writer, ProblemDetailsContext context, EndpointPlan plan) =>
        ProblemWriterChain.KindOf(writer) switch
        {
            ProblemWriterKind.AppsOwn => true,
            ProblemWriterKind.ForControllers => plan.App.HasOwnFormatterSelector
                && context.ProblemDetails.GetType() == typeof(ProblemDetails)
                && ApiControllers.MapsClientErrors(plan, context.HttpContext.RequestServices),
            ProblemWriterKind.Default => false,
        };

    /// <summary>A problem is completed and written as the framework's writer that it stands in for would have done.</summary>
    private static ApiStyle StyleOf(IProblemDetailsWriter? writer, EndpointPlan plan) =>
        writer is null
            ? plan.ErrorStyle
            : ProblemWriterChain.KindOf(writer) switch
            {
                ProblemWriterKind.ForControllers => plan.App.Controllers,
                ProblemWriterKind.Default => plan.App.MinimalApis,
                ProblemWriterKind.AppsOwn => plan.ErrorStyle,
            };

    private static Task WriteModelAsync(
        HttpContext httpContext,
        EndpointPlan plan,
        ErrorModel model,
        ProblemDetails problem,
        Exception? exception
    ) => SendAsync(httpContext, plan, ErrorRules.OffersOf(plan, model.BodyType), CreateModel(httpContext, model, problem, exception));
}
