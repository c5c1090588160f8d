using Microsoft.AspNetCore.Http.Timeouts;
using ResultGen.Endpoints;
using ResultGen.Formats;

namespace ResultGen.Responses;

/// <summary>What happens when a body fails while it is being sent.</summary>
internal static class BrokenResponse
{
    private static readonly object AbortedKey = new();

    /// <summary>Writes a body so that a cut-off one never looks complete, and a client that went away is no error.</summary>
    public static Task Guard(HttpContext httpContext, Offer offer, object? body)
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

        return writing.IsCompletedSuccessfully ? writing : AwaitGuarded(httpContext, writing);
    }

    public static bool IsClientGone(HttpContext httpContext, Exception exception) =>
        exception is OperationCanceledException or IOException
        && httpContext.RequestAborted.IsCancellationRequested
        && !HasTimedOut(httpContext);

    /// <summary>Whether bytes have been sent, or wait in the pipe where no error handler can take them back.</summary>
    public static bool HasBegun(HttpResponse response) =>
        response.HasStarted || response.BodyWriter is { CanGetUnflushedBytes: true, UnflushedBytes: > 0 };

    /// <summary>
    /// Without this, middleware that swallows the exception, or HTTP/1.0's end of body by closing, would let the client
    /// take part of a body for all of it.
    /// </summary>
    public static void AbortIfStarted(HttpContext httpContext, Exception exception)
    {
        if (HasBegun(httpContext.Response) && httpContext.Items.TryAdd(AbortedKey, null))
        {
            // Logged here because, once the request is aborted, the framework takes an IOException for the client's doing.
            EndpointPlan.Of(httpContext).App.Logger.ResponseAborted(exception);
            httpContext.Abort();
        }
    }

    // The request timeouts middleware cancels the same token, and needs the exception in order to answer 504.
    private static bool HasTimedOut(HttpContext httpContext) =>
        httpContext.Features.Get<IHttpRequestTimeoutFeature>()?.RequestTimeoutToken.IsCancellationRequested == true;

    private static async Task AwaitGuarded(HttpContext httpContext, Task writing)
    {
        try
        {
            await writing;
        }
        catch (Exception exception) when (IsClientGone(httpContext, exception))
        {
            // Nobody is left to answer.
        }
        catch (Exception exception)
        {
            AbortIfStarted(httpContext, exception);
            throw;
        }
    }
}
