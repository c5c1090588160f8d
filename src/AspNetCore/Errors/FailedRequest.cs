using Microsoft.Extensions.Primitives;
using ResultGen.Headers;
using ResultGen.Responses;

namespace ResultGen.Errors;

/// <summary>Sees an exception just before the framework's handler does, which clears the response.</summary>
internal static class FailedRequest
{
    public static async Task PrepareForHandlerAsync(HttpContext httpContext, RequestDelegate next)
    {
        try
        {
            await next(httpContext);
        }
        catch (Exception exception) when (!BrokenResponse.IsClientGone(httpContext, exception))
        {
            BrokenResponse.AbortIfStarted(httpContext, exception);
            if (!httpContext.Response.HasStarted)
            {
                KeepHeaders(httpContext.Response);
            }

            throw;
        }
    }

    private static void KeepHeaders(HttpResponse response)
    {
        KeyValuePair<string, StringValues>[] kept = [.. response.Headers.Where(header => HeaderName.OutlivesFailure(header.Key))];
        response.OnStarting(() =>
        {
            foreach (var (name, values) in kept)
            {
                var current = response.Headers[name];
                if (current.Count == 0 || HeaderName.Accumulates(name))
                {
                    response.Headers[name] = new StringValues([.. current.Union(values)]);
                }
            }

            return Task.CompletedTask;
        });
    }
}
