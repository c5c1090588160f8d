using System.Linq.Expressions;
using System.Reflection;
using Microsoft.AspNetCore.Hosting;
using Microsoft.AspNetCore.Mvc.ApplicationParts;
using Microsoft.AspNetCore.Mvc.Controllers;
using Microsoft.AspNetCore.Mvc.Routing;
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
}

/// <summary>An app on real Kestrel, on a free loopback port.</summary>
public sealed class TestApp(WebApplication app, LogRecorder log) : IAsyncDisposable
{
    public HttpClient Client { get; } =
        new(
            new SocketsHttpHandler
            {
                AllowAutoRedirect = false,
                UseCookies = false,
                UseProxy = false,
            }
        )
        {
            BaseAddress = new Uri(app.Urls.Single()),
        };

    public LogRecorder Log => log;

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
        if (host == HostKind.Controllers)
        {
            app.MapControllers();
        }
        else
        {
            MapAsHandlers(app, new TActions());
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

    private static void MapAsHandlers(WebApplication app, object actions)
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
