using Microsoft.AspNetCore.OutputCaching;
using Microsoft.Extensions.DependencyInjection;
using Microsoft.Extensions.Options;

namespace ResultGen.Endpoints;

/// <summary>
/// Keeps one format's response from being served to a client of another. The output cache does not read <c>Vary</c>.
/// This policy turns no caching on; it only adds to the key.
/// </summary>
internal sealed class OutputCacheByFormat : IOutputCachePolicy
{
    public static void AddIfCaching(IServiceProvider services)
    {
        if (services.GetService<IServiceProviderIsService>()?.IsService(typeof(IOutputCacheStore)) == true)
        {
            services.GetRequiredService<IOptions<OutputCacheOptions>>().Value.AddBasePolicy(new OutputCacheByFormat());
        }
    }

    public ValueTask CacheRequestAsync(OutputCacheContext context, CancellationToken cancellation)
    {
        // The choice and not the header, of which a client can send any number.
        if (
            EndpointPlan.Of(context.HttpContext) is { ReturnsUnion: true } plan
            && plan.SuccessChoices(context.HttpContext.Request) is { Length: > 0 } choices
        )
        {
            context.CacheVaryByRules.VaryByValues["ResultGen.Format"] = choices;
        }

        return default;
    }

    public ValueTask ServeFromCacheAsync(OutputCacheContext context, CancellationToken cancellation) => default;

    public ValueTask ServeResponseAsync(OutputCacheContext context, CancellationToken cancellation) => default;
}
