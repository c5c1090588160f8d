using Microsoft.AspNetCore.Http.Features;

namespace ResultGen.Formats;

internal static class DivertedBody
{
    /// <summary>Lets a formatter run and set its headers, which only running can tell, while its bytes go elsewhere.</summary>
    public static async Task WriteAsync(HttpContext httpContext, Stream target, Func<Task> write)
    {
        var features = httpContext.Features;
        var realBody = features.GetRequiredFeature<IHttpResponseBodyFeature>();
        var diverted = new StreamResponseBodyFeature(target);
        features.Set<IHttpResponseBodyFeature>(diverted);
        try
        {
            await write();
            await diverted.CompleteAsync();
        }
        finally
        {
            features.Set(realBody);
        }
    }
}
