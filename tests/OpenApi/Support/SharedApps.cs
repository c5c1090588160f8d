namespace ResultGen.OpenApi.Tests.Support;

/// <summary>The apps of one test class that its tests only read. Each starts when a test first asks for it.</summary>
public sealed class SharedApps : IAsyncLifetime
{
    // The tests of a class run one after another.
    private readonly Dictionary<(Type Actions, HostKind Host, ErrorSetup Errors, Delegate Generators), DocumentedApp> apps = [];

    public async Task<DocumentedApp> Get<TActions>(
        HostKind host,
        ErrorSetup errors = ErrorSetup.Unregistered,
        Action<IServiceCollection> generators = null
    )
        where TActions : Actions, new()
    {
        var key = (typeof(TActions), host, errors, generators);
        if (!apps.TryGetValue(key, out var app))
        {
            app = await DocumentedApp.Start<TActions>(host, errors, generators: generators);
            apps.Add(key, app);
        }

        return app;
    }

    public Task InitializeAsync() => Task.CompletedTask;

    public async Task DisposeAsync()
    {
        foreach (var app in apps.Values)
        {
            await app.DisposeAsync();
        }
    }
}
