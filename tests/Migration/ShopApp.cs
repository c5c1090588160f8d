namespace ResultGen.Migration.Tests;

/// <summary>The app in the folder App, built and converted once for all the tests that compare its two versions.</summary>
internal static class ShopApp
{
    public static readonly string[] Files = Migrating.FilesIn("App");

    public static readonly TestProject Project = new([.. Files.Select(Migrating.Read)]) { HasPrelude = false };

    public static readonly Build Original = Project.Build();

    private static readonly Lazy<Task<Build>> Conversion = new(() => Migrating.BuildConvertedAsync(Project));

    public static Task<Build> Converted => Conversion.Value;
}
