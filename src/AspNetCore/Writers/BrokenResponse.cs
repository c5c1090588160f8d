using Microsoft.AspNetCore.Http.Timeouts;
using Microsoft.AspNetCore.OutputCaching;
using Microsoft.Extensions.Logging;
using ResultGen.Formats;
using ResultGen.Logging;

namespace ResultGen.Writers;

/// <summary>What happens when a body fails while it is being sent.</summary>
internal static class BrokenResponse
{
    private static readonly object AbortedKey = new();

    /// <summary>Writes a body so that a cut-off one never looks complete, and a client that went away is no error.</summary>
    public static Task Guard(HttpContext httpContext, Offer offer, object? body, ILogger logger)
    {
        Task writing;
        try
        {
            writing = offer.WriteAsync(httpContext, body);
        }
        catch (Exception exception)
        {
            writing = Task.FromException(exception);
        }

        return writing.IsCompletedSuccessfully ? writing : AwaitGuarded(httpContext, writing, logger);
    }

    public static bool IsClientGone(HttpContext httpContext, Exception exception)
    {
        var isInterruption = exception is OperationCanceledException or IOException;
        return isInterruption && httpContext.RequestAborted.IsCancellationRequested && !HasTimedOut(httpContext);
    }

    /// <summary>The request timeouts middleware cancels the same token as a client that leaves, and needs the exception to answer 504.</summary>
    public static bool HasTimedOut(HttpContext httpContext) =>
        httpContext.Features.Get<IHttpRequestTimeoutFeature>()?.RequestTimeoutToken.IsCancellationRequested == true;

    /// <summary>Whether bytes have been sent, or wait in the pipe where no error handler can take them back.</summary>
    public static bool HasBegun(HttpResponse response) =>
        response.HasStarted || response.BodyWriter is { CanGetUnflushedBytes: true, UnflushedBytes: > 0 };

    /// <summary>
    /// Without this, middleware that swallows the exception, or HTTP/1.0's end of body by closing, would let the client
    /// take part of a body for all of it.
    /// </summary>
    public static void AbortIfBegun(HttpContext httpContext, Exception exception, ILogger logger)
    {
        if (!HasBegun(httpContext.Response) || httpContext.Items.ContainsKey(AbortedKey))
        {
            return;
        }

        // Logged here because, once the request is aborted, the framework takes an IOException for the client's doing.
        httpContext.Items[AbortedKey] = null;
        logger.ResponseAborted(exception);
        httpContext.Abort();
    }

    /// <summary>Nobody is left to answer when a client has gone, but the output cache would take what it has seen for the whole body.</summary>
    public static void KeepFromCache(HttpContext httpContext)
    {
        if (httpContext.Features.Get<IOutputCacheFeature>() is { } cache)
        {
            cache.Context.AllowCacheStorage = false;
        }
    }

    private static async Task AwaitGuarded(HttpContext httpContext, Task writing, ILogger logger)
    {
        try
        {
            await writing;
        }
        catch (Exception exception) when (IsClientGone(httpContext, exception))
        {
            KeepFromCache(httpContext);
        }
        catch (Exception exception)
        {
            AbortIfBegun(httpContext, exception, logger);
            throw;
        }
    }
}
