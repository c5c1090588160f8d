using Microsoft.AspNetCore.Hosting;
using Microsoft.Extensions.Logging;

namespace ResultGen.Parity.Harness;

/// <summary>An app with some neighbours, on real Kestrel, on a free loopback port, logging at every level.</summary>
public sealed class ParityApp : IAsyncDisposable
{
    private readonly WebApplication app;
    private readonly Neighbour[] neighbours;
    private readonly HttpClient client;

    private ParityApp(WebApplication app, Neighbour[] neighbours, Recorder recorder)
    {
        this.app = app;
        this.neighbours = neighbours;
        Recorder = recorder;
        client = new(new SocketsHttpHandler { UseCookies = false, UseProxy = false }) { BaseAddress = new(app.Urls.Single()) };
    }

    public Recorder Recorder { get; }

    public IServiceProvider Services => app.Services;

    /// <summary>Serves both twins. ResultGen is registered first, where it could most easily get ahead of the app's own services.</summary>
    public static Task<ParityApp> StartWithResultGen(Adoption adoption, params Neighbour[] neighbours) =>
        Start(
            neighbours,
            [Twin.Framework, Twin.Union],
            registerFirst: services => _ = adoption >= Adoption.AddResultGen ? services.AddResultGen() : services,
            registerLast: _ => { },
            handleErrors: app => _ = adoption == Adoption.UseResultGenErrors ? app.UseResultGenErrors() : app
        );

    /// <summary>Serves the framework's twins, with the framework's own means in place of each step of adoption.</summary>
    public static Task<ParityApp> StartWithoutResultGen(Adoption adoption, params Neighbour[] neighbours) =>
        Start(
            neighbours,
            [Twin.Framework],
            registerFirst: _ => { },
            registerLast: services => _ = adoption >= Adoption.AddResultGen ? services.AddProblemDetails() : services,
            handleErrors: app => _ = adoption == Adoption.UseResultGenErrors ? app.UseStatusCodePages().UseExceptionHandler() : app
        );

    public Task<Outcome> Get(string path, string accept = null) => Send(HttpMethod.Get, path, accept, key: path);

    public Task<Outcome> Post(string path) => Send(HttpMethod.Post, path, accept: null, key: path);

    /// <summary>Sends a request, and again where a neighbour stores answers. The key keeps other requests out of those stores.</summary>
    public async Task<Outcome[]> Ask(HostKind host, Twin twin, Shape shape, string accept, int key)
    {
        var method = neighbours.Any(neighbour => neighbour.NeedsPost) ? HttpMethod.Post : HttpMethod.Get;
        var path = $"/{host}/{twin}/{shape}?number=seven&key={key}";
        var first = await Send(method, path, accept, $"{twin}-{key}");
        return neighbours.Any(neighbour => neighbour.StoresAnswers) ? [first, await Send(method, path, accept, $"{twin}-{key}")] : [first];
    }

    /// <summary>Stops the app, and gives each log line and trace tag that has the text of a body or a cookie in it.</summary>
    public async Task<string[]> StopAndFindLeaks()
    {
        await app.StopAsync();
        var tags = Recorder
            .Traces.ToArray()
            .SelectMany(trace => trace.TagObjects.Concat(trace.Events.SelectMany(happening => happening.Tags)))
            .Select(tag => tag.ToString());
        return [.. Recorder.Leaks, .. tags.Where(Recorder.HoldsSecret)];
    }

    public async ValueTask DisposeAsync()
    {
        client.Dispose();
        await app.DisposeAsync();
    }

    private static async Task<ParityApp> Start(
        Neighbour[] neighbours,
        Twin[] twins,
        Action<IServiceCollection> registerFirst,
        Action<IServiceCollection> registerLast,
        Action<WebApplication> handleErrors
    )
    {
        var recorder = new Recorder();
        var builder = WebApplication.CreateEmptyBuilder(new() { EnvironmentName = "Production" });
        builder.WebHost.UseKestrelCore().UseUrls("http://127.0.0.1:0");
        builder.Logging.SetMinimumLevel(LogLevel.Trace).AddProvider(recorder);
        var services = builder.Services.AddSingleton(recorder).AddSingleton<IStartupFilter>(recorder).AddSingleton<Bodies>();
        registerFirst(services);
        Array.ForEach(neighbours, neighbour => neighbour.BeforeMvc?.Invoke(services));
        var mvc = services.AddControllers();
        mvc.PartManager.FeatureProviders.Add(
            new OnlyControllers([.. twins.Select(ControllerOf), .. neighbours.SelectMany(one => one.Controllers)])
        );
        foreach (var neighbour in neighbours)
        {
            neighbour.Mvc?.Invoke(mvc);
            neighbour.Services?.Invoke(services);
        }

        registerLast(services);
        var app = builder.Build();
        Array.ForEach(neighbours, neighbour => neighbour.AheadOfErrors?.Invoke(app));
        handleErrors(app);
        Array.ForEach(neighbours, neighbour => neighbour.Pipeline?.Invoke(app));
        app.MapControllers();
        Array.ForEach(twins, twin => MapHandlers(app, twin));
        await app.StartAsync();
        return new ParityApp(app, neighbours, recorder);
    }

    private static Type ControllerOf(Twin twin) => twin == Twin.Union ? typeof(UnionController) : typeof(FrameworkController);

    private static void MapHandlers(WebApplication app, Twin twin)
    {
        var bodies = app.Services.GetRequiredService<Bodies>();
        object handlers = twin == Twin.Union ? new UnionHandlers(bodies) : new FrameworkHandlers(bodies);
        foreach (var shape in Enum.GetNames<Shape>())
        {
            app.Map($"/{HostKind.MinimalApi}/{twin}/{shape}", Handlers.Of(handlers, handlers.GetType().GetMethod(shape)));
        }
    }

    private async Task<Outcome> Send(HttpMethod method, string path, string accept, string key)
    {
        using var request = new HttpRequestMessage(method, path);
        request.Headers.Host = "parity.test";

        // IdempotentAPI's locks are static, so apps that run at once must not share a key.
        request.Headers.Add("IdempotencyKey", $"{client.BaseAddress.Port}-{key}");
        request.Headers.TryAddWithoutValidation("Accept", accept is null ? [] : [accept]);
        foreach (var (name, value) in neighbours.SelectMany(neighbour => neighbour.RequestHeaders))
        {
            request.Headers.Add(name, value);
        }

        Recorder.BeginRequest();
        return await Outcome.Read(client.SendAsync(request), Recorder);
    }
}
