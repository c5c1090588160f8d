using Microsoft.Extensions.Logging;

namespace ResultGen.Logging;

/// <summary>Everything that ResultGen logs, under the category <c>ResultGen</c>.</summary>
internal static partial class Log
{
    public const string Category = "ResultGen";

    [LoggerMessage(EventId = 1, Message = "{Formatter} is not offered for {BodyType}: {Cause}")]
    public static partial void FormatterNotOffered(this ILogger logger, LogLevel level, string formatter, Type bodyType, string cause);

    [LoggerMessage(2, LogLevel.Warning, "{MediaType} is declared for {BodyType} but not offered: no formatter writes it.")]
    public static partial void MediaTypeNotOffered(this ILogger logger, string mediaType, Type bodyType);

    [LoggerMessage(3, LogLevel.Error, "The response failed after it had started, so the connection was aborted.")]
    public static partial void ResponseAborted(this ILogger logger, Exception exception);

    [LoggerMessage(EventId = 4, Message = "An exception was answered with {StatusCode}.")]
    public static partial void ExceptionAnswered(this ILogger logger, LogLevel level, int statusCode, Exception exception);

    [LoggerMessage(5, LogLevel.Error, "The app's error handling threw, so 500 was sent in place of its answer.")]
    public static partial void ErrorHandlingFailed(this ILogger logger, Exception exception);

    [LoggerMessage(6, LogLevel.Warning, "The upstream answered {UpstreamStatus}, which the case {Case} does not cover, so 502 was sent.")]
    public static partial void UpstreamStatusNotDeclared(this ILogger logger, int upstreamStatus, string @case);

    [LoggerMessage(7, LogLevel.Error, "The upstream's body could not be read, so 502 was sent.")]
    public static partial void UpstreamFailed(this ILogger logger, Exception exception);

    [LoggerMessage(8, LogLevel.Warning, "{Endpoint} broke its contract: {Breach}")]
    public static partial void ContractBroken(this ILogger logger, string? endpoint, string breach);

    [LoggerMessage(
        9,
        LogLevel.Error,
        "{Action} has Catches, which has no effect under UseMvc() until the app calls services.AddResultGen()."
    )]
    public static partial void CatchesIsNotInstalled(this ILogger logger, string? action);
}
