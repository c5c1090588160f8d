using System.Web.Http.Controllers;
using System.Web.Http.Description;
using System.Web.Http.ExceptionHandling;
using System.Web.Http.Filters;
using ResultGen.WebApi.Configuration;
using ResultGen.WebApi.Pipeline;

namespace ResultGen.WebApi.Setup;

/// <summary>Puts ResultGen around the app's own services and message handlers, in whatever order the app sets them up.</summary>
internal static class Installation
{
    public static void AddTo(HttpConfiguration app, Action<ResultGenOptions> configure)
    {
        var isFirstCall = InstalledOptions.TryAddTo(app);
        if (isFirstCall)
        {
            SurroundAgainWhenInitialized(app);
        }

        // The configuration may be initialized already.
        configure(app.GetResultGenOptions());
        Surround(app);
    }

    /// <summary>For what the app adds after its call of <c>UseResultGen</c>.</summary>
    private static void SurroundAgainWhenInitialized(HttpConfiguration app)
    {
        var initialize = app.Initializer;
        app.Initializer = configuration =>
        {
            // The initializer also runs for each controller that has settings of its own.
            if (configuration == app)
            {
                Surround(app);
            }

            initialize(configuration);
        };
    }

    private static void Surround(HttpConfiguration app)
    {
        app.Services.RemoveAll(typeof(IFilterProvider), provider => provider is UnionActionFilter.Provider);
        app.Services.Add(typeof(IFilterProvider), new UnionActionFilter.Provider());
        Decorate<IApiExplorer, UnionApiExplorer>(app.Services, inner => new(inner ?? new ApiExplorer(app)));
        Decorate<IExceptionHandler, MappingExceptionHandler>(app.Services, inner => new(inner));
        RequireMappingsToApply(app);
        SurroundMessageHandlers(app);
    }

    private static void RequireMappingsToApply(HttpConfiguration app)
    {
        var hasMappings = !app.GetResultGenOptions().Errors.Exceptions.IsEmpty;
        if (hasMappings && app.Services.GetExceptionHandler() is not MappingExceptionHandler)
        {
            throw new InvalidOperationException(
                "Errors.Map would have no effect, because the dependency resolver supplies the IExceptionHandler and Web API prefers it to any other. "
                    + "Register that handler with config.Services.Replace instead."
            );
        }
    }

    private static void SurroundMessageHandlers(HttpConfiguration app)
    {
        var handlers = app.MessageHandlers;
        foreach (var misplaced in handlers.OfType<ErrorMessageHandler>().ToList())
        {
            handlers.Remove(misplaced);
        }

        // The inner one lets the app's handlers see errors as they are sent; the outer one covers those that they make.
        handlers.Insert(0, new OutermostMessageHandler());
        handlers.Add(new ErrorMessageHandler());
    }

    private static void Decorate<TService, TDecorator>(ServicesContainer services, Func<TService?, TDecorator> decorate)
        where TService : class
        where TDecorator : TService
    {
        var current = (TService?)services.GetService(typeof(TService));
        if (current is not TDecorator)
        {
            services.Replace(typeof(TService), decorate(current));
        }
    }
}
