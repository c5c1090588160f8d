using System.Diagnostics;
using System.Reflection;

namespace ResultGen.Benchmarks;

internal static class Shell
{
    public static string RepositoryRoot { get; } =
        typeof(Shell).Assembly.GetCustomAttributes<AssemblyMetadataAttribute>().Single(metadata => metadata.Key == "RepositoryRoot").Value!;

    public static Process Start(string command, params string[] arguments) =>
        Process.Start(new ProcessStartInfo(command, arguments) { RedirectStandardOutput = true })!;

    /// <summary>Runs a command to its end and returns what it printed. A failure throws.</summary>
    public static async Task<string> Run(string command, params string[] arguments)
    {
        using var process = Start(command, arguments);
        var output = await process.StandardOutput.ReadToEndAsync();
        await process.WaitForExitAsync();
        return process.ExitCode == 0
            ? output
            : throw new InvalidOperationException($"{command} {string.Join(' ', arguments)} failed:\n{output}");
    }

    public static double Median(this IEnumerable<double> samples)
    {
        double[] sorted = [.. samples.Order()];
        return sorted[sorted.Length / 2];
    }
}
