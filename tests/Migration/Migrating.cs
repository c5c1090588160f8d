using System.Globalization;

namespace ResultGen.Migration.Tests;

/// <summary>Runs the migration's analyzer and fixes on code in memory.</summary>
internal static class Migrating
{
    public static string Controller(string members, string attributes = "[ApiController]") =>
        $$"""
            {{attributes}}
            public class ApiController : ControllerBase
            {
            {{members}}
            }
            """;

    /// <summary>The files of one of this project's input folders, by name.</summary>
    public static string[] FilesIn(string folder) =>
        [
            .. typeof(Migrating)
                .Assembly.GetManifestResourceNames()
                .Where(name => name.StartsWith(folder + "/", StringComparison.Ordinal))
                .Order(StringComparer.Ordinal),
        ];

    public static string Read(string name)
    {
        using var reader = new StreamReader(typeof(Migrating).Assembly.GetManifestResourceStream(name));
        return reader.ReadToEnd();
    }

    /// <summary>Converts all that can be, and asserts that the result builds with no warning and that a second run has nothing to do.</summary>
    public static async Task<Build> BuildConvertedAsync(TestProject project)
    {
        var converted = await Fixing.BuildAfterAsync(new ConvertToUnionFix(), project);
        Assert.Empty(await MessagesAsync(converted, "RG0100"));
        return converted;
    }

    public static async Task<string[]> ConvertAsync(TestProject project) => (await BuildConvertedAsync(project)).Sources;

    public static async Task<string> ConvertAsync(string source) => (await ConvertAsync(new TestProject(source)))[0];

    public static async Task<List<string>> MessagesAsync(Build build, string id)
    {
        var diagnostics = (await build.DiagnosticsAsync()).FindAll(diagnostic => diagnostic.Id == id);
        return diagnostics.ConvertAll(diagnostic => diagnostic.GetMessage(CultureInfo.InvariantCulture));
    }
}
