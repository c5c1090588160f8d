namespace ResultGen.Documentation.Tests.Pages;

/// <summary>The Markdown files of the repository, by their paths from its root.</summary>
internal static class Page
{
    public static IEnumerable<string> OfManual => ["README.md", .. Repository.Files("docs", "*.md").Select(FromRoot)];

    /// <summary>The manual, and the pages beside the README, such as CONTRIBUTING.md.</summary>
    public static IEnumerable<string> All => OfManual.Union(Directory.EnumerateFiles(Repository.Root, "*.md").Select(FromRoot));

    public static string Read(string page) => File.ReadAllText(Path.Combine(Repository.Root, page));

    private static string FromRoot(string file) => Path.GetRelativePath(Repository.Root, file).Replace('\\', '/');
}
