using Microsoft.AspNetCore.Http.Features;
using ResultGen.Cases;
using ResultGen.CompilerServices;
using ResultGen.Logging;
using ResultGen.Plans;
using ResultGen.ResponseList;

namespace ResultGen.Sending;

/// <summary>Reports responses that are not on an endpoint's list. When it is off, it is not in the pipeline at all.</summary>
internal static class ContractChecker
{
    public static RequestDelegate Around(RequestDelegate next, AppPlan app) =>
        ModeOf(app) switch
        {
            ContractCheck.Log => httpContext => LogAsync(httpContext, next),
            ContractCheck.Throw => httpContext => ThrowAsync(httpContext, next),
            _ => next,
        };

    public static void CheckNullBody(HttpContext httpContext, AppPlan app, ResponseCase declared, int statusCode)
    {
        if (ModeOf(app) == ContractCheck.Off || DeclaredResponses.AllowsNull(declared) || !StatusSpan.AllowsBody(statusCode))
        {
            return;
        }

        Report(httpContext, app, $"the body of its case {declared.Name} is null. Send a body, or add Nullable = true to that [Returns].");
    }

    private static ContractCheck ModeOf(AppPlan app) =>
        app.Options.ContractCheck ?? (app.IsDevelopment ? ContractCheck.Log : ContractCheck.Off);

    private static Task LogAsync(HttpContext httpContext, RequestDelegate next)
    {
        httpContext.Response.OnStarting(() =>
        {
            CheckStatus(httpContext);
            return Task.CompletedTask;
        });
        return next(httpContext);
    }

    // An exception from OnStarting would leave the response beyond the reach of any error handler.
    private static async Task ThrowAsync(HttpContext httpContext, RequestDelegate next)
    {
        var body = httpContext.Features.GetRequiredFeature<IHttpResponseBodyFeature>();
        httpContext.Features.Set<IHttpResponseBodyFeature>(new GuardedBody(body, () => CheckStatus(httpContext)));
        try
        {
            await next(httpContext);
            CheckStatus(httpContext);
        }
        finally
        {
            httpContext.Features.Set(body);
        }
    }

    private static void CheckStatus(HttpContext httpContext)
    {
        if (httpContext.Response.HasStarted || !IsAnswerOfTheOperation(httpContext))
        {
            return;
        }

        var statusCode = httpContext.Response.StatusCode;
        var plan = EndpointPlans.For(httpContext);
        if (EndpointResponses.For(plan, httpContext.RequestServices) is { IsPartial: false } responses && !responses.Includes(statusCode))
        {
            var cure = $"Add [Returns({statusCode}, FromPipeline = true)] to it, or change what sends that status.";
            Report(httpContext, plan.App, $"it answered {statusCode}, which it does not declare. {cure}");
        }
    }

    private static bool IsAnswerOfTheOperation(HttpContext httpContext)
    {
        // Any endpoint can crash or lose its client.
        if (
            httpContext.Response.StatusCode == StatusCodes.Status500InternalServerError
            || httpContext.RequestAborted.IsCancellationRequested
        )
        {
            return false;
        }

        return !IsPreflight(httpContext.Request) && !IsRedirectToHttps(httpContext);
    }

    private static bool IsPreflight(HttpRequest request) =>
        HttpMethods.IsOptions(request.Method) && request.Headers.AccessControlRequestMethod.Count > 0;

    private static bool IsRedirectToHttps(HttpContext httpContext)
    {
        var (request, response) = (httpContext.Request, httpContext.Response);
        return !request.IsHttps
            && response.StatusCode is StatusCodes.Status307TemporaryRedirect or StatusCodes.Status308PermanentRedirect
            && response.Headers.Location.ToString().StartsWith($"https://{request.Host.Host}", StringComparison.OrdinalIgnoreCase);
    }

    private static void Report(HttpContext httpContext, AppPlan app, string breach)
    {
        // Logged in either mode, because the app's own handlers may turn the exception into an innocent answer.
        var endpoint = EndpointPlans.EndpointOf(httpContext)?.DisplayName ?? "An endpoint";
        app.Logger.ContractBroken(endpoint, breach);
        if (ModeOf(app) == ContractCheck.Throw)
        {
            throw new InvalidOperationException($"{endpoint} broke its contract: {breach}");
        }
    }
}
