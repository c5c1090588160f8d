namespace ResultGen;

/// <remarks>These settings take effect with <c>app.UseResultGenErrors()</c>.</remarks>
public sealed partial class ErrorOptions
{
    /// <summary>Whether the app has called <c>UseResultGenErrors</c>.</summary>
    internal bool IsInPipeline { get; set; }
}
