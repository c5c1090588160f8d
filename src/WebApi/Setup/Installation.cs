using System.Web.Http.Description;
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
        AddFilterProvider(app);
        DecorateApiExplorer(app);
        ExceptionHandlerSetup.DecorateService(app);
        foreach (var misplaced in app.MessageHandlers.OfType<OutermostMessageHandler>().ToList())
        {
            app.MessageHandlers.Remove(misplaced);
        }

        app.MessageHandlers.Insert(0, CreateMessageHandler(app));
    }

    private static OutermostMessageHandler CreateMessageHandler(HttpConfiguration app) =>
        new(app.MessageHandlers, beforeFirstRequest: handler => Finish(app, handler));

    /// <summary>An app may change its configuration after initializing it, up to a server's first request.</summary>
    private static void Finish(HttpConfiguration app, OutermostMessageHandler handler)
    {
        lock (app.GetResultGenOptions())
        {
            MakeRoomForAnotherServer(app, handler);
            AddFilterProvider(app);
            ExceptionHandlerSetup.DecorateKeptHandler(app);
        }
    }

    /// <summary>A handler serves one server, so servers can share a configuration only as long as the app has added none.</summary>
    private static void MakeRoomForAnotherServer(HttpConfiguration app, OutermostMessageHandler taken)
    {
        if (app.MessageHandlers.SequenceEqual([taken]))
        {
            app.MessageHandlers[0] = CreateMessageHandler(app);
        }
    }

    private static void AddFilterProvider(HttpConfiguration app)
    {
        if (!app.Services.GetFilterProviders().Any(provider => provider is UnionActionFilter.Provider))
        {
            app.Services.Add(typeof(IFilterProvider), new UnionActionFilter.Provider());
        }
    }

    private static void DecorateApiExplorer(HttpConfiguration app)
    {
        var current = (IApiExplorer?)app.Services.GetService(typeof(IApiExplorer));
        if (current is not UnionApiExplorer)
        {
            app.Services.Replace(typeof(IApiExplorer), new UnionApiExplorer(current ?? new ApiExplorer(app)));
        }
    }
}
