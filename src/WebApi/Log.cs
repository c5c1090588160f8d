using System.Web.Http.ExceptionHandling;
using System.Web.Http.Tracing;

namespace ResultGen.WebApi;

/// <summary>Notices go to the app's trace writer under the category <c>ResultGen</c>, and failures to its exception loggers.</summary>
internal static class Log
{
    private const string Category = "ResultGen";

    private static readonly ExceptionContextCatchBlock Answered = new(Category, isTopLevel: false, callsHandler: false);

    public static void Notice(
        HttpConfiguration configuration,
        HttpRequestMessage? request,
        TraceLevel level,
        string message,
        Exception? exception = null
    )
    {
        if (configuration.Services.GetTraceWriter() is { } writer)
        {
            writer.Trace(request, Category, level, record => (record.Message, record.Exception) = (message, exception));
        }
        else if (level >= TraceLevel.Warn)
        {
            // Few apps have a trace writer, and a format that is silently missing is hard to explain.
            System.Diagnostics.Trace.TraceWarning($"{Category}: {message}");
        }
    }

    /// <summary>Reports an exception that ResultGen has answered, and that the framework therefore never sees.</summary>
    public static Task FailureAsync(HttpRequestMessage request, Exception exception) =>
        ExceptionServices
            .GetLogger(request.GetConfiguration())
            .LogAsync(new ExceptionContext(exception, Answered, request), CancellationToken.None);
}
