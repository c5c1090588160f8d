using System.Web.Http.Controllers;

namespace ResultGen.WebApi.Tests.Wire;

public abstract class WireHost(bool traces) : IWireHost, IDisposable
{
    private readonly TestApp app = Serve(traces, _ => { });
    private readonly TestApp strictApp = Serve(traces, o => o.ReturnNotAcceptable = true);
    private readonly TestApp checkedApp = Serve(traces, o => WireController.MapErrors(o.Errors));

    public HttpClient Client => app.Client;

    public HttpClient StrictClient => strictApp.Client;

    public HttpClient CheckedClient => checkedApp.Client;

    public void Dispose()
    {
        app.Dispose();
        strictApp.Dispose();
        checkedApp.Dispose();
        GC.SuppressFinalize(this);
    }

    private static TestApp Serve(bool traces, Action<ResultGenOptions> configure) => TestApp.Of<WireController>(configure, config =>
        {
            config.Routes.MapHttpRoute("Actions", "{action}", new { controller = "Wire" });
            config.Services.Replace(typeof(IHttpActionSelector), new AnyMethodSelector());
            config.Formatters.XmlFormatter.UseXmlSerializer = true;
            config.MessageHandlers.Add(
                new AfterHandler(response =>
                {
                    response.Headers.Add("Middleware", "yes");
                    response.Headers.Vary.Add("Origin");
                })
            );
            if (traces)
            {
                new TraceRecorder().AddTo(config);
            }
        });

    /// <summary>An action with no verb in its name or attributes would take only POST.</summary>
    private sealed class AnyMethodSelector : ApiControllerActionSelector
    {
        public override HttpActionDescriptor SelectAction(HttpControllerContext controllerContext) =>
            GetActionMapping(controllerContext.ControllerDescriptor)[(string)controllerContext.RouteData.Values["action"]].Single();
    }
}

public sealed class PlainHost() : WireHost(traces: false);

/// <summary>Tracing wraps the services, handlers, descriptors and formatters that ResultGen works with.</summary>
public sealed class TracingHost() : WireHost(traces: true);

public sealed class PlainNegotiationTests(PlainHost host) : NegotiationTests(host), IClassFixture<PlainHost>;

public sealed class TracingNegotiationTests(TracingHost host) : NegotiationTests(host), IClassFixture<TracingHost>;

public sealed class PlainStatusAndHeaderTests(PlainHost host) : StatusAndHeaderTests(host), IClassFixture<PlainHost>;

public sealed class TracingStatusAndHeaderTests(TracingHost host) : StatusAndHeaderTests(host), IClassFixture<TracingHost>;

public sealed class PlainBodyTests(PlainHost host) : BodyTests(host), IClassFixture<PlainHost>;

public sealed class TracingBodyTests(TracingHost host) : BodyTests(host), IClassFixture<TracingHost>;

public sealed class PlainRelayTests(PlainHost host) : RelayTests(host), IClassFixture<PlainHost>;

public sealed class TracingRelayTests(TracingHost host) : RelayTests(host), IClassFixture<TracingHost>;

public sealed class PlainConditionalTests(PlainHost host) : ConditionalTests(host), IClassFixture<PlainHost>;

public sealed class TracingConditionalTests(TracingHost host) : ConditionalTests(host), IClassFixture<TracingHost>;

public sealed class PlainDownloadTests(PlainHost host) : DownloadTests(host), IClassFixture<PlainHost>;

public sealed class TracingDownloadTests(TracingHost host) : DownloadTests(host), IClassFixture<TracingHost>;

public sealed class PlainExceptionBodyTests(PlainHost host) : ExceptionBodyTests(host), IClassFixture<PlainHost>;

public sealed class TracingExceptionBodyTests(TracingHost host) : ExceptionBodyTests(host), IClassFixture<TracingHost>;

public sealed class PlainRoundTripTests(PlainHost host) : RoundTripTests(host), IClassFixture<PlainHost>;
