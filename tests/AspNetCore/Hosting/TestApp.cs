using System.Collections.Concurrent;
using System.Linq.Expressions;
using System.Reflection;
using Microsoft.AspNetCore.Hosting;
using Microsoft.AspNetCore.Hosting.Server;
using Microsoft.AspNetCore.Hosting.Server.Features;
using Microsoft.AspNetCore.Mvc.ApplicationParts;
using Microsoft.AspNetCore.Mvc.Controllers;
using Microsoft.AspNetCore.Mvc.Routing;
using Microsoft.AspNetCore.Routing;
using Microsoft.Extensions.Logging;

namespace ResultGen.AspNetCore.Tests.Hosting;

/// <summary>The base of a class whose methods a <see cref="TestApp"/> serves, as a controller or as minimal API handlers.</summary>
[ApiController]
[Route("[action]")]
public abstract class Actions;

public sealed class AppSetup
{
    public string Environment { get; init; } = "Production";

    /// <summary>Whether MVC, with XML, is registered in an app of minimal APIs too.</summary>
    public bool WithMvc { get; init; } = true;

    public Action<IMvcBuilder> Mvc { get; init; }

    public Action<IServiceCollection> Services { get; init; }

    public Action<WebApplication> Pipeline { get; init; }

    /// <summary>Is given the route group of the handlers, or the builder of the controllers.</summary>
    public Action<IEndpointConventionBuilder> Endpoints { get; init; }

    /// <summary>False for an app that routes by <c>UseMvc</c>.</summary>
    public bool MapsEndpoints { get; init; } = true;
}

/// <summary>An app on real Kestrel, on a free loopback port.</summary>
public sealed class TestApp(WebApplication app, LogRecorder log) : IAsyncDisposable
{
    private static readonly ConcurrentDictionary<(Type, HostKind), Lazy<Task<TestApp>>> SharedApps = new();

    public HttpClient Client { get; } = ClientOf(app.Services);

    public LogRecorder Log => log;

    public static HttpClient ClientOf(IServiceProvider services)
    {
        var address = services.GetRequiredService<IServer>().Features.Get<IServerAddressesFeature>().Addresses.Single();
        var handler = new SocketsHttpHandler
        {
            AllowAutoRedirect = false,
            UseCookies = false,
            UseProxy = false,
        };
        return new HttpClient(handler) { BaseAddress = new Uri(address) };
    }

    /// <summary>The app with no set-up, for tests that read neither its log nor change its client. It lasts as long as the process.</summary>
    public static Task<TestApp> Shared<TActions>(HostKind host)
        where TActions : Actions, new() => SharedApps.GetOrAdd((typeof(TActions), host), _ => new(() => Start<TActions>(host))).Value;

    public static async Task<TestApp> Start<TActions>(HostKind host, AppSetup setup = null)
        where TActions : Actions, new()
    {
        setup ??= new();
        var log = new LogRecorder();
        var builder = WebApplication.CreateEmptyBuilder(new() { EnvironmentName = setup.Environment });
        builder.WebHost.UseKestrelCore().UseUrls("http://127.0.0.1:0");
        builder.Logging.AddProvider(log);
        builder.Services.AddRouting().AddHttpContextAccessor();
        if (host == HostKind.Controllers || setup.WithMvc)
        {
            var mvc = builder.Services.AddMvcCore().AddDataAnnotations().AddFormatterMappings().AddXmlSerializerFormatters();
            mvc.PartManager.FeatureProviders.Add(new OnlyController(typeof(TActions)));
            setup.Mvc?.Invoke(new MvcBuilder(mvc.Services, mvc.PartManager));
        }

        setup.Services?.Invoke(builder.Services);
        var app = builder.Build();
        setup.Pipeline?.Invoke(app);
        if (host == HostKind.MinimalApis)
        {
            var group = app.MapGroup("");
            setup.Endpoints?.Invoke(group);
            MapAsHandlers(group, new TActions());
        }
        else if (setup.MapsEndpoints)
        {
            var controllers = app.MapControllers();
            setup.Endpoints?.Invoke(controllers);
        }

        await app.StartAsync();
        return new TestApp(app, log);
    }

    /// <summary>Waits for the requests in flight, so that all they log has been logged.</summary>
    public async Task<LogRecorder> StopAndReadLog()
    {
        await app.StopAsync();
        return log;
    }

    public async ValueTask DisposeAsync()
    {
        Client.Dispose();
        await app.DisposeAsync();
    }

    private static void MapAsHandlers(IEndpointRouteBuilder app, object actions)
    {
        foreach (var method in actions.GetType().GetMethods(BindingFlags.Public | BindingFlags.Instance | BindingFlags.DeclaredOnly))
        {
            var handler = method.CreateDelegate(
                Expression.GetDelegateType([.. method.GetParameters().Select(parameter => parameter.ParameterType), method.ReturnType]),
                actions
            );
            var verb = method.GetCustomAttribute<HttpMethodAttribute>();
            var endpoint = verb is null ? app.Map(method.Name, handler) : app.MapMethods(method.Name, verb.HttpMethods, handler);
            endpoint.WithName(method.Name);
        }
    }

    private sealed record MvcBuilder(IServiceCollection Services, ApplicationPartManager PartManager) : IMvcBuilder;

    private sealed class OnlyController(Type controller) : IApplicationFeatureProvider<ControllerFeature>
    {
        public void PopulateFeature(IEnumerable<ApplicationPart> parts, ControllerFeature feature)
        {
            feature.Controllers.Clear();
            feature.Controllers.Add(controller.GetTypeInfo());
        }
    }
}
