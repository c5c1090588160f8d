namespace ResultGen;

/// <remarks>These settings reach every error of the app only with <c>app.UseResultGenErrors()</c>.</remarks>
public sealed partial class ErrorOptions
{
    /// <summary>Whether the app has called <c>UseResultGenErrors</c>, on its whole pipeline or on a branch.</summary>
    internal bool IsInPipeline { get; set; }

    /// <summary>Whether that call was on the whole pipeline.</summary>
    internal bool CoversWholeApp { get; set; }
}
