using System.Runtime.CompilerServices;
using Microsoft.AspNetCore.Mvc;
using Microsoft.AspNetCore.Mvc.Infrastructure;
using Microsoft.Extensions.DependencyInjection;
using Microsoft.Extensions.Hosting;
using Microsoft.Extensions.Logging;
using Microsoft.Extensions.Logging.Abstractions;
using Microsoft.Extensions.Options;
using ResultGen.Formats;
using ResultGen.Problems;
using HttpJsonOptions = Microsoft.AspNetCore.Http.Json.JsonOptions;

namespace ResultGen.Endpoints;

/// <summary>What ResultGen needs of one app, read once from its singletons. It exists with or without registration.</summary>
internal sealed class ResultGenApp
{
    // Every app has exactly one options holder, in any container, so it serves as the app's identity.
    private static readonly ConditionalWeakTable<IOptions<ResultGenOptions>, ResultGenApp> Apps = [];
    private static readonly Lazy<ResultGenApp> WithoutServices = new(() => new(new ServiceCollection().BuildServiceProvider(), new()));

    private ResultGenApp(IServiceProvider services, ResultGenOptions options)
    {
        var executor = services.GetService<IActionResultExecutor<ObjectResult>>();
        Mvc = executor is null ? null : services.GetRequiredService<IOptions<MvcOptions>>().Value;
        HasOwnObjectResultExecutor = executor is not null && executor.GetType() != typeof(ObjectResultExecutor);
        Options = options;
        Logger = services.GetService<ILoggerFactory>()?.CreateLogger(Log.Category) ?? NullLogger.Instance;
        IsDevelopment = services.GetService<IHostEnvironment>()?.IsDevelopment() ?? false;
        ReturnsNotAcceptable = options.ReturnNotAcceptable || Mvc is { ReturnHttpNotAcceptable: true };

        var json = (services.GetService<IOptions<HttpJsonOptions>>()?.Value ?? new()).SerializerOptions;
        var formatters = new AppFormatters(options, Mvc, services.GetService<IHttpResponseStreamWriterFactory>(), Logger);
        MinimalApis = new Host(formatters.ForMinimalApis(json), ProblemConventions.ForMinimalApis(services, json));
        Controllers = Mvc is null
            ? MinimalApis
            : new Host(
                formatters.ForControllers(services.GetRequiredService<IOptions<JsonOptions>>().Value.JsonSerializerOptions),
                ProblemConventions.ForControllers(services)
            );
        WithoutEndpoint = new EndpointPlan(this, []);
        OutputCacheByFormat.AddIfCaching(services);
    }

    public bool HasServices => !ReferenceEquals(this, WithoutServices.Value);

    public ResultGenOptions Options { get; }

    /// <summary>MVC's settings, or null in an app without MVC.</summary>
    public MvcOptions? Mvc { get; }

    public bool HasOwnObjectResultExecutor { get; }

    public ILogger Logger { get; }

    public bool IsDevelopment { get; }

    public bool ReturnsNotAcceptable { get; }

    public Host MinimalApis { get; }

    public Host Controllers { get; }

    /// <summary>The plan for an unknown route, or for a result that middleware or a test runs.</summary>
    public EndpointPlan WithoutEndpoint { get; }

    /// <param name="services">The root provider or a request's; null for a bare <see cref="DefaultHttpContext"/>.</param>
    public static ResultGenApp Of(IServiceProvider? services)
    {
        if (services?.GetService<IOptions<ResultGenOptions>>() is not { } options)
        {
            return WithoutServices.Value;
        }

        return Apps.TryGetValue(options, out var app) ? app : Apps.GetValue(options, _ => new(services, options.Value));
    }
}
