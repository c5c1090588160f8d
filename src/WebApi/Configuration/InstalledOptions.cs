namespace ResultGen.WebApi.Configuration;

/// <summary>Keeps the options in the configuration's properties, which a controller's own copy of the configuration shares.</summary>
internal static class InstalledOptions
{
    /// <summary>Gives a configuration the default options, or returns false if it has options already.</summary>
    public static bool TryAddTo(HttpConfiguration configuration) =>
        configuration.Properties.TryAdd(typeof(ResultGenOptions), new ResultGenOptions());

    public static ResultGenOptions GetResultGenOptions(this HttpConfiguration configuration) =>
        configuration.Properties.TryGetValue(typeof(ResultGenOptions), out var options)
            ? (ResultGenOptions)options
            : throw new InvalidOperationException("Call config.UseResultGen() where the app sets up its HttpConfiguration.");
}
