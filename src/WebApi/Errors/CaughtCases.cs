using System.Web.Http.Controllers;
using System.Web.Http.Tracing;
using ResultGen.CompilerServices;
using ResultGen.WebApi.Pipeline;

namespace ResultGen.WebApi.Errors;

/// <summary>Turns the exceptions that an action's cases name in <c>Catches</c> into those cases.</summary>
internal static class CaughtCases
{
    /// <summary>Fails on every request, so that the fault shows long before the rare exception does.</summary>
    public static void RequireBodies(ActionPlan plan, HttpActionDescriptor action)
    {
        foreach (var declared in plan.Cases)
        {
            if (
                declared is { Catches.Length: > 0, BodyType: { } type }
                && type != typeof(string)
                && type != typeof(HttpError)
                && !IsErrorModel(plan, type)
            )
            {
                throw new InvalidOperationException(
                    $"The case {declared.Name} of {action.ActionName} has Catches, but an exception cannot be made into a {type}. "
                        + "Declare HttpError, a string or no body, or name that type in config.UseResultGen(o => o.Errors.UseBody(...))."
                );
            }
        }
    }

    public static async Task<HttpResponseMessage> AnswerAsync(
        HttpRequestMessage request,
        ActionPlan plan,
        ResponseCase declared,
        Exception exception,
        CancellationToken cancellationToken
    )
    {
        var statusCode = declared.Statuses.First;
        Log.Notice(plan.Configuration, request, TraceLevel.Debug, $"An exception was answered with {statusCode}.", exception);
        if (statusCode >= 500)
        {
            await Log.FailureAsync(request, exception);
        }

        object? body;
        try
        {
            body = BodyFor(request, plan, declared, exception);
        }
        catch (Exception failure)
        {
            throw new AggregateException(
                "The app's error model could not be made for an exception that the action catches.",
                failure,
                exception
            );
        }

        return await new CaughtCase(declared, body).ExecuteAsync(cancellationToken);
    }

    private static bool IsErrorModel(ActionPlan plan, Type bodyType) => bodyType.IsAssignableFrom(plan.Options.Errors.Model?.BodyType);

    private static object? BodyFor(HttpRequestMessage request, ActionPlan plan, ResponseCase declared, Exception exception)
    {
        var statusCode = declared.Statuses.First;
        var error = ErrorWriter.Describe(request, statusCode, exception, detail: null);
        return declared.BodyType switch
        {
            null => null,
            var type when type == typeof(HttpError) => error,
            var type when IsErrorModel(plan, type) => plan.Options.Errors.Model!.Create(
                new ErrorBodyContext(request, statusCode, error, exception)
            ),
            _ => error.ExceptionMessage ?? declared.Description ?? error.Message,
        };
    }

    private sealed class CaughtCase(ResponseCase declared, object? body) : WebApiUnion(declared, body);
}
