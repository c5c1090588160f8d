using System.Collections.Concurrent;
using System.Diagnostics;
using Microsoft.AspNetCore.Hosting;
using Microsoft.Extensions.Logging;

namespace ResultGen.Parity.Harness;

public sealed record LogLine(string Category, LogLevel Level, EventId Event, Exception Exception);

/// <summary>What happens inside one app, which serves one request at a time: which hooks run, and what is logged or traced.</summary>
public sealed class Recorder : ILoggerProvider, IStartupFilter
{
    private ConcurrentQueue<string> hookRuns = new();
    private ConcurrentQueue<LogLine> lines = new();
    private TaskCompletionSource requestEnded = new();

    /// <summary>Each line of the log, at any level, that has the text of a body or a cookie in it.</summary>
    public ConcurrentQueue<string> Leaks { get; } = new();

    public List<Activity> Traces { get; } = [];

    public int StatusAtStart { get; private set; }

    public static bool HoldsSecret(string text) => text.Contains("secret-in-", StringComparison.Ordinal);

    public static void Count(HttpContext httpContext, string hook) =>
        httpContext.RequestServices.GetRequiredService<Recorder>().Count(hook);

    public void Count(string hook) => hookRuns.Enqueue(hook);

    public void BeginRequest()
    {
        hookRuns = new();
        lines = new();
        StatusAtStart = 0;
        requestEnded = new(TaskCreationOptions.RunContinuationsAsynchronously);
    }

    /// <summary>A client can have its answer before the server has run all its hooks and written all its log.</summary>
    public async Task<(string[] HookRuns, LogLine[] Log)> EndRequest()
    {
        await requestEnded.Task.WaitAsync(TimeSpan.FromSeconds(60));
        return ([.. hookRuns], [.. lines]);
    }

    public ILogger CreateLogger(string categoryName) => new Logger(this, categoryName);

    public Action<IApplicationBuilder> Configure(Action<IApplicationBuilder> next) => app => next(app.Use(WatchForEnd));

    public void Dispose() { }

    private Task WatchForEnd(HttpContext httpContext, RequestDelegate next)
    {
        var ended = requestEnded;
        httpContext.Response.OnStarting(() => Task.FromResult(StatusAtStart = httpContext.Response.StatusCode));
        httpContext.Response.OnCompleted(() => Task.FromResult(ended.TrySetResult()));
        return next(httpContext);
    }

    private sealed class Logger(Recorder recorder, string category) : ILogger
    {
        public IDisposable BeginScope<TState>(TState state) => null;

        public bool IsEnabled(LogLevel logLevel) => true;

        public void Log<TState>(
            LogLevel logLevel,
            EventId eventId,
            TState state,
            Exception exception,
            Func<TState, Exception, string> formatter
        )
        {
            recorder.lines.Enqueue(new(category, logLevel, eventId, exception));
            var text = $"{category}: {formatter(state, exception)} {exception?.Message}";
            if (HoldsSecret(text))
            {
                recorder.Leaks.Enqueue(text);
            }
        }
    }
}
