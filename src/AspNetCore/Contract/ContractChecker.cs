using Microsoft.AspNetCore.Builder;
using Microsoft.AspNetCore.Diagnostics;
using Microsoft.AspNetCore.Hosting;
using Microsoft.AspNetCore.Http.Features;
using Microsoft.Extensions.DependencyInjection;
using ResultGen.Cases;
using ResultGen.CompilerServices;
using ResultGen.Endpoints;

namespace ResultGen.Contract;

/// <summary>Reports responses that are not in an endpoint's contract. When it is off, it is not in the pipeline at all.</summary>
internal static class ContractChecker
{
    /// <summary>Checks a union's endpoint in an app that has not called <c>AddResultGen</c>, and so has no middleware for it.</summary>
    public static void AddUnlessRegistered(EndpointBuilder builder, ResultGenApp app)
    {
        if (builder.RequestDelegate is { } endpoint && builder.ApplicationServices.GetService<ResultGenApp>() is null)
        {
            builder.RequestDelegate = Around(endpoint, app);
        }
    }

    public static void CheckNullBody(HttpContext httpContext, ResponseCase declared, int statusCode)
    {
        if (
            !DeclaredResponses.AllowsNull(declared)
            && StatusSpan.AllowsBody(statusCode)
            && ModeOf(EndpointPlan.Of(httpContext).App) != ContractCheck.Off
        )
        {
            Report(httpContext, $"the body of its case {declared.Name} is null. Send a body, or add Nullable = true to that [Returns].");
        }
    }

    private static ContractCheck ModeOf(ResultGenApp app) =>
        app.Options.ContractCheck ?? (app.IsDevelopment ? ContractCheck.Log : ContractCheck.Off);

    private static RequestDelegate Around(RequestDelegate next, ResultGenApp app) =>
        ModeOf(app) switch
        {
            ContractCheck.Log => httpContext => LogAsync(httpContext, next),
            ContractCheck.Throw => httpContext => ThrowAsync(httpContext, next),
            _ => next,
        };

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
        var statusCode = httpContext.Response.StatusCode;
        if (
            !httpContext.Response.HasStarted
            && IsAnswerOfTheOperation(httpContext)
            && EndpointContract.Of(EndpointPlan.Of(httpContext), httpContext.RequestServices)?.Describes(statusCode) == false
        )
        {
            Report(
                httpContext,
                $"it answered {statusCode}, which it does not declare. Add [Returns({statusCode}, FromPipeline = true)] to it, or change what sends that status."
            );
        }
    }

    /// <summary>Any endpoint can crash or lose its client, and a preflight or a redirect to HTTPS comes before the operation.</summary>
    private static bool IsAnswerOfTheOperation(HttpContext httpContext)
    {
        var (request, response) = (httpContext.Request, httpContext.Response);
        var isPreflight = HttpMethods.IsOptions(request.Method) && request.Headers.AccessControlRequestMethod.Count > 0;
        var isHttpsRedirect =
            !request.IsHttps
            && response.StatusCode is StatusCodes.Status307TemporaryRedirect or StatusCodes.Status308PermanentRedirect
            && response.Headers.Location.ToString().StartsWith($"https://{request.Host.Host}", StringComparison.OrdinalIgnoreCase);
        return response.StatusCode != StatusCodes.Status500InternalServerError
            && !httpContext.RequestAborted.IsCancellationRequested
            && !isPreflight
            && !isHttpsRedirect;
    }

    private static void Report(HttpContext httpContext, string breach)
    {
        var app = EndpointPlan.Of(httpContext).App;

        // Logged in either mode, because the app's own handlers may turn the exception into an innocent answer.
        var endpoint = (httpContext.GetEndpoint() ?? httpContext.Features.Get<IExceptionHandlerFeature>()?.Endpoint)?.DisplayName
            ?? "An endpoint";
        app.Logger.ContractBroken(endpoint, breach);
        if (ModeOf(app) == ContractCheck.Throw)
        {
            throw new InvalidOperationException($"{endpoint} broke its contract: {breach}");
        }
    }

    internal sealed class StartupFilter(ResultGenApp app) : IStartupFilter
    {
        public Action<IApplicationBuilder> Configure(Action<IApplicationBuilder> next) =>
            builder => next(builder.Use(rest => Around(rest, app)));
    }
}
