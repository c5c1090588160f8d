using System.Collections.Concurrent;
using System.Web.Http.Dispatcher;
using System.Web.Http.ExceptionHandling;
using System.Web.Http.Tracing;

namespace ResultGen.WebApi.Tests.Hosting;

/// <summary>Controllers on Web API's in-memory server, with its default formatters and attribute routes.</summary>
public sealed class TestApp : IDisposable
{
    public TestApp(Type[] controllers, Action<HttpConfiguration> setUp)
    {
        Configuration.Services.Replace(typeof(IHttpControllerTypeResolver), new OnlyControllers(controllers));
        Configuration.Services.Add(typeof(IExceptionLogger), new Logger(Failures));
        Configuration.MapHttpAttributeRoutes();
        setUp(Configuration);
        Configuration.EnsureInitialized();
        Client = new HttpClient(new HttpServer(Configuration)) { BaseAddress = new Uri("http://localhost") };
    }

    public HttpConfiguration Configuration { get; } = new();

    public HttpClient Client { get; }

    /// <summary>What the app's exception logger was given.</summary>
    public ConcurrentQueue<Exception> Failures { get; } = new();

    public static TestApp Of<TController>(Action<ResultGenOptions> options = null, Action<HttpConfiguration> then = null) =>
        new([typeof(TController)], config =>
        {
            config.UseResultGen(options ?? (_ => { }));
            then?.Invoke(config);
        });

    public Task<Answer> Get(string path, string accept = null) => Client.Get(path, accept);

    public void Dispose() => Client.Dispose();

    private sealed class OnlyControllers(Type[] controllers) : IHttpControllerTypeResolver
    {
        public ICollection<Type> GetControllerTypes(IAssembliesResolver assembliesResolver) => controllers;
    }

    private sealed class Logger(ConcurrentQueue<Exception> failures) : ExceptionLogger
    {
        public override void Log(ExceptionLoggerContext context) => failures.Enqueue(context.Exception);
    }
}

/// <summary>A message handler that runs a function on each response.</summary>
public sealed class AfterHandler(Action<HttpResponseMessage> after) : DelegatingHandler
{
    protected override async Task<HttpResponseMessage> SendAsync(HttpRequestMessage request, CancellationToken cancellationToken)
    {
        var response = await base.SendAsync(request, cancellationToken);
        after(response);
        return response;
    }
}

/// <summary>Keeps what ResultGen traces. With a writer in place, Web API wraps its services and formatters in tracers.</summary>
public sealed class TraceRecorder : ITraceWriter
{
    public ConcurrentQueue<string> Messages { get; } = new();

    public void AddTo(HttpConfiguration configuration) => configuration.Services.Replace(typeof(ITraceWriter), this);

    public void Trace(HttpRequestMessage request, string category, TraceLevel level, Action<TraceRecord> traceAction)
    {
        var record = new TraceRecord(request, category, level);
        traceAction(record);
        if (category == "ResultGen")
        {
            Messages.Enqueue(record.Message);
        }
    }
}
