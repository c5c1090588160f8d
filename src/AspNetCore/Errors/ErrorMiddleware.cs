using Microsoft.AspNetCore.Builder;
using Microsoft.AspNetCore.Diagnostics;
using Microsoft.AspNetCore.Hosting;
using Microsoft.AspNetCore.Http.Features;
using Microsoft.Extensions.DependencyInjection;
using Microsoft.Extensions.Options;
using ResultGen.Cases;
using ResultGen.Endpoints;
using ResultGen.Responses;

namespace ResultGen.Errors;

/// <summary>Puts the framework's status code pages and exception handler in the pipeline, with ResultGen behind them.</summary>
internal static class ErrorMiddleware
{
    public static IApplicationBuilder AddTo(IApplicationBuilder builder, ResultGenApp app) =>
        builder
            .UseStatusCodePages(context => FillEmptyErrorAsync(context.HttpContext))
            .UseExceptionHandler(Configure(new ExceptionHandlerOptions(), app))
            .Use(next => httpContext => FailedRequest.PrepareForHandlerAsync(httpContext, next));

    private static ExceptionHandlerOptions Configure(ExceptionHandlerOptions options, ResultGenApp app)
    {
        options.AllowStatusCode404Response = true;
        options.ExceptionHandler = httpContext =>
            ExceptionResponder.RespondAsync(httpContext, app, httpContext.Features.GetRequiredFeature<IExceptionHandlerFeature>().Error);
#if NET10_0_OR_GREATER
        // An exception that maps to a client's error is no fault of the server's.
        options.SuppressDiagnosticsCallback ??= context =>
            context.ExceptionHandledBy == ExceptionHandledType.ExceptionHandlerService || context.HttpContext.Response.StatusCode < 500;
#endif
        return options;
    }

    private static Task FillEmptyErrorAsync(HttpContext httpContext)
    {
        // Where status code pages are nested, an action switches off only the innermost.
        var isMeantToBeEmpty =
            httpContext.Features.Get<IStatusCodePagesFeature>() is { Enabled: false }
            || EndpointPlan.Of(httpContext).DeclaresOwn(httpContext.Response.StatusCode, BodyKind.None);
        return isMeantToBeEmpty || httpContext.RequestAborted.IsCancellationRequested || BrokenResponse.HasBegun(httpContext.Response)
            ? Task.CompletedTask
            : httpContext
                .RequestServices.GetRequiredService<IProblemDetailsService>()
                .WriteAsync(new() { HttpContext = httpContext })
                .AsTask();
    }

    /// <summary>
    /// Adds the middleware once more, outermost. <c>WebApplication</c> puts routing, authentication and authorization
    /// ahead of all that the app adds, so their errors would never pass <c>UseResultGenErrors</c>.
    /// </summary>
    internal sealed class StartupFilter(ResultGenApp app) : IStartupFilter
    {
        public Action<IApplicationBuilder> Configure(Action<IApplicationBuilder> next) =>
            builder =>
            {
                // A Startup class calls UseResultGenErrors inside next, so the decision waits until the pipeline is built.
                builder.Use(rest =>
                {
                    if (!app.Options.Errors.IsInPipeline)
                    {
                        return rest;
                    }

                    var outer = AddTo(builder.New(), app);
                    outer.Run(rest);
                    return outer.Build();
                });
                next(builder);
            };
    }

    /// <summary>The developer exception page stands between the two, and would answer those errors with HTML.</summary>
    internal sealed class DeveloperPageFilter(ResultGenApp app) : IDeveloperPageExceptionFilter
    {
        public Task HandleExceptionAsync(ErrorContext errorContext, Func<ErrorContext, Task> next) =>
            app.Options.Errors.IsInPipeline
                ? ExceptionResponder.RespondAsync(errorContext.HttpContext, app, errorContext.Exception)
                : next(errorContext);
    }

    /// <summary>Makes the mappings apply where the app's own plain <c>UseExceptionHandler()</c> catches first.</summary>
    internal sealed class DefaultExceptionHandler(ResultGenApp app) : IPostConfigureOptions<ExceptionHandlerOptions>
    {
        public void PostConfigure(string? name, ExceptionHandlerOptions options)
        {
            if (app.Options.Errors.IsInPipeline && options is { ExceptionHandler: null, ExceptionHandlingPath.HasValue: false })
            {
                Configure(options, app);
            }
        }
    }
}
