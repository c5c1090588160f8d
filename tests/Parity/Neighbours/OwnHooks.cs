using System.Diagnostics;
using Microsoft.AspNetCore.ResponseCaching;

namespace ResultGen.Parity.Neighbours;

/// <summary>An app's own problem hooks and middleware.</summary>
public static class OwnHooks
{
    /// <summary>Throws on a second run, and leaves no sign of the first where the framework leaves one.</summary>
    public static void AddOnceAndRemoveTraceId(ProblemDetailsContext context)
    {
        Recorder.Count(context.HttpContext, Hooks.ProblemHook);
        context.ProblemDetails.Extensions.Add("node", "a");
        context.ProblemDetails.Extensions.Remove("traceId");
    }

    public static void ReplaceProblem(ProblemDetailsContext context)
    {
        Recorder.Count(context.HttpContext, Hooks.ProblemHook);
        var title = context.AdditionalMetadata is null ? "Hidden" : "Hidden, with metadata";
        context.ProblemDetails = new ProblemDetails { Status = context.ProblemDetails.Status, Title = title };
    }

    public static void ChangeStatus(ProblemDetailsContext context)
    {
        Recorder.Count(context.HttpContext, Hooks.ProblemHook);
        context.ProblemDetails.Status = context.HttpContext.Response.StatusCode = 418;
    }

    public static async Task WrapInEnvelope(HttpContext httpContext, RequestDelegate next)
    {
        var response = httpContext.Response;
        var real = response.Body;
        using var written = new MemoryStream();
        response.Body = written;
        try
        {
            await next(httpContext);
        }
        finally
        {
            response.Body = real;
        }

        var isWrapped = response.ContentType?.Contains("json", StringComparison.Ordinal) == true || response.StatusCode == 422;
        byte[] body = isWrapped ? [.. "{\"data\":"u8, .. written.ToArray(), .. "}"u8] : written.ToArray();
        if (body.Length > 0)
        {
            await real.WriteAsync(body);
        }
    }

    public static async Task FailToCommit(HttpContext httpContext, RequestDelegate next)
    {
        await next(httpContext);
        throw new InvalidOperationException("The commit failed.");
    }

    public static async Task FailAfterCompleting(HttpContext httpContext, RequestDelegate next)
    {
        await next(httpContext);
        await httpContext.Response.CompleteAsync();
        throw new InvalidOperationException("The audit failed.");
    }

    public static async Task RunInOwnActivity(HttpContext httpContext, RequestDelegate next)
    {
        using var activity = new Activity("own").Start();
        await next(httpContext);
    }

    public static Task MarkAsPublic(HttpContext httpContext, RequestDelegate next)
    {
        httpContext.Response.Headers.CacheControl = "public, max-age=600";
        httpContext.Features.Get<IResponseCachingFeature>().VaryByQueryKeys = ["key"];
        return next(httpContext);
    }

    public static Task ChooseVendorType(HttpContext httpContext, RequestDelegate next)
    {
        if (httpContext.Request.Path.Value.EndsWith("/Model", StringComparison.Ordinal))
        {
            httpContext.Response.ContentType = "application/vnd.shop+json";
        }

        return next(httpContext);
    }
}
