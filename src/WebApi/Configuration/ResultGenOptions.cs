using ResultGen.Relaying;

namespace ResultGen;

/// <summary>Settings for every action in the app. Formats come from the configuration's <c>Formatters</c>.</summary>
public sealed class ResultGenOptions
{
    internal ResultGenOptions() { }

    /// <summary>
    /// Whether a request that accepts none of an action's formats gets 406, before the action runs, and not the first
    /// format. A <c>DefaultContentNegotiator</c> with <c>ExcludeMatchOnTypeOnly</c> also turns this on.
    /// </summary>
    public bool ReturnNotAcceptable { get; set; }

    /// <summary>Whether a browser's <c>Accept</c> header is negotiated like any other, which usually gives it XML.</summary>
    public bool RespectBrowserAcceptHeader { get; set; }

    /// <summary>
    /// Whether a request that fails binding or validation gets 400 before an action that returns a union runs, as it does
    /// under ASP.NET Core's <c>[ApiController]</c>. The default is true; turn it off to check <c>ModelState</c> yourself.
    /// </summary>
    public bool RejectInvalidModelState { get; set; } = true;

    /// <summary>How long a relayed upstream may send nothing before it counts as failed. The default is 100 seconds.</summary>
    /// <exception cref="ArgumentOutOfRangeException">The value is neither positive nor <see cref="Timeout.InfiniteTimeSpan"/>.</exception>
    public TimeSpan RelayIdleTimeout
    {
        get;
        set => field = Upstream.CheckedIdleTimeout(value);
    } = Upstream.DefaultIdleTimeout;

    /// <summary>How exceptions become statuses, and what an error's body is.</summary>
    public ErrorOptions Errors { get; } = new();
}
