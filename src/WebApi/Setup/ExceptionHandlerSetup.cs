using System.Reflection;
using System.Web.Http.ExceptionHandling;
using ResultGen.WebApi.Configuration;
using ResultGen.WebApi.Pipeline;

namespace ResultGen.WebApi.Setup;

/// <summary>Puts the mappings in front of the exception handler that Web API calls.</summary>
internal static class ExceptionHandlerSetup
{
    public static void DecorateService(HttpConfiguration app)
    {
        var current = app.Services.GetExceptionHandler();
        if (current is not MappingExceptionHandler)
        {
            app.Services.Replace(typeof(IExceptionHandler), new MappingExceptionHandler(current));
        }
    }

    /// <summary>
    /// Web API reads the service once and keeps it, so call this only when the app's set-up is over. What it keeps is not
    /// the decorated service if OWIN's <c>UseWebApi</c> has read it earlier, or if the dependency resolver supplies a handler.
    /// No public member replaces it then.
    /// </summary>
    public static void DecorateKeptHandler(HttpConfiguration app)
    {
        DecorateService(app);
        var keeper = ExceptionServices.GetHandler(app);
        var fields = keeper.GetType().GetFields(BindingFlags.Instance | BindingFlags.NonPublic);
        var kept = Array.Find(fields, field => field.FieldType == typeof(IExceptionHandler));
        if (kept is null)
        {
            RequireNoMappings(app);
            return;
        }

        var handler = (IExceptionHandler)kept.GetValue(keeper);
        if (handler is not MappingExceptionHandler)
        {
            kept.SetValue(keeper, new MappingExceptionHandler(handler));
        }
    }

    private static void RequireNoMappings(HttpConfiguration app)
    {
        if (!app.GetResultGenOptions().Errors.Exceptions.IsEmpty)
        {
            var version = typeof(HttpServer).Assembly.GetName().Version;
            throw new NotSupportedException($"Errors.Map cannot reach the exception handler of Web API {version}. Use Web API 5.2.");
        }
    }
}
