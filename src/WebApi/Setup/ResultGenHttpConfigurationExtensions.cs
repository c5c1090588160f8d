using ResultGen;
using ResultGen.WebApi.Setup;

namespace System.Web.Http;

/// <summary>Adds ResultGen to a Web API 2 app.</summary>
public static class ResultGenHttpConfigurationExtensions
{
    /// <summary>Lets actions return unions, and gives errors a body in the client's format. Call it before the first request.</summary>
    /// <param name="configuration">The app's configuration.</param>
    /// <returns>The same configuration.</returns>
    public static HttpConfiguration UseResultGen(this HttpConfiguration configuration) => configuration.UseResultGen(_ => { });

    /// <summary>Lets actions return unions, and changes ResultGen's settings. Call it before the first request.</summary>
    /// <param name="configuration">The app's configuration.</param>
    /// <param name="configure">Changes the settings.</param>
    /// <returns>The same configuration.</returns>
    public static HttpConfiguration UseResultGen(this HttpConfiguration configuration, Action<ResultGenOptions> configure)
    {
        Installation.AddTo(Guard.NotNull(configuration), Guard.NotNull(configure));
        return configuration;
    }
}
