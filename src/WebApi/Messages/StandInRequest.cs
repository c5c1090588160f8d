using ResultGen.WebApi.Configuration;

namespace ResultGen.WebApi.Messages;

/// <summary>What a union answers when no request is being served, as in a unit test: a plain GET to an app with default settings.</summary>
internal static class StandInRequest
{
    private static readonly HttpConfiguration Defaults = CreateDefaults();

    public static HttpRequestMessage Create()
    {
        var request = new HttpRequestMessage(HttpMethod.Get, "http://localhost/");
        request.SetConfiguration(Defaults);
        return request;
    }

    public static bool Is(HttpRequestMessage request) => request.GetConfiguration() == Defaults;

    private static HttpConfiguration CreateDefaults()
    {
        var configuration = new HttpConfiguration();
        InstalledOptions.TryAddTo(configuration);
        return configuration;
    }
}
