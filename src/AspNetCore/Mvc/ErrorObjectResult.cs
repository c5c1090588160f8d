using Microsoft.AspNetCore.Mvc;
using ResultGen.Errors;
using ResultGen.Plans;
using ResultGen.Problems;

namespace ResultGen.Mvc;

/// <summary>A problem that MVC or a controller has made. Whoever made it has run the app's hook, or meant it to be sent without.</summary>
internal sealed class ErrorObjectResult : ObjectResult
{
    private readonly ObjectResult original;
    private readonly ProblemDetails problem;
    private readonly EndpointPlan plan;

    public ErrorObjectResult(ObjectResult original, ProblemDetails given, int statusCode, EndpointPlan plan)
        : base(given)
    {
        this.original = original;
        this.plan = plan;
        problem = ProblemConventions.Copy(given);
        problem.Status = statusCode;
        StatusCode = statusCode;
        Formatters = original.Formatters;
    }

    public override Task ExecuteResultAsync(ActionContext context)
    {
        // A subclass of ObjectResult sets its headers here.
        original.OnFormatting(context);
        context.HttpContext.Response.StatusCode = problem.Status!.Value;
        return ErrorWriter.WithPlainFallbackAsync(context.HttpContext, plan, () => WriteAsync(context));
    }

    private Task WriteAsync(ActionContext context)
    {
        var statusCode = problem.Status!.Value;
        var model = plan.ErrorModelFor(statusCode);
        var body = model is null ? problem : ErrorWriter.CreateModel(context.HttpContext, model, problem, exception: null);
        var bodyType = ErrorRules.BodyTypeOf(plan, statusCode, problem.GetType());
        var offers = Formatters is { Count: > 0 }
            ? plan.App.Formatters.ForResult(Formatters, plan.ErrorStyle.Formats.Json).OffersForError(bodyType)
            : ErrorRules.OffersOf(plan, bodyType);
        if (!AppsExecutor.MustRun(plan.App))
        {
            return ErrorWriter.SendAsync(context.HttpContext, plan, offers, body);
        }

        Value = body;
        return AppsExecutor.ExecuteAsync(context, this, offers, plan.App);
    }
}
