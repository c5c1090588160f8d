using System.Collections.Concurrent;
using Microsoft.Extensions.Logging;

namespace ResultGen.AspNetCore.Tests.Hosting;

public sealed record LogLine(string Category, LogLevel Level, string Message, Exception Exception);

public sealed class LogRecorder : ILoggerProvider
{
    private readonly ConcurrentQueue<LogLine> lines = new();

    public IReadOnlyCollection<LogLine> Lines => lines;

    public IEnumerable<LogLine> Warnings => lines.Where(line => line.Level >= LogLevel.Warning);

    public ILogger CreateLogger(string categoryName) => new Logger(categoryName, lines);

    public void Dispose() { }

    private sealed class Logger(string category, ConcurrentQueue<LogLine> lines) : ILogger
    {
        public IDisposable BeginScope<TState>(TState state) => null;

        public bool IsEnabled(LogLevel logLevel) => true;

        public void Log<TState>(
            LogLevel logLevel,
            EventId eventId,
            TState state,
            Exception exception,
            Func<TState, Exception, string> formatter
        ) => lines.Enqueue(new(category, logLevel, formatter(state, exception), exception));
    }
}
