using System.Runtime.CompilerServices;
using Microsoft.AspNetCore.Mvc;
using Microsoft.AspNetCore.Mvc.Infrastructure;
using Microsoft.AspNetCore.OutputCaching;
using Microsoft.Extensions.DependencyInjection;
using Microsoft.Extensions.Hosting;
using Microsoft.Extensions.Logging;
using Microsoft.Extensions.Logging.Abstractions;
using Microsoft.Extensions.Options;
using ResultGen.Formats;
using ResultGen.Logging;
using ResultGen.Problems;
using ResultGen.Writers;
using HttpJsonOptions = Microsoft.AspNetCore.Http.Json.JsonOptions;

namespace ResultGen.Plans;

/// <summary>What ResultGen needs of one app, read once from its singletons. It exists with or without registration, and changes nothing.</summary>
internal sealed class AppPlan
{
    // Every app has exactly one options holder, in any container, so it serves as the app's identity.
    private static readonly ConditionalWeakTable<IOptions<ResultGenOptions>, AppPlan> Apps = [];
    private static readonly Lazy<AppPlan> WithoutServices = new(() => new(new ServiceCollection().BuildServiceProvider(), new()));

    private AppPlan(IServiceProvider services, ResultGenOptions options)
    {
        var executor = services.GetService<IActionResultExecutor<ObjectResult>>();
        Mvc = executor is null ? null : services.GetRequiredService<IOptions<MvcOptions>>().Value;
        HasOwnExecutor = IsReplaced(executor, typeof(ObjectResultExecutor));
        HasOwnFormatterSelector = IsReplaced(services.GetService<OutputFormatterSelector>(), typeof(DefaultOutputFormatterSelector));
        Options = options;
        Logger = services.GetService<ILoggerFactory>()?.CreateLogger(Log.Category) ?? NullLogger.Instance;
        IsDevelopment = services.GetService<IHostEnvironment>()?.IsDevelopment() ?? false;
        ReturnsNotAcceptable = options.ReturnNotAcceptable || Mvc is { ReturnHttpNotAcceptable: true };
        HasOutputCache = services.GetService<IServiceProviderIsService>()?.IsService(typeof(IOutputCacheStore)) == true;
        Formatters = new AppFormatters(options, Mvc, services.GetService<IHttpResponseStreamWriterFactory>(), Logger);

        var json = (services.GetService<IOptions<HttpJsonOptions>>()?.Value ?? new()).SerializerOptions;
        MinimalApis = new ApiStyle(Formatters.ForMinimalApis(json), new MinimalApiProblems(services, json));
        Controllers = Mvc is null ? MinimalApis : StyleOfControllers(services);
        ODataControllers = Formatters.HasODataFormatters
            ? Controllers with
            {
                Formats = Formatters.ForControllers(Controllers.Formats.Json, servesOData: true),
            }
            : Controllers;
        WithoutEndpoint = new EndpointPlan(this, []);
    }

    public bool HasServices => !ReferenceEquals(this, WithoutServices.Value);

    public ResultGenOptions Options { get; }

    /// <summary>MVC's settings, or null in an app without MVC.</summary>
    public MvcOptions? Mvc { get; }

    /// <summary>Whether the app has replaced what runs an <see cref="ObjectResult"/>.</summary>
    public bool HasOwnExecutor { get; }

    public bool HasOwnFormatterSelector { get; }

    public bool HasOutputCache { get; }

    public ILogger Logger { get; }

    public bool IsDevelopment { get; }

    public bool ReturnsNotAcceptable { get; }

    public AppFormatters Formatters { get; }

    public ProblemWriters ProblemWriters { get; } = new();

    public ApiStyle MinimalApis { get; }

    /// <summary>The style of controllers, which is that of minimal APIs in an app without MVC.</summary>
    public ApiStyle Controllers { get; }

    public ApiStyle ODataControllers { get; }

    /// <summary>The plan for an unknown route, or for a result that middleware or a test runs.</summary>
    public EndpointPlan WithoutEndpoint { get; }

    /// <param name="services">The root provider or a request's; null for a bare <see cref="DefaultHttpContext"/>.</param>
    public static AppPlan For(IServiceProvider? services)
    {
        if (services?.GetService<IOptions<ResultGenOptions>>() is not { } options)
        {
            return WithoutServices.Value;
        }

        return Apps.TryGetValue(options, out var app) ? app : Apps.GetValue(options, _ => new(services, options.Value));
    }

    private static bool IsReplaced(object? service, Type stockType) => service is not null && service.GetType() != stockType;

    private ApiStyle StyleOfControllers(IServiceProvider services)
    {
        var json = services.GetRequiredService<IOptions<JsonOptions>>().Value.JsonSerializerOptions;
        return new ApiStyle(Formatters.ForControllers(json, servesOData: false), new ControllerProblems(services));
    }
}
