using System.Reflection;

namespace ResultGen.Tests;

/// <summary>The checkout that this assembly was built from.</summary>
internal static class Repository
{
    private static readonly Assembly Built = typeof(Repository).Assembly;

    public static string Root { get; } =
        Built.GetCustomAttributes<AssemblyMetadataAttribute>().Single(metadata => metadata.Key == "RepositoryRoot").Value!;

    public static string Configuration { get; } = Built.GetCustomAttribute<AssemblyConfigurationAttribute>()!.Configuration;

    /// <summary>The files under a folder of the checkout, without those that a build made.</summary>
    public static IEnumerable<string> Files(string folder, string pattern) =>
        Directory.EnumerateFiles(Path.Combine(Root, folder), pattern, SearchOption.AllDirectories).Where(file => !IsBuildOutput(file));

    private static bool IsBuildOutput(string file) =>
        Path.GetRelativePath(Root, file).Split(Path.DirectorySeparatorChar).Any(part => part is "bin" or "obj" or "node_modules");
}
