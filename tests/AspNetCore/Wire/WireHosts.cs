namespace ResultGen.AspNetCore.Tests.Wire;

/// <summary>The lenient app registers nothing of ResultGen's, but has status code pages that would add to an empty error.</summary>
public abstract class WireHost(HostKind host) : IWireHost, IAsyncLifetime
{
    private TestApp app;
    private TestApp strictApp;

    public HttpClient Client => app.Client;

    public HttpClient StrictClient => strictApp.Client;

    public async Task InitializeAsync()
    {
        app = await TestApp.Start<WireController>(host, new() { Pipeline = AddMiddleware });
        strictApp = await TestApp.Start<WireController>(
            host,
            new() { Services = services => services.AddResultGen(o => o.ReturnNotAcceptable = true), Pipeline = AddMiddleware }
        );
    }

    public async Task DisposeAsync()
    {
        await app.DisposeAsync();
        await strictApp.DisposeAsync();
    }

    private static void AddMiddleware(WebApplication app) =>
        app.UseStatusCodePages()
            .Use(
                (context, next) =>
                {
                    context.Response.Headers["Middleware"] = "yes";
                    context.Response.Headers.Vary = "Origin";
                    return next(context);
                }
            );
}

public sealed class ControllerHost() : WireHost(HostKind.Controllers);

public sealed class MinimalApiHost() : WireHost(HostKind.MinimalApis);

public sealed class ControllerNegotiationTests(ControllerHost host) : NegotiationTests(host), IClassFixture<ControllerHost>;

public sealed class MinimalApiNegotiationTests(MinimalApiHost host) : NegotiationTests(host), IClassFixture<MinimalApiHost>;

public sealed class ControllerStatusAndHeaderTests(ControllerHost host) : StatusAndHeaderTests(host), IClassFixture<ControllerHost>;

public sealed class MinimalApiStatusAndHeaderTests(MinimalApiHost host) : StatusAndHeaderTests(host), IClassFixture<MinimalApiHost>;

public sealed class ControllerBodyTests(ControllerHost host) : BodyTests(host), IClassFixture<ControllerHost>;

public sealed class MinimalApiBodyTests(MinimalApiHost host) : BodyTests(host), IClassFixture<MinimalApiHost>;

public sealed class ControllerRelayTests(ControllerHost host) : RelayTests(host), IClassFixture<ControllerHost>;

public sealed class MinimalApiRelayTests(MinimalApiHost host) : RelayTests(host), IClassFixture<MinimalApiHost>;
