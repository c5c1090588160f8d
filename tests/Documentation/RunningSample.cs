using System.Diagnostics;

namespace ResultGen.Documentation.Tests;

/// <summary>A sample in a process of its own, started as the README starts it, on a free loopback port.</summary>
internal sealed class RunningSample : IDisposable
{
    private const string Listening = "Now listening on: ";

    private readonly DirectoryInfo data = Directory.CreateTempSubdirectory();
    private readonly Process process;

    public RunningSample(string name)
    {
        // The Native AOT check names the published binary here, so that it answers the same requests.
        var start = Environment.GetEnvironmentVariable($"SAMPLE_BINARY_{name}") is { } binary
            ? new ProcessStartInfo(binary)
            : new ProcessStartInfo(
                "dotnet",
                ["run", "--no-build", "-c", Repository.Configuration, "--project", Path.Combine(Repository.Root, "samples", name), "--"]
            );
        start.ArgumentList.Add("--urls=http://127.0.0.1:0");
        start.ArgumentList.Add($"--ConnectionStrings:{name}=Data Source={Path.Combine(data.FullName, "sample.db")}");
        start.RedirectStandardOutput = true;
        process = Process.Start(start);
    }

    public async Task<string> WaitForAddress()
    {
        using var patience = new CancellationTokenSource(TimeSpan.FromMinutes(2));
        var output = new List<string>();
        while (await process.StandardOutput.ReadLineAsync(patience.Token) is { } line)
        {
            if (line.Contains(Listening, StringComparison.Ordinal))
            {
                // A full pipe would block the sample's logging.
                _ = process.StandardOutput.ReadToEndAsync();
                return line.Split(Listening)[1].Trim();
            }

            output.Add(line);
        }

        throw new InvalidOperationException("The sample stopped before it listened:\n" + string.Join('\n', output));
    }

    public void Dispose()
    {
        process.Kill(entireProcessTree: true);
        process.WaitForExit();
        process.Dispose();
        data.Delete(recursive: true);
    }
}
