using System.Web.Http.Controllers;
using System.Web.Http.Tracing;
using ResultGen.CompilerServices;
using ResultGen.Errors;
using ResultGen.WebApi.Messages;
using ResultGen.WebApi.Plans;
using ResultGen.WebApi.Writers;

namespace ResultGen.WebApi.Errors;

/// <summary>Answers an exception with the case that names it in <c>Catches</c>.</summary>
internal static class CaughtExceptionResponse
{
    /// <summary>Fails on every request, so that the fault shows long before the rare exception does.</summary>
    public static void RequireBodies(ActionPlan plan, HttpActionDescriptor action)
    {
        if (CatchRules.AnyCatches(plan.Cases))
        {
            RulesOf(plan.Options).RequireBodies(plan.Cases, action.ActionName);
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

    private static CatchRules RulesOf(ResultGenOptions options) =>
        new(
            [typeof(HttpError), typeof(HttpProblem)],
            options.Errors.Model?.BodyType,
            useBodyCall: "config.UseResultGen(o => o.Errors.UseBody(...))"
        );

    private static object? MakeBody(ResponseCase declared, Exception exception, ResponseContext context)
    {
        var (request, options) = (context.Request, context.Action.Options);
        var statusCode = declared.Statuses.First;
        HttpError Describe() => ErrorWriter.Describe(request, statusCode, exception, options.Errors.Exceptions.Show(exception));
        string? ShownText() =>
            options.Errors.Exceptions.Show(exception).Detail ?? (request.ShouldIncludeErrorDetail() ? exception.Message : null);
        HttpProblem Problem()
        {
            var problem = options.Errors.Exceptions.Show(exception).FieldErrors is { } fields ? new HttpProblem(fields) : new();
            problem.Detail = ShownText();
            return problem;
        }

        try
        {
            return RulesOf(options).BodyOf(declared, exception.GetType(), request.GetActionDescriptor().ActionName) switch
            {
                CaughtBody.Nothing => null,
                CaughtBody.Carried => declared.Carrier!.Read(exception),
                CaughtBody.HostError when declared.BodyType == typeof(HttpProblem) => Problem(),
                CaughtBody.HostError => Describe(),
                CaughtBody.ErrorModel => options.Errors.Model!.Create(new ErrorBodyContext(request, statusCode, Describe(), exception)),
                CaughtBody.Text => CatchRules.TextOf(declared, ShownText(), ReasonPhrases.ForStatus(statusCode)),
            };
        }
        catch (Exception failure)
        {
            throw CatchRules.ModelFailed(failure, exception);
        }
    }

    private sealed class CaughtResult(ResponseCase declared, object? body) : ResultUnion(declared, body);
}
