using Microsoft.AspNetCore.Mvc;
using Microsoft.AspNetCore.WebUtilities;
using Microsoft.Extensions.Logging;
using ResultGen.Cases;
using ResultGen.CompilerServices;
using ResultGen.Endpoints;
using ResultGen.Responses;

namespace ResultGen.Errors;

/// <summary>Turns the exceptions that an action's cases name in <c>Catches</c> into those cases.</summary>
internal sealed class CatchesFilter
{
    private readonly ResultGenApp app;
    private readonly ResponseCase[] cases;

    public CatchesFilter(ResultGenApp app, ResponseCase[] cases, string endpointName)
    {
        this.app = app;
        this.cases = cases;
        if (Array.Find(cases, declared => declared.Catches.Length > 0 && !CanMakeBody(declared.BodyType)) is { } unmakeable)
        {
            throw new InvalidOperationException(
                $"The case {unmakeable.Name} of {endpointName} has Catches, but nothing can make its body, {unmakeable.BodyType}, from an exception. "
                    + "Make that type the app's error model with AddResultGen(o => o.Errors.UseBody(...)), or declare ProblemDetails, a string or no body."
            );
        }
    }

    public async ValueTask<object?> InvokeAsync(EndpointFilterInvocationContext context, EndpointFilterDelegate next)
    {
        var httpContext = context.HttpContext;
        try
        {
            return await next(context);
        }
        catch (Exception exception)
            when (CatchingCases.Find(cases, exception) is { } declared
                && !BrokenResponse.IsClientGone(httpContext, exception)
                && !BrokenResponse.HasBegun(httpContext.Response)
            )
        {
            var statusCode = declared.Statuses.First;
            app.Logger.ExceptionAnswered(statusCode >= 500 ? LogLevel.Error : LogLevel.Debug, statusCode, exception);
            httpContext.Response.StatusCode = statusCode;
            try
            {
                return new CaughtCase(declared, BodyFor(httpContext, declared, exception));
            }
            catch (Exception failure)
            {
                throw new AggregateException(
                    "The app's error model could not be made for an exception that the action catches.",
                    failure,
                    exception
                );
            }
        }
    }

    private bool IsErrorModel(Type bodyType) => app.Options.Errors.Model?.BodyType.IsAssignableTo(bodyType) == true;

    private bool CanMakeBody(Type? bodyType) =>
        bodyType is null || bodyType == typeof(string) || bodyType == typeof(ProblemDetails) || IsErrorModel(bodyType);

    private object? BodyFor(HttpContext httpContext, ResponseCase declared, Exception exception)
    {
        var statusCode = declared.Statuses.First;
        var problem = new ProblemDetails { Status = statusCode, Detail = ExceptionResponder.DevelopmentDetail(app, exception) };
        return declared.BodyType switch
        {
            null => null,
            var type when type == typeof(ProblemDetails) => problem,
            var type when IsErrorModel(type) => app.Options.Errors.Model!.Create(
                new ErrorBodyContext(
                    httpContext,
                    statusCode,
                    EndpointPlan.Of(httpContext).Host.Problems.Complete(httpContext, problem, exception),
                    exception
                )
            ),
            _ => problem.Detail ?? declared.Description ?? ReasonPhrases.GetReasonPhrase(statusCode),
        };
    }

    private sealed class CaughtCase(ResponseCase declared, object? body) : AspNetCoreUnion(declared, body), IValueHttpResult
    {
        public object? Value => UntypedBody;
    }
}
