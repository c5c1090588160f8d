using Microsoft.AspNetCore.Builder;
using Microsoft.AspNetCore.Diagnostics;
using Microsoft.Extensions.DependencyInjection;
using ResultGen.Plans;
using ResultGen.Writers;

namespace ResultGen.Errors;

/// <summary>Puts the framework's status code pages and exception handler in a pipeline, with ResultGen behind them.</summary>
internal static class ErrorMiddleware
{
    public static IApplicationBuilder AddTo(IApplicationBuilder builder, AppPlan app) =>
        builder
            .Use(next => httpContext => KeepOuterPagesInformedAsync(httpContext, next))
            .UseStatusCodePages(context => FillEmptyErrorAsync(context.HttpContext))
            .Use(next => new ExceptionMiddleware(next, builder, app).InvokeAsync);

    /// <summary>Where status code pages are nested, an action switches off only the innermost, and ResultGen's would hide the app's.</summary>
    private static async Task KeepOuterPagesInformedAsync(HttpContext httpContext, RequestDelegate next)
    {
        var outer = httpContext.Features.Get<IStatusCodePagesFeature>();
        await next(httpContext);
        if (outer is not null && ArePagesSwitchedOff(httpContext))
        {
            outer.Enabled = false;
        }
    }

    private static bool ArePagesSwitchedOff(HttpContext httpContext) =>
        httpContext.Features.Get<IStatusCodePagesFeature>() is { Enabled: false };

    private static async Task FillEmptyErrorAsync(HttpContext httpContext)
    {
        var response = httpContext.Response;
        if (httpContext.RequestAborted.IsCancellationRequested || BrokenResponse.HasBegun(response))
        {
            return;
        }

        var plan = EndpointPlans.For(httpContext);
        if (ArePagesSwitchedOff(httpContext) || !ErrorRules.FillsEmpty(plan, response.StatusCode, isCovered: true))
        {
            return;
        }

        var context = new ProblemDetailsContext { HttpContext = httpContext, ProblemDetails = { Status = response.StatusCode } };
        await httpContext.RequestServices.GetRequiredService<IProblemDetailsService>().TryWriteAsync(context);
    }
}
