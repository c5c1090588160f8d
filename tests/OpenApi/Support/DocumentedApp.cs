using Microsoft.AspNetCore.Server.Kestrel.Core;

namespace ResultGen.OpenApi.Tests.Support;

/// <summary>How much of ResultGen an app has switched on.</summary>
public enum ErrorSetup
{
    Unregistered,
    Registered,
    Problems,
    OwnModel,
}

/// <summary>A test app with document generators. Its contract check throws, so it is held to the same list as the documents.</summary>
public sealed class DocumentedApp(TestApp app, IServiceProvider services) : IAsyncDisposable
{
    public static TheoryData<HostKind, ErrorSetup> EverySetup => Combine();

    public HttpClient Client => app.Client;

    public IServiceProvider Services => services;

    public static async Task<DocumentedApp> Start<TActions>(
        HostKind host,
        ErrorSetup errors = ErrorSetup.Unregistered,
        AppSetup setup = null,
        Action<IServiceCollection> generators = null
    )
        where TActions : Actions, new()
    {
        IServiceProvider provider = null;
        var app = await TestApp.Start<TActions>(
            host,
            new()
            {
                WithMvc = setup?.WithMvc ?? true,
                Endpoints = setup?.Endpoints,
                Mvc = mvc =>
                {
                    mvc.Services.AddMvcCore().AddApiExplorer();
                    if (host == HostKind.MinimalApis)
                    {
                        // ApiExplorer lists controllers whether or not they are mapped.
                        mvc.PartManager.FeatureProviders.Clear();
                    }

                    setup?.Mvc?.Invoke(mvc);
                },
                Services = services =>
                {
                    (generators ?? Document.AddGenerators)(services);
                    services.Configure<KestrelServerOptions>(kestrel => kestrel.Limits.MaxRequestBodySize = Support.Tour.BodyLimit);
                    services.Configure<ResultGenOptions>(o => o.ContractCheck = ContractCheck.Throw);
                    AddErrors(services, errors);
                    setup?.Services?.Invoke(services);
                },
                Pipeline = built =>
                {
                    provider = built.Services;
                    if (errors >= ErrorSetup.Problems)
                    {
                        built.UseResultGenErrors();
                    }

                    built.Use(Faults.ThrowWhenAsked);
                    setup?.Pipeline?.Invoke(built);
                },
            }
        );
        return new(app, provider);
    }

    public Task<Document[]> Documents() => Document.BothOf(services);

    /// <summary>Runs the script in every format, and crashes each operation where the app has a way to answer that.</summary>
    public async Task<Tour> Tour(ErrorSetup errors, Func<Tour, Task> script)
    {
        var documents = await Documents();
        return await new Tour(Client, documents).InEveryFormat(async tour =>
        {
            await script(tour);
            if (errors >= ErrorSetup.Problems)
            {
                await Faults.SendToEveryOperation(tour, documents[0], nameof(InvalidOperationException));
            }
        });
    }

    public ValueTask DisposeAsync() => app.DisposeAsync();

    private static void AddErrors(IServiceCollection services, ErrorSetup errors)
    {
        if (errors != ErrorSetup.Unregistered)
        {
            services.AddResultGen();
        }

        if (errors == ErrorSetup.OwnModel)
        {
            services.AddResultGen(o => o.Errors.UseBody(error => new Failure { ErrorText = error.Problem.Title ?? "" }));
        }
    }

    private static TheoryData<HostKind, ErrorSetup> Combine()
    {
        var data = new TheoryData<HostKind, ErrorSetup>();
        foreach (var host in Enum.GetValues<HostKind>())
        {
            Array.ForEach(Enum.GetValues<ErrorSetup>(), errors => data.Add(host, errors));
        }

        return data;
    }
}
