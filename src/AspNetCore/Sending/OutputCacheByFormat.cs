using System.Runtime.CompilerServices;
using Microsoft.AspNetCore.OutputCaching;
using Microsoft.Extensions.DependencyInjection;
using Microsoft.Extensions.Options;
using ResultGen.CompilerServices;
using ResultGen.Offering;
using ResultGen.Plans;

namespace ResultGen.Sending;

/// <summary>
/// Keeps one format's response from being served to a client of another. The output cache does not read <c>Vary</c>.
/// This policy turns no caching on; it only adds to the key.
/// </summary>
internal sealed class OutputCacheByFormat : IOutputCachePolicy
{
    private const string KeyName = "ResultGen.Format";

    private static readonly ConditionalWeakTable<AppPlan, OutputCacheByFormat> Installed = [];
    private static readonly object KeyedPlan = new();

    public static void Install(AppPlan app, IServiceProvider services)
    {
        var policy = new OutputCacheByFormat();
        if (app.HasOutputCache && Installed.TryAdd(app, policy))
        {
            services.GetRequiredService<IOptions<OutputCacheOptions>>().Value.AddBasePolicy(policy);
        }
    }

    /// <summary>
    /// A handler that is declared as <c>IResult</c> shows that it negotiates only by doing so. That response is not stored, since
    /// its key lacks the format; the plan knows the case from then on.
    /// </summary>
    public static void RequireKey(HttpContext httpContext, EndpointPlan plan, ResponseCase declared)
    {
        if (!httpContext.Items.TryGetValue(KeyedPlan, out var keyed))
        {
            Install(plan.App, httpContext.RequestServices);
        }

        if (!SuccessCases.HasBody(declared) || httpContext.Features.Get<IOutputCacheFeature>()?.Context is not { } context)
        {
            return;
        }

        // The cache may stand ahead of routing, where a request has no endpoint yet.
        var keyedPlan = (EndpointPlan?)keyed ?? plan;
        keyedPlan.WriterFor(declared);
        context.CacheVaryByRules.VaryByValues.TryGetValue(KeyName, out var key);
        if ((key ?? "") != KeyOf(keyedPlan, httpContext.Request))
        {
            context.AllowCacheStorage = false;
        }
    }

    public ValueTask CacheRequestAsync(OutputCacheContext context, CancellationToken cancellation)
    {
        var httpContext = context.HttpContext;
        var plan = EndpointPlans.For(httpContext);
        if (plan.ReturnsUnion)
        {
            plan.RequireWriters(SuccessCases.HasBody);
        }

        if (KeyOf(plan, httpContext.Request) is { Length: > 0 } key)
        {
            httpContext.Items[KeyedPlan] = plan;
            context.CacheVaryByRules.VaryByValues[KeyName] = key;
        }
        else if (plan == plan.App.WithoutEndpoint)
        {
            httpContext.Items[KeyedPlan] = plan;
        }

        return default;
    }

    public ValueTask ServeFromCacheAsync(OutputCacheContext context, CancellationToken cancellation) => default;

    public ValueTask ServeResponseAsync(OutputCacheContext context, CancellationToken cancellation) => default;

    /// <summary>Text that is the same for two requests only if every known success would answer them in the same format.</summary>
    private static string KeyOf(EndpointPlan plan, HttpRequest request)
    {
        var key = "";
        foreach (var writer in plan.KnownWriters)
        {
            // With 406 on, a client that accepts nothing must not be served another's response.
            if (writer.Offers is { } offers && (offers.Varies || plan.App.ReturnsNotAcceptable) && SuccessCases.HasBody(writer.Case))
            {
                key = $"{key}[{offers.CacheKeyFor(request)}]";
            }
        }

        return key;
    }
}
