using Carter;
using FastEndpoints;
using Microsoft.AspNetCore.Hosting;
using Microsoft.Extensions.Logging;

namespace ResultGen.Benchmarks.Requests;

internal static class BenchmarkApp
{
    /// <summary>One app with every endpoint, JSON and XML on offer, and logging off.</summary>
    public static WebApplication Build(Action<IMvcBuilder>? addToMvc = null)
    {
        var builder = WebApplication.CreateSlimBuilder(new WebApplicationOptions { EnvironmentName = "Production" });
        builder.WebHost.UseUrls("http://127.0.0.1:0");
        builder.Logging.ClearProviders();
        var mvc = builder.Services.AddControllers().AddApplicationPart(typeof(BenchmarkApp).Assembly).AddXmlSerializerFormatters();
        addToMvc?.Invoke(mvc);
        builder.Services.AddFastEndpoints(fast => (fast.DisableAutoDiscovery, fast.Assemblies) = (true, [typeof(BenchmarkApp).Assembly]));
        builder.Services.AddCarter(new DependencyContextAssemblyCatalog(typeof(BenchmarkApp).Assembly));

        var app = builder.Build();
        MinimalEndpoints.Map(app);
        app.MapControllers();
        app.MapFastEndpoints();
        app.MapCarter();
        return app;
    }
}
