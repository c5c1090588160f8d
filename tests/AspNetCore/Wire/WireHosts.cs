namespace ResultGen.AspNetCore.Tests.Wire;

/// <summary>The lenient app registers nothing of ResultGen's, but has status code pages that would add to an empty error.</summary>
public abstract class WireHost(HostKind host) : IWireHost, IAsyncLifetime
{
    private TestApp app;
    private TestApp strictApp;
    private TestApp checkedApp;

    public HttpClient Client => app.Client;

    public HttpClient StrictClient => strictApp.Client;

    public HttpClient CheckedClient => checkedApp.Client;

    public async Task InitializeAsync()
    {
        app = await TestApp.Start<WireController>(host, new() { Pipeline = AddMiddleware });
        strictApp = await TestApp.Start<WireController>(
            host,
            new() { Services = services => services.AddResultGen(o => o.ReturnNotAcceptable = true), Pipeline = AddMiddleware }
        );
        checkedApp = await TestApp.Start<WireController>(
            host,
            new() { Services = services => services.AddResultGen(CheckAndMapErrors), Pipeline = AddMiddlewareAndErrors }
        );
    }

    public async Task DisposeAsync()
    {
        await app.DisposeAsync();
        await strictApp.DisposeAsync();
        await checkedApp.DisposeAsync();
    }

    private static void CheckAndMapErrors(ResultGenOptions options)
    {
        options.ContractCheck = ContractCheck.Throw;
        WireController.MapErrors(options.Errors);
    }

    private static void AddMiddlewareAndErrors(WebApplication app)
    {
        AddMiddleware(app);
        app.UseResultGenErrors();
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

public sealed class ControllerConditionalTests(ControllerHost host) : ConditionalTests(host), IClassFixture<ControllerHost>;

public sealed class MinimalApiConditionalTests(MinimalApiHost host) : ConditionalTests(host), IClassFixture<MinimalApiHost>;

public sealed class ControllerDownloadTests(ControllerHost host) : DownloadTests(host), IClassFixture<ControllerHost>;

public sealed class MinimalApiDownloadTests(MinimalApiHost host) : DownloadTests(host), IClassFixture<MinimalApiHost>;

public sealed class ControllerExceptionBodyTests(ControllerHost host) : ExceptionBodyTests(host), IClassFixture<ControllerHost>;

public sealed class MinimalApiExceptionBodyTests(MinimalApiHost host) : ExceptionBodyTests(host), IClassFixture<MinimalApiHost>;

public sealed class ControllerRoundTripTests(ControllerHost host) : RoundTripTests(host), IClassFixture<ControllerHost>;

public sealed class MinimalApiRoundTripTests(MinimalApiHost host) : RoundTripTests(host), IClassFixture<MinimalApiHost>;
