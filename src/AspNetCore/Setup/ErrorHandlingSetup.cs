using Microsoft.AspNetCore.Builder;
using Microsoft.AspNetCore.Diagnostics;
using Microsoft.AspNetCore.Hosting;
using Microsoft.Extensions.Options;
using ResultGen.Errors;
using ResultGen.Plans;

namespace ResultGen.Setup;

/// <summary>Puts the error handling of <c>UseResultGenErrors</c> in each place where an error of the whole app can pass.</summary>
internal sealed class ErrorHandlingSetup(AppPlan app)
    : IStartupFilter,
        IDeveloperPageExceptionFilter,
        IPostConfigureOptions<ExceptionHandlerOptions>
{
    // Builders that wrap another share its properties. A branch has a dictionary of its own.
    private IDictionary<string, object?>? rootProperties;

    private bool CoversWholeApp => app.Options.Errors.CoversWholeApp;

    public IApplicationBuilder AddTo(IApplicationBuilder builder)
    {
        var errors = app.Options.Errors;
        errors.IsInPipeline = true;
        if (builder is WebApplication || ReferenceEquals(builder.Properties, rootProperties))
        {
            errors.CoversWholeApp = true;
        }
        else
        {
            builder.Use(ErrorScope.MarkBranchAsync);
        }

        return ErrorMiddleware.AddTo(builder, app);
    }

    /// <summary>
    /// Adds the middleware once more, outermost. <c>WebApplication</c> puts routing, authentication and authorization
    /// ahead of all that the app adds, so their errors would never pass <c>UseResultGenErrors</c>.
    /// </summary>
    public Action<IApplicationBuilder> Configure(Action<IApplicationBuilder> next) =>
        builder =>
        {
            rootProperties = builder.Properties;

            // A Startup class calls UseResultGenErrors inside next, so the decision waits until the pipeline is built.
            builder.Use(rest => CoversWholeApp ? Around(rest, builder) : rest);
            next(builder);
        };

    /// <summary>The developer exception page stands between the two, and would answer those errors with HTML.</summary>
    public Task HandleExceptionAsync(ErrorContext errorContext, Func<ErrorContext, Task> next) =>
        CoversWholeApp ? ExceptionResponder.RespondAsync(errorContext.HttpContext, app, errorContext.Exception) : next(errorContext);

    /// <summary>Makes the mappings apply where the app's own plain <c>UseExceptionHandler()</c> catches first.</summary>
    public void PostConfigure(string? name, ExceptionHandlerOptions options)
    {
        if (CoversWholeApp && options is { ExceptionHandler: null, ExceptionHandlingPath.HasValue: false })
        {
            ExceptionResponder.Configure(options, app);
        }
    }

    private RequestDelegate Around(RequestDelegate rest, IApplicationBuilder builder)
    {
        var outer = ErrorMiddleware.AddTo(builder.New(), app);
        outer.Run(rest);
        return outer.Build();
    }
}
