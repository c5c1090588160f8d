using System.Diagnostics;

namespace ResultGen.Tests;

/// <summary>A sample in a process of its own, on a free loopback port and with a new database.</summary>
internal sealed class RunningSample : IDisposable
{
    private const string Listening = "Now listening on: ";

    private static readonly TimeSpan Patience = TimeSpan.FromMinutes(2);

    private readonly DirectoryInfo data = Directory.CreateTempSubdirectory();

    /// <summary>Starts a sample that has been built in this assembly's configuration.</summary>
    public RunningSample(string name, string environment)
    {
        var folder = FolderOf(name);
        string[] arguments =
        [
            Path.Combine(folder, "bin", Repository.Configuration, "net10.0", Path.GetFileName(folder) + ".dll"),
            $"--contentRoot={folder}",
            $"--environment={environment}",
            "--urls=http://127.0.0.1:0",
            $"--ConnectionStrings:{name}=Data Source={Path.Combine(data.FullName, "sample.db")}",
        ];
        Process = Process.Start(new ProcessStartInfo("dotnet", arguments) { RedirectStandardOutput = true })!;
    }

    public Process Process { get; }

    /// <param name="name">A folder under samples or, if it has a slash, a path from the root of the checkout.</param>
    public static string FolderOf(string name) => Path.Combine(Repository.Root, name.Contains('/') ? "" : "samples", name);

    /// <param name="log">Takes what the sample prints from then on. Unread, it would fill the pipe and block the sample.</param>
    public async Task<string> WaitForAddress(Stream log)
    {
        using var patience = new CancellationTokenSource(Patience);
        var output = new List<string>();
        while (await Process.StandardOutput.ReadLineAsync(patience.Token) is { } line)
        {
            if (line.Split(Listening) is [_, var address])
            {
                _ = Process.StandardOutput.BaseStream.CopyToAsync(log, CancellationToken.None);
                return address.Trim();
            }

            output.Add(line);
        }

        throw new InvalidOperationException("The sample stopped before it listened:\n" + string.Join('\n', output));
    }

    public void Dispose()
    {
        Process.Kill();
        Process.WaitForExit();
        Process.Dispose();
        data.Delete(recursive: true);
    }
}
