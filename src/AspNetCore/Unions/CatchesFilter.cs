using Microsoft.AspNetCore.Mvc;
using Microsoft.AspNetCore.WebUtilities;
using Microsoft.Extensions.Logging;
using ResultGen.CompilerServices;
using ResultGen.Errors;
using ResultGen.Logging;
using ResultGen.Plans;
using ResultGen.Problems;
using ResultGen.Writers;

namespace ResultGen.Unions;

/// <summary>Turns the exceptions that an action's cases name in <c>Catches</c> into those cases.</summary>
internal static class CatchesFilter
{
    private static readonly Type[] ProblemTypes =
    [
        typeof(ProblemDetails),
        typeof(HttpValidationProblemDetails),
        typeof(ValidationProblemDetails),
        typeof(HttpProblem),
    ];

    public static void RequireBodies(AppPlan app, ResponseCase[] cases, string actionName) => RulesOf(app).RequireBodies(cases, actionName);

    public static async ValueTask<object?> InvokeAsync(
        EndpointFilterInvocationContext context,
        EndpointFilterDelegate next,
        ResponseCase[] cases
    )
    {
        var httpContext = context.HttpContext;
        try
        {
            return await next(context);
        }
        catch (Exception exception) when (FindCase(httpContext, cases, exception) is { } declared)
        {
            return Answer(httpContext, EndpointPlans.For(httpContext), declared, exception);
        }
    }

    /// <summary>The case that catches an exception, or null if there is none or it is too late to send one.</summary>
    public static ResponseCase? FindCase(HttpContext httpContext, ResponseCase[] cases, Exception exception)
    {
        var isTooLate = BrokenResponse.IsClientGone(httpContext, exception) || BrokenResponse.HasBegun(httpContext.Response);
        return isTooLate ? null : CatchRules.FindCase(cases, exception);
    }

    public static AspNetCoreUnion Answer(HttpContext httpContext, EndpointPlan plan, ResponseCase declared, Exception exception)
    {
        var statusCode = declared.Statuses.First;
        plan.App.Logger.ExceptionAnswered(statusCode >= 500 ? LogLevel.Error : LogLevel.Debug, statusCode, exception);
        httpContext.Response.StatusCode = statusCode;
        try
        {
            return new CaughtCase(declared, CreateBody(httpContext, plan, declared, exception), exception);
        }
        catch (Exception failure)
        {
            throw CatchRules.ModelFailed(failure, exception);
        }
    }

    private static CatchRules RulesOf(AppPlan app) =>
        new(ProblemTypes, app.Options.Errors.Model?.BodyType, useBodyCall: "AddResultGen(o => o.Errors.UseBody(...))");

    private static object? CreateBody(HttpContext httpContext, EndpointPlan plan, ResponseCase declared, Exception exception)
    {
        var statusCode = declared.Statuses.First;
        ShownError Shown() => plan.App.Options.Errors.Exceptions.Show(exception);
        ProblemDetails Problem() => ExceptionProblems.Create(plan, exception, new(statusCode, Shown()), declared.BodyType);
        string? Detail() => ExceptionProblems.DetailOf(plan.App, exception, Shown());

        return RulesOf(plan.App).BodyOf(declared, exception.GetType(), plan.Method?.Name ?? "an action") switch
        {
            CaughtBody.Nothing => null,
            CaughtBody.Carried => declared.Carrier!.Read(exception),
            CaughtBody.HostError => Problem(),
            CaughtBody.ErrorModel => CreateModel(httpContext, plan, Problem(), exception),
            CaughtBody.Text => CatchRules.TextOf(declared, Detail(), ReasonPhrases.GetReasonPhrase(statusCode)),
        };
    }

    private static object CreateModel(HttpContext httpContext, EndpointPlan plan, ProblemDetails problem, Exception exception)
    {
        var completed = plan.Style.Problems.CompleteError(ProblemConventions.ContextOf(httpContext, problem, exception));
        return ErrorWriter.CreateModel(httpContext, plan.App.Options.Errors.Model!, completed, exception);
    }

    private sealed class CaughtCase(ResponseCase declared, object? body, Exception exception)
        : AspNetCoreUnion(declared, body),
            IValueHttpResult
    {
        public object? Value => UntypedBody;

        internal override Exception Caught => exception;
    }
}
