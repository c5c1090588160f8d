using System.Web.Http.Controllers;
using System.Web.Http.Tracing;
using ResultGen.CompilerServices;
using ResultGen.WebApi.Plans;
using ResultGen.WebApi.Writers;

namespace ResultGen.WebApi.Errors;

/// <summary>Answers an exception with the case that names it in <c>Catches</c>.</summary>
internal static class CaughtExceptionResponse
{
    /// <summary>Fails on every request, so that the fault shows long before the rare exception does.</summary>
    public static void RequireBodies(ActionPlan plan, HttpActionDescriptor action)
    {
        foreach (var declared in plan.Cases)
        {
            if (declared.Catches.Length > 0 && !CatchesBodies.CanMake(declared.BodyType, plan.Options.Errors.Model))
            {
                throw new InvalidOperationException(
                    $"The case {declared.Name} of {action.ActionName} has Catches, but an exception cannot be made into a {declared.BodyType}. "
                        + "Declare HttpError, a string or no body, or name that type in config.UseResultGen(o => o.Errors.UseBody(...))."
                );
            }
        }
    }

    public static async Task<HttpResponseMessage> CreateAsync(ResponseCase declared, Exception exception, ResponseContext context)
    {
        var statusCode = declared.Statuses.First;
        Log.Notice(
            context.Action.Configuration,
            context.Request,
            TraceLevel.Debug,
            $"An exception was answered with {statusCode}.",
            exception
        );
        if (statusCode >= 500)
        {
            await Log.FailureAsync(context.Request, exception);
        }

        var body = MakeBody(declared, exception, context);
        return await UnionResponse.CreateAsync(new CaughtResult(declared, body), context);
    }

    private static object? MakeBody(ResponseCase declared, Exception exception, ResponseContext context)
    {
        try
        {
            var statusCode = declared.Statuses.First;
            var error = ErrorWriter.Describe(context.Request, statusCode, exception, detail: null);
            var bodyContext = new ErrorBodyContext(context.Request, statusCode, error, exception);
            return CatchesBodies.Make(declared, context.Action.Options.Errors.Model, bodyContext);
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

    private sealed class CaughtResult(ResponseCase declared, object? body) : ResultUnion(declared, body);
}
