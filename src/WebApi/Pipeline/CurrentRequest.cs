using ResultGen.WebApi.Messages;

namespace ResultGen.WebApi.Pipeline;

/// <summary>
/// Carries the request to a union, because <see cref="IHttpActionResult"/> passes none. That way a union also runs from
/// a filter, an exception handler, another result or the app's own action invoker.
/// </summary>
internal sealed class CurrentRequest : IDisposable
{
    private static readonly AsyncLocal<CurrentRequest?> Innermost = new();

    private HttpRequestMessage? request;

    private CurrentRequest(HttpRequestMessage request) => this.request = request;

    public static bool IsBeingServed => Innermost.Value?.request is not null;

    /// <summary>Whether a union has begun to make its response, after which an exception is not the action's.</summary>
    public bool ResultHasRun { get; private set; }

    /// <summary>Call it from an async method, whose return restores the outer request.</summary>
    public static CurrentRequest Enter(HttpRequestMessage request)
    {
        Arrival.RememberUri(request);
        var current = new CurrentRequest(request);
        Innermost.Value = current;
        return current;
    }

    public static HttpRequestMessage? TakeForResult()
    {
        var current = Innermost.Value;
        current?.ResultHasRun = true;
        return current?.request;
    }

    /// <summary>Lets go of the request, which a timer or task that the action started would otherwise keep alive.</summary>
    public void Dispose() => request = null;
}
