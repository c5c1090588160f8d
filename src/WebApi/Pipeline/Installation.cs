using System.Web.Http.Controllers;
using System.Web.Http.Description;
using System.Web.Http.ExceptionHandling;
using System.Web.Http.Filters;
using ResultGen.WebApi.Errors;

namespace ResultGen.WebApi.Pipeline;

/// <summary>Puts ResultGen around the app's own services and message handlers, in whatever order the app sets them up.</summary>
internal static class Installation
{
    /// <summary>A controller with settings of its own has a copy of the configuration, which shares these properties.</summary>
    public static ResultGenOptions OptionsOf(HttpConfiguration configuration) =>
        (ResultGenOptions)configuration.Properties[typeof(ResultGenOptions)];

    public static void AddTo(HttpConfiguration app, Action<ResultGenOptions> configure)
    {
        if (app.Properties.TryAdd(typeof(ResultGenOptions), new ResultGenOptions()))
        {
            // For what the app adds after this call. The initializer also runs for each controller that has settings of its own.
            var initialize = app.Initializer;
            app.Initializer = configuration =>
            {
                if (configuration == app)
                {
                    Surround(app);
                }

                initialize(configuration);
            };
        }

        // The configuration may be initialized already.
        configure(OptionsOf(app));
        Surround(app);
    }

    private static void Surround(HttpConfiguration app)
    {
        app.Services.RemoveAll(typeof(IFilterProvider), provider => provider is UnionActionFilter.Provider);
        app.Services.Add(typeof(IFilterProvider), new UnionActionFilter.Provider());
        Decorate<IApiExplorer, UnionApiExplorer>(app.Services, inner => new(inner ?? new ApiExplorer(app)));
        Decorate<IExceptionHandler, MappingExceptionHandler>(app.Services, inner => new(inner));
        if (!OptionsOf(app).Errors.Exceptions.IsEmpty && app.Services.GetExceptionHandler() is not MappingExceptionHandler)
        {
            throw new InvalidOperationException(
                "Errors.Map would have no effect, because the dependency resolver supplies the IExceptionHandler and Web API prefers it to any other. "
                    + "Register that handler with config.Services.Replace instead."
            );
        }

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
